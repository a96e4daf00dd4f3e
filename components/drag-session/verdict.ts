import { judgeDrop, reorderEffect, type Verdict } from '../../models/drop-rules.js';
import type { DragDetail, Landing } from './types.js';

/** What releasing the item here would do. Undefined means nothing at all: no drop, and no refusal either. */
export function judge(drag: DragDetail, { container, nearest }: Landing): Verdict | undefined {
  const { source, from } = drag;
  const mode = container.modeFor(drag);
  const closed = container.disabled || !!container.removeMode;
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
    originRefuses: nearest && source.canSwapWith?.(nearest) === false,
    originFree: from ? from.free + ((source.quantity ?? 1) > 1 ? 0 : size) : Infinity,
  });
}
