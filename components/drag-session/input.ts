import { onTurn } from '../core/binding.js';
import { shared } from '../core/shared.js';
import { listenToKeys } from './keyboard-input.js';
import { listenToPointers } from './pointer-input.js';
import { DragSession } from './session.js';
import { dragState } from './state.js';
import { listenToTaps } from './tap-input.js';

/** One set of listeners serves every item and container, and exists only while there are some. */
class DragListeners {
  #users = 0;
  #listening?: AbortController;

  retain(): void {
    this.#users++;
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    // Pointers go first, to swallow the click at the end of a drag before it is taken for a tap.
    listenToPointers(signal);
    listenToTaps(signal);
    listenToKeys(signal);
    // An item in the sidebar, or in a passage that fades out, is not removed when the passage changes.
    signal.onabort = onTurn(() => dragState.session?.cancel());
    dragState.pickUp = DragSession.start;
  }

  release(): void {
    // An element that is only being moved is back before the microtask.
    if (!--this.#users) queueMicrotask(() => this.#users || this.#stop());
  }

  #stop(): void {
    dragState.session?.cancel();
    this.#listening?.abort();
    this.#listening = dragState.pickUp = undefined;
  }
}

export const dragListeners = shared('drag listeners', () => new DragListeners());
