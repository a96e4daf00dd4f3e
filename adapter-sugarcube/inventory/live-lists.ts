import { watch } from '../../components/core/binding.js';
import { host } from '../../components/core/host.js';

/** Keeps the lists of one class up to date. They are found on the page, so one that has left it holds on to nothing. */
export class LiveLists {
  readonly #className: string;
  readonly #updaters = new WeakMap<Element, () => void>();
  #stopWatching?: () => void;

  constructor(className: string) {
    this.#className = className;
  }

  /** Calls `update` now, and whenever variables may have changed while the list is on the page. */
  add(list: Element, update: () => void): void {
    update();
    this.#updaters.set(list, update);
    this.#stopWatching ??= watch(() => this.update());
  }

  update(): void {
    if (this.#stopWatching)
      for (const list of [...document.getElementsByClassName(this.#className)])
        if (!host()?.isLeaving(list)) this.#updaters.get(list)?.();
  }
}
