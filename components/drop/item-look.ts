// Draws the items of a bound container, and gives them the attributes that their details call for.
import { isObject, quote, toNumber } from '../../models/input.js';
import { ownDetail } from '../../models/item.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';
import { reportError } from '../core/bound-list.js';
import { readItem } from '../core/items.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { addTooltip } from '../tip/tooltip.js';

export type Detail = 'type' | 'size' | 'quantity';

/** Gives an item its description as a tooltip, a defined item its type and size, and an object those in `details`. */
export function applyDetails(item: TwDrag, details: readonly Detail[]): void {
  const { name, describe, detail, isDefined } = readItem(item.value);
  const reads = (key: Detail): boolean => !!isDefined || details.includes(key);
  const [type, size] = [detail('type'), toNumber(detail('size'))];
  const quantity = details.includes('quantity') ? ownDetail(item.value, 'quantity') : undefined;
  if (describe) addTooltip(item, () => readItem(item.value).describe?.(), { passive: true });
  if (reads('type') && typeof type === 'string') item.type = type;
  if (reads('size') && size >= 0) item.size = size;
  if (quantity === undefined || quantity === null) return;
  const count = quantity === true ? Infinity : toNumber(quantity);
  const isCount = count >= 0 && Math.trunc(count) === count;
  // There is no piece to take from a stack of 0, or from one that cannot be counted.
  item.disabled = !isCount || !count;
  item.quantity = isCount ? count : undefined;
  item.counter = { keys: ['quantity'], inPlace: false };
  if (!isCount)
    reportError(
      item.holder?.element ?? (item.origin as HTMLElement),
      `the quantity of ${name} must be a whole number from 0 up, or true, not ${quote(quantity)}.`,
    );
}

export function draw(item: TwDrag): TwDrag {
  item.redraw();
  if (isObject(item.value)) item.drawnFrom = takeSnapshot(item.value);
  return item;
}

export function redrawIfChanged(item: TwDrag): void {
  if (item.drawnFrom && !isUnchanged(item.drawnFrom, item.value)) draw(item);
}
