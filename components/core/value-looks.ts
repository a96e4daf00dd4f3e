import { isObject } from '../../models/input.js';
import { shared } from './shared.js';

/** Draws a kind of value that has a look of its own, or returns nothing for any other. */
export type ValueLook = (value: object, inList: boolean) => Node | undefined;

const looks = shared<ValueLook[]>('value looks', () => []);

export function addValueLook(look: ValueLook): void {
  looks.push(look);
}

/** The look that a value has of its own, if any. In a list, it is a line of text rather than a tile. */
export function ownLookOf(value: unknown, inList = false): Node | undefined {
  if (isObject(value))
    for (const look of looks) {
      const node = look(value, inList);
      if (node) return node;
    }
}

/** How a value shows when the author gives no pattern: its own look, or else as plain text. */
export const lookOf = (value: unknown, inList = false): Node | string =>
  ownLookOf(value, inList) ?? (isObject(value) && !value.toString ? '[object Object]' : String(value ?? ''));
