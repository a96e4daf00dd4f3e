import { shared } from './shared.js';

/** Where bound elements find the story's variables. */
export interface Store {
  get(path: string): unknown;
  set(path: string, value: unknown): void;
}

/** The one loop that keeps every bound element up to date. It runs only when something may have changed. */
class BindingLoop {
  store?: Store;
  readonly #checks = new Set<() => void>();
  #requested = false;
  #running = false;
  #timer?: number;

  watch(check: () => void): () => void {
    if (!this.#checks.size) this.#listen('addEventListener');
    this.#checks.add(check);
    return () => {
      if (this.#checks.delete(check) && !this.#checks.size) this.#listen('removeEventListener');
    };
  }

  refresh(): void {
    if (this.#running) return;
    this.#running = true;
    for (const check of [...this.#checks]) {
      try {
        if (this.#checks.has(check)) check();
      } catch (error) {
        console.error(error);
      }
    }
    this.#running = false;
  }

  request(): void {
    // Markup drawn by a refresh must not ask for another, or a pattern that sets a variable would never stop.
    if (this.#requested || this.#running) return;
    this.#requested = true;
    queueMicrotask(() => {
      this.#requested = false;
      this.refresh();
    });
  }

  /** The timeout lets the story's own handlers for the event run first. */
  handleEvent(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.refresh());
  }

  #listen(method: 'addEventListener' | 'removeEventListener'): void {
    for (const type of ['click', 'change', 'input', 'keyup', 'keypress']) document[method](type, this, true);
  }
}

const loop = shared('binding', () => new BindingLoop());

/** Calls `check` whenever variables may have changed, until the function returned is called. */
export const watch = (check: () => void): (() => void) => loop.watch(check);

/** Brings every bound element up to date now. */
export const refresh = (): void => loop.refresh();

/** Refreshes once the running code has finished. Many requests make one refresh. */
export const requestRefresh = (): void => loop.request();

export const connectedStore = (): Store | undefined => loop.store;

/** Tells bound elements where the story keeps its variables. */
export function connect(store: Store): void {
  if (typeof store?.get !== 'function' || typeof store.set !== 'function') {
    throw new Error('TwineKit.connect needs an object with two functions: get(path) and set(path, value).');
  }
  loop.store = store;
  refresh();
}
