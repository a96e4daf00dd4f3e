import { property } from '@lit/reactive-element/decorators/property.js';
import { createElement, setAttribute } from '../core/dom.js';
import type { Store } from '../core/host.js';
import { LightElement } from '../core/light-element.js';
import type { TwDrop } from '../drop/tw-drop.js';
import { slotStyles } from './tw-slot.styles.js';

/**
 * @summary A place for one item, such as a hand or a head. A new item sends the old one back to where it came from.
 * @tag tw-slot
 *
 * @fires {CustomEvent<DragDetail>} tw-drop - An item was put here. It has the other events of `<tw-drop>` too.
 *
 * @cssproperty --tw-cell-size - Its width and height.
 */
export class TwSlot extends LightElement {
  static override lightStyles = slotStyles;

  /** A variable or path that holds the item, or `null`. */
  @property() bind?: string;

  /** It takes only items of this type. */
  @property() type?: string;

  /** Shown while it is empty, and its name for screen readers. */
  @property() label?: string;

  /** Shown when it refuses an item, in place of the kit's own words. */
  @property() reason?: string;

  /** Nothing can be put here or taken away. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Where `bind` is looked up, in place of the connected store. */
  store?: Store;

  #container?: TwDrop;

  protected override updated(): void {
    const container = (this.#container ??= this.#createContainer());
    const { bind, label, reason, disabled, store } = this;
    Object.assign(container, { bind, label, reason, disabled, store });
    setAttribute(container, 'type', this.type);
  }

  #createContainer(): TwDrop {
    // A copy of a slot arrives with the container of the original.
    this.querySelector(':scope > tw-drop')?.remove();
    const container = createElement('tw-drop', { layout: 'grid', mode: 'swap' });
    Object.assign(container, { needsType: true, holdsOne: true, details: ['type', 'size'] });
    container.list.nothing = null;
    this.prepend(container);
    return container;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-slot': TwSlot;
  }
}
