import { shared } from './shared.js';

/** Draws a kind of value that has a look of its own, or returns nothing for any other. */
export type ValueLook = (value: object) => Node | undefined;

const looks = shared<ValueLook[]>('value looks', () => []);

export function addValueLook(look: ValueLook): void {
  looks.push(look);
}

/** How a value shows when the author gives no pattern: its own look, or else as plain text. */
export function lookOf(value: unknown): Node | string {
  if (typeof value !== 'object' || !value) return String((value as string | undefined) ?? '');
  for (const look of looks) {
    const node = look(value);
    if (node) return node;
  }
  return 'toString' in value ? String(value) : '[object Object]';
}
