import { property } from '@lit/reactive-element/decorators/property.js';
import { dropModes, type DropMode } from '../../models/drop-rules.js';
import { toKeyword } from '../../models/input.js';
import { keywordAttribute, numberAttribute } from '../core/attributes.js';
import type { Store } from '../core/host.js';
import { setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineSettings } from '../core/settings.js';
import { lookOf } from '../core/value-looks.js';
import { dragListeners } from '../drag-session/input.js';
import { dragState } from '../drag-session/state.js';
import { say } from '../drag-session/strings.js';
import type { DragDetail } from '../drag-session/types.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { BoundItems } from './bound-items.js';
import { dropStyles } from './tw-drop.styles.js';

const settings = defineSettings('drag', { explicitDropIcons: false });

/** A pip stands for a slot, or in a larger container for a share of them. */
const maxPips = 12;
/** With more items than this, the styles give up a little for speed. */
const crowd = 150;

/** Story formats wrap content in paragraphs and spans of their own, so an item may be at any depth. */
function collectItems(parent: Element, items: TwDrag[]): TwDrag[] {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === 'tw-drag') items.push(child as TwDrag);
    else if (child.localName !== 'tw-drop') collectItems(child, items);
  }
  return items;
}

/**
 * @summary A container that items can be dropped into, reordered in and taken from.
 * @tag tw-drop
 *
 * @slot - `<tw-drag>` items, and anything else, such as a caption.
 *
 * @attr {string} layout - `wrap` or `column`, in place of one row.
 *
 * @fires {CustomEvent<DragDetail>} tw-drop - An item was dropped here. `detail` has `item`, `value`, `from`, `to` and `index`.
 * @fires {CustomEvent<DragDetail>} tw-remove - An item was taken from here. The same `detail`.
 * @fires {CustomEvent<DragDetail>} tw-reorder - The player moved an item within this container.
 * @fires {CustomEvent<DragDetail>} tw-move - A drop here has just written both variables, and no other event has fired yet.
 * @fires {CustomEvent<DragDetail>} tw-refuse - A drop was refused. `detail.reason` is `forbiddendrop`, `badcondition`, `nospace` or `wrongtype`.
 * @fires {CustomEvent<string>} tw-error - The bound variable could not be shown or written. `detail` says why.
 *
 * @cssproperty --tw-drop-background - The container's background.
 * @cssproperty --tw-drop-border - The colour of its border. Falls back to `--tw-border`.
 * @cssproperty --tw-drop-gap - The space between items.
 */
export class TwDrop extends LightElement {
  static override lightStyles = dropStyles;

  /** What a drop does: `anywhere`, `append`, `prepend`, `replace`, `replaceAll`, `swap`, `fillswap`, `remove` or `none`. The property also takes a function that returns one. */
  @property({ converter: keywordAttribute('tw-drop', 'mode', dropModes) })
  mode: DropMode | ((container: TwDrop, drag: DragDetail) => unknown) = 'anywhere';

  /** Any word makes it refuse all drops. `destroy` also deletes the container once an item is taken. */
  @property({ attribute: 'remove-mode' }) removeMode?: string;

  /** Its capacity. Without one it is unlimited. */
  @property({ converter: numberAttribute('tw-drop', 'slots', undefined, 0) }) slots?: number;

  /** Refuses items of any other type. */
  @property({ converter: (type) => type?.trim() }) type?: string;

  /** Its caption, and its name for screen readers. */
  @property({ reflect: true }) label?: string;

  /** A variable or path. The container makes an item for each value in it, and writes moves back. */
  @property() bind?: string;

  /** Nothing can be dropped here or taken away. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Allows a drop by returning something truthy. */
  condition?: (container: TwDrop, drag: DragDetail) => unknown;

  /** Fills an empty item made for a value, which is in `item.value`. The default prints it as text. */
  drawItem = (item: TwDrag): void => item.append(lookOf(item.value));

  /** Where `bind` is looked up, in place of the connected store. */
  store?: Store;

  readonly #bound = new BoundItems(this);
  #lastMode: DropMode = 'anywhere';
  /** Kept while on the page, where items report their coming and going. */
  #contents?: { items: TwDrag[]; used: number };

  /** Its items, in order. */
  get items(): TwDrag[] {
    return this.#readContents().items;
  }

