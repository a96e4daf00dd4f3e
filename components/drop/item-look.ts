// Draws the items of a bound container, and gives them the attributes that their details call for.
import { isObject, toNumber } from '../../models/input.js';
import { ownDetail } from '../../models/item.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';
import { readItem } from '../core/items.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { addTooltip } from '../tip/tooltip.js';

export type Detail = 'type' | 'size' | 'quantity';

/** Gives an item its description as a tooltip, a defined item its type and size, and an object those in `details`. */
export function applyDetails(item: TwDrag, details: readonly Detail[]): void {
  const { describe, detail, isDefined } = readItem(item.value);
  const reads = (key: Detail): boolean => !!isDefined || details.includes(key);
  const [type, size] = [detail('type'), toNumber(detail('size'))];
  const quantity = details.includes('quantity') ? ownDetail(item.value, 'quantity') : undefined;
  if (describe) addTooltip(item, () => readItem(item.value).describe?.(), { passive: true });
  if (reads('type') && typeof type === 'string') item.type = type;
  if (reads('size') && size >= 0) item.size = size;
  if (quantity !== true && !(toNumber(quantity) > 0)) return;
  item.quantity = quantity === true ? Infinity : toNumber(quantity);
  item.counter = { keys: ['quantity'], inPlace: false };
}

export function draw(item: TwDrag): TwDrag {
  item.redraw();
  if (isObject(item.value)) item.drawnFrom = takeSnapshot(item.value);
  return item;
}

export function redrawIfChanged(item: TwDrag): void {
  if (item.drawnFrom && !isUnchanged(item.drawnFrom, item.value)) draw(item);
}
