import type { Effect, Refusal } from '../../models/drop-rules.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { TwDrop } from '../drop/tw-drop.js';

/** Anything that can be picked up: a `<tw-drag>`, or another element with these members. */
export interface DragSource extends HTMLElement {
  readonly value: unknown;
  readonly type?: string;
  readonly size?: number;
  readonly quantity?: number;
  /** Whether it can be picked up now. */
  readonly canDrag: boolean;
  /** Whether an item that it displaces could take its place. Without this, any can. */
  canSwapWith?: (item: TwDrag) => boolean;
  /** Gives up the item that will land, leaving the one that it displaces, if any, in its place. */
  take(displaced?: TwDrag): TwDrag;
}

export type DragInput = 'pointer' | 'tap' | 'keyboard';

/** A place in a container: on or beside its nearest item. */
export interface Landing {
  container: TwDrop;
  nearest?: TwDrag;
  after: boolean;
}

/** The `detail` of every drag event, and the second argument of conditions and mode functions. */
export interface DragDetail {
  /** What was picked up. */
  source: DragSource;
  /** The same until it lands; then the element that landed, which from a stack is a new piece. */
  item: DragSource;
  value: unknown;
  from: TwDrop | null;
  to: TwDrop | null;
  /** Its place in `from` until it lands, then its place in `to`. */
  index: number;
  /** Whether a finger began the drag. */
  touch: boolean;
  dropped: boolean;
  /** What the drop did. */
  effect?: Effect;
  /** The items that it pushed out: destroyed, or with `swap` sent to the origin. */
  displaced: TwDrag[];
  /** For `tw-refuse`, why. */
  reason?: Refusal;
}

export const isDragSource = (node: unknown): node is DragSource =>
  node instanceof HTMLElement && 'canDrag' in node;

declare global {
  interface GlobalEventHandlersEventMap {
    'tw-drag-start': CustomEvent<DragDetail>;
    'tw-drag-end': CustomEvent<DragDetail>;
    'tw-move': CustomEvent<DragDetail>;
    'tw-drop': CustomEvent<DragDetail>;
    'tw-remove': CustomEvent<DragDetail>;
    'tw-reorder': CustomEvent<DragDetail>;
    'tw-refuse': CustomEvent<DragDetail>;
  }
}
