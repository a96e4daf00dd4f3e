import { host, storyLink, type Host, type Store, type TurnListener } from './host.js';
import { shared } from './shared.js';

/** The one loop that keeps every bound element up to date. It runs only when something may have changed. */
class BindingLoop {
  readonly turnListeners = new Set<TurnListener>();
  /** Each with the element that it serves, if any. */
  readonly #checks = new Map<() => void, Element | undefined>();
  #requested = false;
  #running = false;
  #timer?: number;

  watch(check: () => void, element?: Element): () => void {
    if (!this.#checks.size) this.#listen('addEventListener');
    this.#checks.set(check, element);
    return () => {
      if (this.#checks.delete(check) && !this.#checks.size) this.#listen('removeEventListener');
    };
  }

  refresh(): void {
    if (this.#running) return;
    this.#running = true;
    const story = host();
    for (const [check, element] of [...this.#checks]) {
      try {
        if (this.#checks.has(check) && !(element && story?.isLeaving(element))) check();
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

/** Calls `check` whenever variables may have changed, until the function returned is called or `element`'s passage is left. */
export const watch = (check: () => void, element?: Element): (() => void) => loop.watch(check, element);

/** Brings every bound element up to date now. */
export const refresh = (): void => loop.refresh();

/** Refreshes once the running code has finished. Many requests make one refresh. */
export const requestRefresh = (): void => loop.request();

/** Refreshes once the event in hand, and what it sets off, has been dealt with. */
export const refreshSoon = (): void => loop.handleEvent();

/** Calls `listener` just before each passage is shown, until the function returned is called. */
export function onTurn(listener: TurnListener): () => void {
  loop.turnListeners.add(listener);
  return () => loop.turnListeners.delete(listener);
}

/** Joins the elements to a story format. */
export function useHost(story: Host): void {
  story.listen(requestRefresh, (isForward) => {
    for (const listener of [...loop.turnListeners]) listener(isForward);
  });
  storyLink.host = story;
}

/** Tells bound elements where the story keeps its variables. */
export function connect(store: Store): void {
  if (typeof store?.get !== 'function' || typeof store.set !== 'function') {
    throw new Error('TwineKit.connect needs an object with two functions: get(path) and set(path, value).');
  }
  storyLink.store = store;
  refresh();
}
