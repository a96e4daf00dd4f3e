// A container as the drag session sees it: a target for drops, and the holder of its items.
import type { Point } from '../../models/drop-position.js';
import {
  displaces,
  judgeDrop,
  reorderEffect,
  type DropMode,
  type Effect,
  type Refusal,
} from '../../models/drop-rules.js';
import { reordered } from '../../models/move.js';
import type { BoundList } from '../core/bound-list.js';
import { readItem } from '../core/items.js';
import { replaceContent } from '../core/then-tags.js';
import { markWith } from '../drag-session/mark.js';
import { carryOut, refusalOfMove, refusalOfUse, type Destination } from '../drag-session/moving.js';
import { itemName, reasonFor, targetName } from '../drag-session/strings.js';
import type {
  Action,
  Drag,
  DragSource,
  DropTarget,
  Holder,
  Landing,
  Objector,
  Verdict,
} from '../drag-session/types.js';
import { actionsOf } from './actions.js';
import { edgeOf, layoutOf, nearestTo } from './layout.js';
import { showPlaces } from './places.js';

/** What the rules need of the element. */
export interface ContainerElement extends HTMLElement {
  readonly items: DragSource[];
  readonly free: number;
  readonly label?: string;
  readonly type?: string;
  readonly reason?: string;
  readonly removeMode?: string;
  readonly disabled: boolean;
  readonly needsType: boolean;
  readonly objector?: Objector;
  readonly offersUse: boolean;
  readonly discard: boolean;
  readonly moreActions?: (item: DragSource) => Action[];
  sizeOf(item: DragSource): number;
  modeFor(drag: Drag): DropMode;
  allows(drag: Drag): unknown;
  showMode(mode?: DropMode): void;
  itemsChanged(): void;
}

const isStack = ({ quantity = 1 }: DragSource): boolean => quantity > 1;

export class Container implements DropTarget, Holder {
  readonly element: ContainerElement;
  readonly list: BoundList;

  constructor(element: ContainerElement, list: BoundList) {
    this.element = element;
    this.list = list;
  }

  get items(): DragSource[] {
    return this.element.items;
  }

  name(): string | undefined {
    const { element } = this;
    return element.label || element.getAttribute('aria-label') || element.title || undefined;
  }

  get isLocked(): boolean {
    return this.element.disabled || this.list.isBehind;
  }

  get destroysItself(): boolean {
    return this.element.removeMode?.trim().toLowerCase() === 'destroy';
  }

  itemsChanged(): void {
    this.element.itemsChanged();
  }

  actionsFor(item: DragSource): Action[] {
    const { moreActions, offersUse, discard } = this.element;
    return [
      ...(offersUse || discard ? actionsOf(item, offersUse, discard) : []),
      ...(moreActions?.(item) ?? []),
    ];
  }

  sync(): void {
    this.list.sync();
  }

