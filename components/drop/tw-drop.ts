import { property } from '@lit/reactive-element/decorators/property.js';
import { entriesOf } from '../../models/collection.js';
import { dropModes, type DropMode } from '../../models/drop-rules.js';
import { toKeyword } from '../../models/input.js';
import { keywordAttribute, numberAttribute, switchAttribute } from '../core/attributes.js';
import { BoundList, reportError } from '../core/bound-list.js';
import { setAttribute } from '../core/dom.js';
import type { Store } from '../core/host.js';
import { LightElement } from '../core/light-element.js';
import { defineSettings } from '../core/settings.js';
import { lookOf } from '../core/value-looks.js';
import { dragState } from '../drag-session/state.js';
import { say } from '../drag-session/strings.js';
import { TargetController } from '../drag-session/target-controller.js';
import type { Action, Drag, DragSource, Objector } from '../drag-session/types.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { Container } from './container.js';
import { applyDetails, draw, redrawIfChanged, type Detail } from './item-look.js';
import { keepContainer } from './keep-container.js';
import { showEmptyCells, showFreeSlots, showOverflow } from './room.js';
import { dropStyles } from './tw-drop.styles.js';

export type DragDetail = Drag<TwDrop, TwDrag>;

const settings = defineSettings('drag', { explicitDropIcons: false });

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
 * @attr {string} bind-last - A variable that receives the value of an item that is dropped, taken, moved or refused.
 *
 * @fires {CustomEvent<DragDetail>} tw-drop - An item was dropped here. `detail` has `item`, `value`, `from`, `to` and `index`.
 * @fires {CustomEvent<DragDetail>} tw-remove - An item was taken from here. The same `detail`.
 * @fires {CustomEvent<DragDetail>} tw-reorder - The player moved an item within this container.
 * @fires {CustomEvent<DragDetail>} tw-change - A move of any kind changed this container. It follows the other events.
 * @fires {CustomEvent<DragDetail>} tw-move - A drop here has just written both variables, and no other event has fired yet.
 * @fires {CustomEvent<DragDetail>} tw-refuse - A drop was refused. `detail.reason` is `forbiddendrop`, `badcondition`, `nospace` or `wrongtype`.
 * @fires {CustomEvent<string>} tw-error - The bound variable could not be shown or written. `detail` says why.
 *
 * @cssproperty --tw-drop-background - The container's background.
 * @cssproperty --tw-drop-border - The colour of its border. Falls back to `--tw-border`.
 * @cssproperty --tw-drop-gap - The space between items.
 * @cssproperty --tw-cell-size - The least width of a cell in a grid.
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

  /** `wrap`, `column`, `grid` for square cells, or `row` for one that scrolls. The default is a row that wraps on a narrow screen. */
  @property({ reflect: true }) layout?: string;

  /** The slots that an item with no size fills. The default is 1 in a grid, and otherwise 0. */
  @property({ attribute: 'item-size', converter: numberAttribute('tw-drop', 'item-size', undefined, 0) })
  itemSize?: number;

  /** Shown when it refuses an item, in place of the kit's own words. */
  @property() reason?: string;

  /** A held item offers "Discard". */
  @property({ converter: switchAttribute }) discard = false;

  /** Nothing can be dropped here or taken away. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Allows a drop by returning something truthy. */
  condition?: (container: TwDrop, drag: DragDetail) => unknown;

  /** Fills an empty item made for a value, which is in `item.value`. The default prints it as text. */
  drawItem = (item: TwDrag): void => item.append(lookOf(item.value));

  /** Where `bind` is looked up, in place of the connected store. */
  store?: Store;

  /** @internal A condition that explains itself. */
  objector?: Objector;
  /** @internal Which details of an object are its item's attributes. */
  details: readonly Detail[] = ['size'];
  /** @internal Whether the variable stands for one value. Unless this says, the first value that it holds decides. */
  holdsOne?: boolean;
  /** @internal With a `type`, it refuses items that have none. */
  needsType = false;
  /** @internal A held item that is consumable offers "Use". */
  offersUse = false;
  /** @internal */
  moreActions?: (item: DragSource) => Action[];
  /** @internal Called for each item whenever the variable is shown. */
  decorate?: (item: TwDrag) => void;

  /** @internal */
  readonly list: BoundList<TwDrag> = new BoundList<TwDrag>(this, {
    path: () => this.bind,
    items: () => this.items.filter(({ valueless }) => !valueless),
    create: (value) => this.#createItem(value),
    update: (item, count) => {
      redrawIfChanged(item);
      if (count && count !== (item.quantity ?? 1)) item.quantity = count;
      this.decorate?.(item);
    },
    onChange: () => this.#showCounts(),
    isList: () => (this.holdsOne === undefined ? undefined : !this.holdsOne),
  });

  readonly #draw = (item: TwDrag): void => {
    applyDetails(item, this.details);
    this.drawItem(item);
  };
  #lastMode: DropMode = 'anywhere';
  #resizes?: ResizeObserver;
  /** Kept while on the page, where items report their coming and going. */
  #contents?: { items: TwDrag[]; used: number };

  constructor() {
    super();
    const container = new Container(this, this.list);
    dragState.holders.set(this, container);
    new TargetController(this, container);
  }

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
    return this.items.flatMap(({ value, valueless }) => (valueless ? [] : [value]));
  }
  set values(values: readonly unknown[]) {
    const { list } = this;
    list.show(entriesOf(values), true);
    this.#showCounts();
    try {
      list.side().collection?.write(entriesOf(values));
    } catch (error) {
      reportError(this, error);
    }
    list.sync();
  }

  /** What the bound variable holds now. */
  get boundValue(): unknown {
    return this.list.binding.read();
  }

  /** Shows the bound variable now, without waiting to be put on the page. Off the page, it throws if it cannot. */
  readVariable(): void {
    this.list.binding.check();
    this.#showCounts();
  }

  /** @internal */
  sizeOf({ size }: DragSource): number {
    return size ?? this.itemSize ?? +this.#isLaidOut('grid');
  }

  /** @internal */
  allows(drag: Drag): unknown {
    return !this.condition || this.condition(this, drag as DragDetail);
  }

  /** @internal */
  modeFor(drag: Drag): DropMode {
    const { mode } = this;
    return (this.#lastMode =
      toKeyword(typeof mode === 'function' ? mode(this, drag as DragDetail) : mode, dropModes) ?? 'anywhere');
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
    this.itemsChanged();
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    if (settings.explicitDropIcons) this.classList.add('explicit');
    keepContainer(dragState.holders.get(this)!, (value) => this.#createItem(value));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#contents = undefined;
    this.#resizes?.disconnect();
  }

  protected override update(changed: Map<string, unknown>): void {
    super.update(changed);
    if (changed.get('bind')) this.list.isList = undefined;
    if (changed.has('layout') || changed.has('itemSize')) this.#contents = undefined;
    this.list.removeRetired();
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
    // Room for the mode's name is kept even while a drag shows another mode, so that nothing shifts.
    this.toggleAttribute('data-has-mode', this.mode !== 'anywhere');
    this.#showCounts();
    if (this.#isLaidOut('row') && this.isConnected) this.#followOverflow();
  }

  #createItem(value: unknown): TwDrag {
    return draw(Object.assign(document.createElement('tw-drag'), { value, draw: this.#draw, origin: this }));
  }

  #isLaidOut(as: string): boolean {
    return this.layout?.trim().toLowerCase() === as;
  }

  #followOverflow(): void {
    const show = (this.onscroll = () => showOverflow(this));
    (this.#resizes ??= new ResizeObserver(show)).observe(this);
    show();
  }

  #readContents(): { items: TwDrag[]; used: number } {
    if (this.#contents) return this.#contents;
    const items = collectItems(this, []);
    const contents = { items, used: items.reduce((sum, item) => sum + this.sizeOf(item), 0) };
    if (this.isConnected) this.#contents = contents;
    return contents;
  }

  #showCounts(): void {
    const { items, slots } = this;
    const isGrid = this.#isLaidOut('grid');
    const isUnsized =
      !isGrid &&
      this.itemSize === undefined &&
      !!items.length &&
      items.every(({ size }) => size === undefined);
    this.toggleAttribute('data-crowded', items.length > crowd);
    showFreeSlots(this, slots ?? 0, slots === undefined ? undefined : this.free, isUnsized);
    if (isGrid) showEmptyCells(this, slots === undefined ? 0 : this.free);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-drop': TwDrop;
  }
  interface GlobalEventHandlersEventMap {
    'tw-drag-start': CustomEvent<DragDetail>;
    'tw-drag-end': CustomEvent<DragDetail>;
    'tw-move': CustomEvent<DragDetail>;
    'tw-drop': CustomEvent<DragDetail>;
    'tw-remove': CustomEvent<DragDetail>;
    'tw-reorder': CustomEvent<DragDetail>;
    'tw-change': CustomEvent<DragDetail>;
    'tw-refuse': CustomEvent<DragDetail>;
  }
}
