// What other features may know of dragging. It is kept apart so that importing it does not bundle the gestures.
import { shared } from '../core/shared.js';
import type { DragInput, DragSource, DropTarget, Holder } from './types.js';

interface DragState {
  /** The one drag in progress. */
  session?: { readonly source: DragSource; cancel(): void };
  /** Every target on the page, by its element. */
  targets: Map<Element, DropTarget>;
  holders: WeakMap<Element, Holder>;
  /** Picks something up. It is set while anything that needs dragging is on the page. */
  pickUp?: (source: DragSource, input: DragInput, touch?: boolean) => unknown;
}

export const dragState = shared<DragState>('drag', () => ({ targets: new Map(), holders: new WeakMap() }));

/** Cancels the drag if its source has left the page for good. Moves and some story formats reconnect at once. */
export function cancelDragIfGone(source: DragSource): void {
  const { session } = dragState;
  if (session?.source === source) queueMicrotask(() => source.isConnected || session.cancel());
}
