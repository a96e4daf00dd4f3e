import { judgeDrop, reorderEffect, type Verdict } from '../../models/drop-rules.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { DragDetail, DragSource, Landing } from './types.js';

const isStack = ({ quantity = 1 }: DragSource): boolean => quantity > 1;

/** Whether a swap has somewhere to put the other item: not inside itself, nor beside a stack in a variable for one. */
const canTakeBack = ({ source, from }: DragDetail, other: TwDrag): boolean =>
  !other.contains(source) &&
  !(isStack(source) && from?.holdsOneValue) &&
  source.canSwapWith?.(other) !== false;

/** What releasing the item here would do. Undefined means nothing at all: no drop, and no refusal either. */
export function judge(drag: DragDetail, { container, nearest }: Landing): Verdict | undefined {
  const { source, from } = drag;
  const mode = container.modeFor(drag);
  const closed = container.isLocked || !!container.removeMode;
  if (container === from) {
    const effect = closed ? undefined : reorderEffect(mode);
    return effect && { effect };
  }
  // A move between two views of one variable would copy the item.
  if (source.contains(container) || from?.sharesVariableWith(container)) return;
  const size = source.size ?? 0;
  return judgeDrop({
    mode,
    closed,
    condition: () => !container.condition || container.condition(container, drag),
    free: container.free,
    count: container.items.length,
    containerType: container.type,
    itemType: source.type,
    size,
    nearestSize: nearest?.size,
    originRefuses: nearest && !canTakeBack(drag, nearest),
    originFree: from ? from.free + (isStack(source) ? 0 : size) : Infinity,
  });
}
