// What a held item offers besides being dropped.
import { readItem } from '../core/items.js';
import { defineStrings } from '../core/strings.js';
import { carryOut } from '../drag-session/moving.js';
import type { Action, DragSource } from '../drag-session/types.js';

const say = defineStrings({ itemUse: 'Use', itemDiscard: 'Discard' });

/** "Use" for a consumable item, and "Discard" for any that may be given up. */
export function actionsOf(
  { holder, value }: DragSource,
  offersUse: boolean,
  offersDiscard: boolean,
): Action[] {
  const { collection } = holder!.list.side();
  const { use, isPermanent } = readItem(value);
  const isKept = isPermanent || collection?.keeps?.(value);
  // An inventory that uses its own items has events to fire.
  const run: Action['run'] = collection?.use
    ? collection.use(value)
    : use &&
      ((drag) => {
        if (!isKept) carryOut(drag);
        use();
      });
  return [
    ...(offersUse && run ? [{ label: say('itemUse'), run }] : []),
    ...(offersDiscard && !isKept ? [{ label: say('itemDiscard'), run: carryOut }] : []),
  ];
}
