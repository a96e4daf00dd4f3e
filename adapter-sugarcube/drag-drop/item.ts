import type { TwDrag } from '../../components/drag/tw-drag.js';
import { quote, toNumber } from '../../models/input.js';
import { applyAttributes, type Attributes } from '../host/attributes.js';

/** What the macros know of an item beyond its element. */
export interface ItemRecord {
  /** Its markup as written. A bound item has none. */
  contents?: string;
  /** Runs `<<onStart>>` or `<<onEnd>>` with `_this` as the element given. */
  runCallback?: (tag: 'onStart' | 'onEnd', element: TwDrag) => void;
}

export const itemRecords = new WeakMap<Element, ItemRecord>();

/** The quantity that each item was last given. A stack must not fill up again merely because it is redrawn. */
const givenQuantities = new WeakMap<TwDrag, unknown>();

export function applyItemAttributes(item: TwDrag, attributes: Attributes): void {
  const { size } = attributes;
  if (size !== undefined && size !== null && !(toNumber(size) >= 0)) {
    throw new Error(`size must be a number from 0 up, not ${quote(size)}.`);
  }
  const { quantity, ...others } = attributes;
  applyAttributes(item, others);
  if (!('quantity' in attributes) || givenQuantities.get(item) === quantity) return;
  givenQuantities.set(item, quantity);
  applyAttributes(item, { quantity });
}
