// Finds the `<tw-then>` that answers something that its parent did.
import { ownText } from '../../models/item.js';
import { readItem } from '../core/items.js';

const containerMoments = ['drop', 'remove', 'refuse', 'change', 'full', 'empty', 'match'];

/** What `on` may be in each kind of parent. The first is the default. */
export const moments: Record<string, readonly string[] | undefined> = {
  'tw-drop': containerMoments,
  'tw-slot': containerMoments,
  'tw-area': ['activate', 'drop'],
  'tw-card': ['play'],
  'tw-card-hand': ['play', 'empty'],
  'tw-target': ['drop'],
  'tw-pile': ['draw', 'drop'],
  'tw-item-list': ['action'],
  'tw-meter': ['empty', 'full'],
  'tw-check': ['success', 'failure', 'tie'],
};

/** Story formats may put elements of their own between the two. */
export const parentOf = (then: Element): HTMLElement | null =>
  then.closest(`tw-drag,${Object.keys(moments).join()}`);

export const momentOf = (then: Element): string | undefined =>
  then.getAttribute('on')?.trim().toLowerCase() || moments[parentOf(then)?.localName ?? '']?.[0];

export const thensOf = (parent: Element, on: string): Element[] =>
  [...parent.querySelectorAll('tw-then')].filter(
    (then) => parentOf(then) === parent && momentOf(then) === on,
  );

/** Whether a word is this item's or card's text, name or id. */
export const isCalled = (value: unknown, word: string): boolean =>
  [value, readItem(value).name, ownText(value, 'id')].includes(word.trim());

/** A `<tw-then>` with no `value` is for anything. */
export const isFor = (then: Element, value: unknown): boolean =>
  !then.hasAttribute('value') || isCalled(value, then.getAttribute('value')!);

/** The links of every story format. */
export const linkSelector = 'tw-link,passage-link,a,button,[role=link],[role=button]';

/** Those that are known to lead to a passage. */
export const passageLinkSelector = '[data-passage],[data-cb-go],passage-link,[name=link-goto] tw-link';
