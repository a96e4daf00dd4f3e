// A container rewrites a bound inventory in silence. Once both sides of a move are written, this reports it.
import type { DragSource } from '../../components/drag-session/types.js';
import type { TwDrag } from '../../components/drag/tw-drag.js';
import type { TwDrop } from '../../components/drop/tw-drop.js';
import { ItemList } from '../../models/inventory.js';

function inventoryOf(container?: TwDrop | null): ItemList | undefined {
  const value = container?.boundValue;
  return value instanceof ItemList ? value : undefined;
}

function reportMove(items: DragSource[], from?: ItemList, to?: ItemList): void {
  const moved = items.filter((item) => !(item as TwDrag).valueless).map(({ value }) => value);
  if (!moved.length) return;
  if (from) from.report(to ? 'transfer' : 'drop', moved, to);
  else to?.report('pickup', moved);
}

export function reportDrags(): void {
  window.addEventListener(
    'tw-move',
    ({ detail: { source, item, from, to, effect, displaced } }) => {
      const [origin, target] = [inventoryOf(from), inventoryOf(to)];
      // A stack stays behind when a piece is taken.
      reportMove([item], item === source ? origin : undefined, effect === 'remove' ? undefined : target);
      reportMove(displaced, target, effect === 'swap' ? origin : undefined);
    },
    true,
  );
  window.addEventListener('tw-reorder', ({ detail }) => inventoryOf(detail.to)?.report('sort', null), true);
}