  refusesBack(source: DragSource, other: DragSource): Refusal | undefined {
    const { element } = this;
    const free = element.free + (isStack(source) ? 0 : element.sizeOf(source));
    const size = this.#sizeNeeded(other);
    if (size && size > free) return 'nospace';
    if (this.#isWrongType(other)) return 'wrongtype';
  }

  landingFor(drag: Drag, point?: Point, on?: Element): Landing | undefined {
    const { items } = this;
    if (point) return { target: this, ...nearestTo(this.element, items, point, on) };
    const at = (nearest?: DragSource): Landing => ({ target: this, nearest, after: true });
    if (items.includes(on as DragSource)) return at(on as DragSource);
    const atEnd = at(items.at(-1));
    if (drag.source.holder === this) return items.length > 1 ? atEnd : undefined;
    if (!/nospace|wrongtype/.test(this.judge(drag, atEnd)?.refusal ?? '')) return atEnd;
    // A swap with another item may fit. Those of one size and type all give the same answer.
    const oneOfEach = new Map(items.map((item) => [`${item.size} ${item.type}`, item]));
    return [...oneOfEach.values()].map(at).find((landing) => this.judge(drag, landing)?.effect) ?? atEnd;
  }

  step(drag: Drag, from: Landing | undefined, key: string): Landing | undefined {
    const { items } = this;
    const landing = from ?? { target: this, nearest: drag.source, after: false };
    const verdict = landing.nearest && this.judge(drag, landing);
    if (!verdict) return;
    const own = items.indexOf(drag.source);
    // A newcomer chooses among the gaps, which are one more than the items. Otherwise the choice is an item.
    const amongGaps = own < 0 && verdict.effect === 'anywhere';
    const last = items.length - (amongGaps ? 0 : 1);
    const { x, y } = layoutOf(this.element, items).direction;
    const stride =
      { ArrowRight: x, ArrowLeft: -x, ArrowDown: y, ArrowUp: -y, Home: -Infinity }[key] ?? Infinity;
    const now = items.indexOf(landing.nearest!) + (amongGaps && landing.after ? 1 : 0);
    const position = Math.max(0, Math.min(last, now + stride));
    return {
      target: this,
      nearest: items[position] ?? items.at(-1),
      after: own < 0 ? position === items.length : position > own,
    };
  }

  judge(drag: Drag, landing: Landing): Verdict | undefined {
    const { element } = this;
    const { source } = drag;
    const { holder } = source;
    const mode = element.modeFor(drag);
    const closed = this.isLocked || !!element.removeMode;
    if (holder === this) {
      const effect = closed ? undefined : reorderEffect(mode);
      return effect && { effect };
    }
    // A move between two views of one variable would copy the item.
    if (holder?.list.isSameAs(this.list)) return;
    const nearest = this.#nearestIn(landing);
    let reason: Verdict['reason'];
    const isWrongType = this.#isWrongType(source);
    const verdict = judgeDrop({
      mode,
      closed,
      condition: () => element.allows(drag) && !(reason = element.objector?.(drag)),
      free: element.free,
      count: this.items.length,
      isWrongType,
      size: this.#sizeNeeded(source),
      nearestSize: nearest && element.sizeOf(nearest),
      originRefusal: () => {
        if (nearest?.contains(source)) return 'nospace';
        const refusal = nearest && holder?.refusesBack(source, nearest);
        // The trouble is with the item that would be sent back, and the place that it would go to.
        if (refusal)
          reason = () =>
            element.reason ||
            (isWrongType
              ? reasonFor({ refusal: 'wrongtype' }, itemName(source), this)
              : reasonFor({ refusal }, itemName(nearest), holder instanceof Container ? holder : undefined));
        return refusal;
      },
    });
    if (!verdict.effect) return { ...verdict, reason: reason ?? (() => element.reason ?? '') };
    if (verdict.effect === 'none') return refusalOfUse(drag) ?? verdict;
    return refusalOfMove(drag, this.#destination(source, landing, verdict.effect)) ?? verdict;
  }

  mark(verdict?: Verdict): void {
    markWith(this.element, verdict);
    this.element.showMode(verdict?.effect);
  }

  /** Outlines the item that would be displaced, or draws a line in the gap. */
  markerFor({ source }: Drag, landing: Landing, effect: Effect): DOMRect | undefined {
    const { item, after } = this.#neighbour(landing, effect);
    if (!item || item === source || ['remove', 'none', 'replaceAll'].includes(effect)) return;
    const box = item.getBoundingClientRect();
    if (displaces(effect)) return box;
    const edge = edgeOf(layoutOf(this.element, this.items), after);
    const line = box[edge] + (edge === 'left' || edge === 'top' ? -4 : 4);
    return Object.assign(
      box,
      edge === 'left' || edge === 'right' ? { x: line, width: 0 } : { y: line, height: 0 },
    );
  }

  showPlaces(drag: Drag, choose: (landing: Landing) => void): () => void {
    const effect = this.judge(drag, { target: this })?.effect;
    return showPlaces(
      this.element,
      effect ? this.items : [],
      drag.source,
      effect === 'swap',
      targetName(this),
      (nearest, after) => choose({ target: this, nearest, after }),
    );
  }

  receive(drag: Drag, landing: Landing, effect: Effect): void {
    if (effect === 'none') return;
    if (drag.source.holder === this) this.#reorder(drag.source, landing, effect);
    else carryOut(drag, this.#destination(drag.source, landing, effect));
    const { items } = this;
    // A piece that has joined a stack is that stack now.
    if (effect !== 'remove' && !items.includes(drag.item))
      drag.item = items.find(({ value }) => value === drag.value) ?? drag.item;
    drag.index = items.indexOf(drag.item);
  }

  /** The item nearest a landing may have gone since it was chosen. */
  #nearestIn({ nearest }: Landing): DragSource | undefined {
    return nearest?.holder === this ? nearest : this.items.at(-1);
  }

  #neighbour(landing: Landing, effect: Effect): { item?: DragSource; after: boolean } {
    if (effect === 'prepend') return { item: this.items[0], after: false };
    if (effect === 'append') return { item: this.items.at(-1), after: true };
    return { item: this.#nearestIn(landing), after: !!landing.after };
  }

  #isWrongType(item: DragSource): boolean {
    const { type, needsType } = this.element;
    const own = item.type ?? (needsType ? (readItem(item.value).detail('type') ?? '') : undefined);
    return !!type && own !== undefined && own !== type;
  }

  /** A piece that joins a stack needs no room. */
  #sizeNeeded(item: DragSource): number {
    const joins = this.list.isCounted && this.items.some(({ value }) => value === item.value);
    return joins ? 0 : this.element.sizeOf(item);
  }

  #destination(source: DragSource, landing: Landing, effect: Effect): Destination {
    if (effect === 'remove') return {};
    const { element, items, list } = this;
    const { item: neighbour, after } = this.#neighbour(landing, effect);
    const takesItsPlace = !!neighbour && displaces(effect);
    const index = items.indexOf(neighbour!) + (after && !takesItsPlace ? 1 : 0);
    return {
      element,
      list,
      next: items.find((item, place) => place >= index && !item.valueless),
      displaced: effect === 'replaceAll' ? items : takesItsPlace ? [neighbour] : [],
      sendsBack: effect === 'swap',
      room: list.isCounted || !list.isBound ? Infinity : element.free / element.sizeOf(source) || Infinity,
      makeRoom(gap) {
        if (effect === 'replaceAll') replaceContent(element, gap);
        else if (neighbour) neighbour[after && !takesItsPlace ? 'after' : 'before'](gap);
        else element.append(gap);
      },
    };
  }

  #reorder(source: DragSource, landing: Landing, effect: Effect): void {
    const { items, list } = this;
    const nearest = this.#nearestIn(landing)!;
    const how = effect === 'swap' ? effect : landing.after ? 'after' : 'before';
    const order = reordered(items, items.indexOf(source), items.indexOf(nearest), how);
    if (order.every((item, index) => item === items[index])) return;
    const { collection, members } = list.side();
    const entries = new Map(members.map((member, index) => [member, collection!.entries[index]!]));
    list.isMoving = true;
    try {
      // A variable for one value keeps that value, wherever it is shown.
      if (collection && list.isList) collection.write(order.flatMap((item) => entries.get(item) ?? []));
      const gap = new Comment();
      source.replaceWith(gap);
      nearest[how === 'swap' ? 'before' : how](source);
      gap.replaceWith(...(how === 'swap' ? [nearest] : []));
    } finally {
      list.settle(members);
    }
    collection?.report?.('reordered', []);
  }
}
