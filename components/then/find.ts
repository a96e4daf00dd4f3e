// Finds the `<tw-then>` that answers something that its parent did.
import { ownText } from '../../models/item.js';
import { readItem } from '../core/items.js';

/** A parent's `<tw-then>` children for one `on`. Story formats may wrap them in elements of their own. */
export const thensOf = (parent: Element, on: string, isDefault = false): Element[] =>
  [...parent.querySelectorAll('tw-then')].filter(
    (then) =>
      then.parentElement?.closest(parent.localName) === parent &&
      (then.getAttribute('on')?.trim().toLowerCase() || (isDefault && on)) === on,
  );

/** Whether a `<tw-then>` is for this item or card: it has no `value`, or that is the item's text, name or id. */
export function isFor(then: Element, value: unknown): boolean {
  const wanted = then.getAttribute('value')?.trim();
  return wanted === undefined || [value, readItem(value).name, ownText(value, 'id')].includes(wanted);
}
