import type { ReactiveController, ReactiveControllerHost } from '@lit/reactive-element';
import { addLightStyles } from '../core/light-styles.js';
import { dragListeners } from './input.js';
import { markStyles } from './mark.styles.js';
import { dragState } from './state.js';
import type { DropTarget } from './types.js';

/** Makes an element a target for drops while it is on the page, and `isOpen` holds. */
export class TargetController implements ReactiveController {
  readonly #target: DropTarget;
  readonly #isOpen: () => boolean;

  constructor(host: ReactiveControllerHost, target: DropTarget, isOpen = (): boolean => true) {
    this.#target = target;
    this.#isOpen = isOpen;
    host.addController(this);
  }

  hostConnected(): void {
    dragListeners.retain();
    addLightStyles(this.#target.element, markStyles);
    this.hostUpdate();
  }

  hostUpdate(): void {
    const { element } = this.#target;
    if (element.isConnected && this.#isOpen()) dragState.targets.set(element, this.#target);
    else dragState.targets.delete(element);
  }

  hostDisconnected(): void {
    dragState.targets.delete(this.#target.element);
    dragListeners.release();
  }
}
