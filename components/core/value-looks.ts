import { isObject } from '../../models/input.js';
import { createElement } from './dom.js';
import { pictureOf, readItem } from './items.js';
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

/** How a value shows when the author gives no pattern: its own look, or else its picture and its name as text. */
export function lookOf(value: unknown, inList = false): Node | string {
  const facts = readItem(value);
  const name = ownLookOf(value, inList) ?? facts.name;
  const src = pictureOf(facts);
  if (!src) return name;
  const look = new DocumentFragment();
  const style =
    'height:var(--tw-thumbnail-size,var(--_picture,1.6em));margin-inline-end:var(--_beside,.4em);vertical-align:middle';
  look.append(
    createElement('img', { class: 'object-thumbnail', src, alt: '', draggable: 'false', style }),
    name,
  );
  return look;
}
