// The seam between the drag session and the elements. The session knows nothing else of them.
import type { Point } from '../../models/drop-position.js';
import type { Effect, Refusal } from '../../models/drop-rules.js';
import type { BoundList, Member } from '../core/bound-list.js';

/** Anything that can be picked up: an item or a card. */
export interface DragSource extends Member {
  readonly type?: string;
  readonly size?: number;
  /** Whether it can be picked up now. */
  readonly canDrag: boolean;
  /** A tap, Enter or Space picks it up. */
  readonly holdsOnTap: boolean;
  /** Only a target that `takesLocked` will have it. */
  readonly isLocked?: boolean;
  readonly holder?: Holder;
  /** If it is a card that needs a target, plays it on one. */
  readonly playOn?: (target: unknown) => void;
  /** Gives up the element that will land: itself, or `count` pieces with that value. `sentBack` takes its place. */
  take(count: number, value: unknown, sentBack?: DragSource): DragSource;
}

/** A button on a held item. It drops the item on a target, or else ends the drag and runs something. */
export interface Action {
  label: string;
  target?: DropTarget;
  run?: (drag: Drag) => void;
}

/** What a source lies in: a container or a hand. */
export interface Holder {
  readonly element: HTMLElement;
  readonly items: readonly HTMLElement[];
  readonly list: BoundList;
  readonly isLocked?: boolean;
  /** It leaves the page once an item has been taken. */
  readonly destroysItself?: boolean;
  /** Why it would not take `other` in exchange for the source, if it would not. */
  refusesBack(source: DragSource, other: DragSource): Refusal | undefined;
  actionsFor?(source: DragSource): Action[];
  itemsChanged?(): void;
  /** Its cards are played on a target. */
  readonly needsTarget?: boolean;
  play?(card: DragSource, target?: unknown): void;
}

export type DragInput = 'pointer' | 'tap' | 'keyboard';

/** A place in a target: in one that has items, on or beside the nearest. */
export interface Landing {
  target: DropTarget;
  nearest?: DragSource;
  after?: boolean;
}

export type Verdict =
  | { effect: Effect; refusal?: undefined; reason?: undefined }
  | { effect?: undefined; refusal: Refusal; reason?: () => Node | string };

/** Anything that can be dropped on: a container, an area, a pile or a card's target. */
export interface DropTarget {
  /** It gets the focus and the events, and a pointer over it is over the target. */
  readonly element: HTMLElement;
  /** What shows where the target is, if the element does not. */
  readonly outline?: Element;
  readonly takesLocked?: boolean;
  name(): string | undefined;
  /** For a shape that the browser may not find under a pointer. */
  covers?(point: Point, under: Element): boolean;
  /** The place for a release at a point, on an element, or both. With neither, the best place for a key to land. */
  landingFor?(drag: Drag, point?: Point, on?: Element): Landing | undefined;
  /** The place that an arrow key, Home or End leads to. */
  step?(drag: Drag, from: Landing | undefined, key: string): Landing | undefined;
  /** Brings it up to date, just before a drop is judged. */
  sync?(): void;
  /** What a release would do. Undefined means nothing at all: no drop, and no refusal either. */
  judge(drag: Drag, landing: Landing): Verdict | undefined;
  /** Shows a verdict, or with none that the drag has gone. */
  mark(verdict?: Verdict): void;
  /** Where on the screen to mark the landing place, if anywhere. */
  markerFor?(drag: Drag, landing: Landing, effect: Effect): DOMRect | undefined;
  /** Shows controls for reordering by tap, and returns a function that removes them. */
  showPlaces?(drag: Drag, choose: (landing: Landing) => void): () => void;
  /** Carries out a drop, noting in `drag` what it did. It throws, with nothing changed, if it cannot. */
  receive(drag: Drag, landing: Landing, effect: Effect): void;
}

/** The `detail` of every drag event, and the second argument of conditions and mode functions. */
export interface Drag<Container = HTMLElement, Item = DragSource> {
  /** What was picked up. */
  source: DragSource;
  /** The same until it lands; then the element that landed, which from a stack is a new piece. */
  item: DragSource;
  value: unknown;
  from: Container | null;
  to: Container | null;
  /** Its place in `from` until it lands, then its place in `to`. */
  index: number;
  /** Whether a finger began the drag. */
  touch: boolean;
  dropped: boolean;
  /** The player wants as much of a counted stack as fits, and not one piece. */
  takesAll: boolean;
  /** How many pieces landed. */
  count: number;
  /** What the drop did. */
  effect?: Effect;
  /** The items that it pushed out: destroyed, or with `swap` sent to the origin. */
  displaced: Item[];
  /** For `tw-change`, the container. */
  changed?: Container;
  /** For `tw-refuse`, why. */
  reason?: Refusal;
}

/** A condition that explains itself: it returns a way to draw its reason if it refuses the drag. */
export type Objector = (drag: Drag) => (() => Node | string) | undefined;

export const isDragSource = (node: unknown): node is DragSource =>
  node instanceof HTMLElement && 'canDrag' in node;