  /** The slots not yet filled: Infinity without a capacity, and below 0 if it started overfull. */
  get free(): number {
    // Rounded, so that sizes such as 0.1 add up.
    return Math.round(((this.slots ?? Infinity) - this.#readContents().used) * 1e9) / 1e9;
  }

  /** The values of its items, in order. Setting it replaces the items. */
  get values(): unknown[] {
    return this.#bound.valued.map(({ value }) => value);
  }
  set values(values: readonly unknown[]) {
    this.#bound.replaceAll(values);
    this.commit();
  }

  /** What the bound variable holds now. */
  get boundValue(): unknown {
    return this.#bound.binding.read();
  }

  /** @internal */
  get isLocked(): boolean {
    return this.disabled || this.#bound.isBehind;
  }

  /** @internal */
  get holdsOneValue(): boolean {
    return !!this.#bound.binding.store && !this.#bound.isList;
  }

  /** @internal */
  get destroysItself(): boolean {
    return !!toKeyword(this.removeMode, ['destroy']);
  }

  /** Shows the bound variable now, without waiting to be put on the page. Off the page, it throws if it cannot. */
  readVariable(): void {
    this.#bound.binding.check();
    this.#showCounts();
  }

  /** @internal Writes the items to the bound variable, after a move. */
  commit(): void {
    this.#showCounts();
    this.#bound.write();
  }

  /** @internal */
  sharesVariableWith(other: TwDrop): boolean {
    return this.#bound.isSameAs(other.#bound, this.bind === other.bind);
  }

  /** @internal */
  modeFor(drag: DragDetail): DropMode {
    const { mode } = this;
    return (this.#lastMode =
      toKeyword(typeof mode === 'function' ? mode(this, drag) : mode, dropModes) ?? 'anywhere');
  }

  /** @internal Shows the mode that a drag would meet, or without one the mode at rest. */
  showMode(mode = toKeyword(this.mode, dropModes) ?? this.#lastMode): void {
    setAttribute(this, 'data-drop', mode);
    setAttribute(
      this,
      'data-drop-name',
      say(`dragMode${mode[0]!.toUpperCase()}${mode.slice(1)}` as `dragMode${Capitalize<DropMode>}`),
    );
  }

  /** @internal */
  itemsChanged(): void {
    this.#contents = undefined;
    if (!this.isUpdatePending) this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#contents = undefined;
    dragListeners.retain();
    dragState.containers.add(this);
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    if (settings.explicitDropIcons) this.classList.add('explicit');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#contents = undefined;
    dragState.containers.delete(this);
    dragListeners.release();
  }

  protected override update(changed: Map<string, unknown>): void {
    super.update(changed);
    if (changed.get('bind')) this.#bound.isList = undefined;
    if (changed.has('label')) setAttribute(this, 'aria-label', this.label);
    if (changed.has('removeMode')) {
      const attributeFor = (word: unknown): string =>
        `data-${String(word)
          .trim()
          .replace(/[^\w-]/g, '-')}`;
      if (changed.get('removeMode')) this.removeAttribute(attributeFor(changed.get('removeMode')));
      if (this.removeMode) this.setAttribute(attributeFor(this.removeMode), 'true');
    }
    if (changed.has('mode')) this.showMode();
    // Room for the icon is kept even while a drag shows another mode, so that nothing shifts.
    this.toggleAttribute('data-has-mode', this.mode !== 'anywhere');
    this.#showCounts();
  }

  #readContents(): { items: TwDrag[]; used: number } {
    if (this.#contents) return this.#contents;
    const items = collectItems(this, []);
    const contents = { items, used: items.reduce((sum, { size = 0 }) => sum + size, 0) };
    if (this.isConnected) this.#contents = contents;
    return contents;
  }

  #showCounts(): void {
    this.toggleAttribute('data-crowded', this.items.length > crowd);
    const count = this.slots === undefined ? undefined : this.free;
    setAttribute(this, 'data-slots', count);
    setAttribute(this, 'data-slots-text', count === undefined ? null : say('dragSlots', { count }));
    if (count === undefined) return;
    const pips = Math.min(this.slots!, maxPips);
    this.style.setProperty('--_pips', `${pips}`);
    this.style.setProperty('--_filled', `${pips * (1 - Math.max(0, count) / (this.slots || 1))}`);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-drop': TwDrop;
  }
}
