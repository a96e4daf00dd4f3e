import type { TwDrag } from '../../components/drag/tw-drag.js';
import { quote, toNumber } from '../../models/input.js';
import { applyAttributes, type Attributes } from '../host/attributes.js';

/** Where an item's value keeps its quantity, if the attributes say `quantity NAME.property` and NAME is that value. */
export function counterIn(attributes: string, name: string): TwDrag['counter'] {
  const path =
    /\bquantity['"]?[\s:,]+`?\s*([$_][\w$.[\]'"]*)\s*($|[`,}\]]|\s[a-z'"`])/i.exec(attributes)?.[1] ?? '';
  const keys =
    name &&
    path.startsWith(name) &&
    /^[.[]/.test(path.slice(name.length)) &&
    path.slice(name.length).match(/[\w$]+/g);
  return keys ? { keys, inPlace: true } : undefined;
}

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
