// What other features may know of dragging. It is kept apart so that importing it does not bundle the gestures.
import { shared } from '../core/shared.js';
import type { TwDrop } from '../drop/tw-drop.js';
import type { DragSession } from './session.js';
import type { DragInput, DragSource } from './types.js';

interface DragState {
  /** The one drag in progress. */
  session?: DragSession;
  /** Every container on the page. */
  containers: Set<TwDrop>;
  /** Picks something up. It is set while a `<tw-drag>` or `<tw-drop>` is on the page. */
  pickUp?: (source: DragSource, input: DragInput, touch?: boolean) => DragSession | undefined;
}

export const dragState = shared<DragState>('drag', () => ({ containers: new Set() }));

/** Cancels the drag if its source has left the page for good. Moves and some story formats reconnect at once. */
export function cancelDragIfGone(source: DragSource): void {
  const { session } = dragState;
  if (session?.source === source) queueMicrotask(() => source.isConnected || session.cancel());
}

/** The container that holds this element as one of its items. */
export function containerOf(element: Element): TwDrop | null {
  const holder = element.parentElement?.closest('tw-drop,tw-drag');
  return element.localName === 'tw-drag' && holder?.localName === 'tw-drop' ? (holder as TwDrop) : null;
}
