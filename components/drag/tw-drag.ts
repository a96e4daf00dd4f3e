import { toNumber } from '../../models/input.js';
import type { Lot } from '../../models/move.js';
import type { Snapshot } from '../../models/snapshot.js';
import { numberAttribute } from '../core/attributes.js';
import { controlSelector, setAttribute } from '../core/dom.js';
import { addLightStyles } from '../core/light-styles.js';
import { dragListeners } from '../drag-session/input.js';
import { cancelDragIfGone, dragState } from '../drag-session/state.js';
import { say } from '../drag-session/strings.js';
import type { DragSource, Holder } from '../drag-session/types.js';
import { keepIfWritten } from './kept-place.js';
import { dragStyles } from './tw-drag.styles.js';

const readSize = numberAttribute('tw-drag', 'size', undefined, 0);

/**
 * A page may hold thousands of items, and they draw nothing of their own, so this is a plain element with no
 * update cycle: its attributes are its state.
 *
 * @summary An item that the player can move between containers.
 * @tag tw-drag
 *
 * @slot - What the item looks like.
 *
 * @attr {string} value - What the item stands for. The default is its text.
 * @attr {string} type - Matched against a container's type.
 * @attr {number} size - The slots it fills. Without a size it fills none.
 * @attr {number} quantity - Above 1, makes a stack that gives a piece at a time. Anything but a number never runs out.
 * @attr {boolean} disabled - It cannot be picked up.
 *
 * @fires {CustomEvent<DragDetail>} tw-drag-start - The player picked it up.
 * @fires {CustomEvent<DragDetail>} tw-drag-end - The player let go. `detail.dropped` says whether it landed.
 *
 * @cssproperty --tw-drag-background - The item's background. Falls back to `--tw-surface`.
 * @cssproperty --tw-drag-border - The colour of its border. Falls back to `--tw-border`.
 */
export class TwDrag extends HTMLElement implements DragSource {
  static readonly observedAttributes = ['value', 'type', 'size', 'quantity', 'disabled'];

  /** Stands for nothing, and so stays out of `values` and of a bound variable. */
  valueless?: boolean;
  /** Fills an empty item for its `value`. It is used for the pieces of a stack, and when the value changes. */
  draw?: (item: TwDrag) => void;
  /** @internal How its value looked when a container drew it. */
  drawnFrom?: Snapshot;
  /** @internal Where its value keeps its quantity, if it does. */
  counter?: Lot['counter'];
  /** @internal The container that has it as one of its items, while it is on the page. */
  holder?: Holder;
  /** @internal The stack or container that made it. A hand-written item has none. */
  origin?: Element;

  #value?: { is: unknown };
  #size?: number;
  #setsRole?: boolean;

  /** What the item stands for: any value. */
  get value(): unknown {
    return this.#value ? this.#value.is : this.textContent.trim();
  }
  set value(value: unknown) {
    this.#value = { is: value };
  }

  get type(): string | undefined {
    return this.getAttribute('type')?.trim() || undefined;
  }
  set type(type: string | undefined) {
    setAttribute(this, 'type', type);
  }

  get size(): number | undefined {
    return this.#size;
  }
  set size(size: number | undefined) {
    setAttribute(this, 'size', size);
  }

  /** Infinity for a stack that never runs out. */
  get quantity(): number | undefined {
    const written = this.getAttribute('quantity');
    if (written === null) return undefined;
    return Number.isNaN(toNumber(written)) ? Infinity : toNumber(written);
  }
  set quantity(quantity: number | undefined) {
    setAttribute(this, 'quantity', quantity);
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', disabled);
  }

  /** @internal */
  get canDrag(): boolean {
    return !this.disabled && !this.holder?.isLocked;
  }

  /** @internal */
  get holdsOnTap(): boolean {
    return true;
  }

  /** @internal */
  take(count: number, value: unknown, sentBack?: DragSource): TwDrag {
    if (sentBack) this.before(sentBack);
    const { quantity = 1 } = this;
    if (quantity <= count) return this;
    this.quantity = quantity - count;
    return Object.assign(this.piece(value), { quantity: count > 1 ? count : undefined });
  }

  /** @internal A new item that is one piece of this. */
  piece(value: unknown): TwDrag {
    // A copy of a link would not be a link, so content that does things is drawn again.
    const redraws =
      this.draw &&
      (value !== this.value || this.querySelector(`${controlSelector},[class*=macro-],tw-meter,tw-drop`));
    const piece = this.cloneNode(!redraws) as TwDrag;
    Object.assign(piece, { value, valueless: this.valueless, drawnFrom: this.drawnFrom, origin: this });
    piece.draw = this.draw && pieceDrawer(this.draw);
    piece.#setsRole = this.#setsRole;
    if (redraws) piece.redraw();
    return asPiece(piece);
  }

  /** Draws the content again, for a value that has changed. */
  redraw(): void {
    if (!this.draw) return;
    const focused = this.firstElementChild
      ? this.#focusable.indexOf(document.activeElement as HTMLElement)
      : -1;
    this.replaceChildren();
    this.draw(this);
    this.#describe();
    if (focused >= 0) (this.#focusable[focused] ?? this).focus({ preventScroll: true });
  }

  connectedCallback(): void {
    dragListeners.retain();
    addLightStyles(this, dragStyles);
    this.holder = dragState.holders.get(this.parentElement?.closest('tw-drop,tw-drag') as Element);
    this.holder?.itemsChanged?.();
    keepIfWritten(this, this.holder?.element);
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
    this.#describe();
    // The page's own parser connects an element before it has read the children.
    if (!this.firstChild) queueMicrotask(() => this.#describe());
  }

  disconnectedCallback(): void {
    cancelDragIfGone(this);
    dragListeners.release();
    this.holder?.itemsChanged?.();
    this.holder = undefined;
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === 'value') this.#value = value === null ? undefined : { is: value };
    else if (name === 'type') setAttribute(this, 'data-type', value);
    else if (name === 'disabled') setAttribute(this, 'aria-disabled', value === null ? null : 'true');
    else if (name === 'size') {
      setAttribute(this, 'data-size', (this.#size = readSize(value)));
      this.holder?.itemsChanged?.();
    } else {
      const { quantity = 1 } = this;
      setAttribute(this, 'data-quantity', quantity === Infinity ? '∞' : quantity > 1 ? quantity : null);
    }
  }

  get #focusable(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>(`${controlSelector},[tabindex],tw-drop,tw-drag`)];
  }

  /** A button hides any link inside it from screen readers, so an item that holds controls is a group. */
  #describe(): void {
    if (!(this.#setsRole ??= !this.hasAttribute('role'))) return;
    const holdsControls = this.firstElementChild && this.#focusable.length;
    setAttribute(this, 'role', holdsControls ? 'group' : 'button');
    setAttribute(this, 'aria-roledescription', say('dragItemRole'));
  }
}

/** The id and the count stay with the stack. */
function asPiece(item: TwDrag): TwDrag {
  item.removeAttribute('id');
  item.quantity = undefined;
  return item;
}

const pieceDrawer =
  (draw: (item: TwDrag) => void) =>
  (piece: TwDrag): void => {
    draw(piece);
    asPiece(piece);
  };

declare global {
  interface HTMLElementTagNameMap {
    'tw-drag': TwDrag;
  }
}
