// SugarCube saves each later turn as its differences from the one before, unless either side has a string tag.
// Differences lose some of what a counted inventory holds, so at such times it is given a tag, and saved whole.
import { CountedItems } from '../../models/counted-inventory.js';
import { isObject } from '../../models/input.js';
import { beforeEachTurn } from '../host/hooks.js';

/** Before SugarCube 2.37 a difference makes Infinity null and trips over `hasOwnProperty`; none can hold `__proto__`. */
export const isAlwaysWhole = ({ data }: CountedItems): boolean =>
  Object.values(data).includes(Infinity) ||
  ['__proto__', 'hasOwnProperty'].some((id) => Object.hasOwn(data, id));

/** The order in which an object lists these keys: whole numbers first. */
const asKeys = (ids: string[]): string[] => Object.keys(Object.fromEntries(ids.map((id) => [id, 0])));

const isSameOrder = (a: string[], b: string[]): boolean => a.every((id, at) => id === b[at]);

/** A difference leaves old ids where they were, and adds new ones in sorted order. */
function isOrderKept(before: CountedItems, now: CountedItems): boolean {
  const arrivals = now.list.filter((id) => !before.has(id)).sort();
  return isSameOrder(now.list, [...before.list.filter((id) => now.has(id)), ...asKeys(arrivals)]);
}

function tagChangesOfOrder(before: unknown, now: unknown): void {
  if (!isObject(before) || !isObject(now) || before === now) return;
  if (!(now instanceof CountedItems))
    for (const key of Object.keys(now)) tagChangesOfOrder(before[key], now[key]);
  else if (before instanceof CountedItems && !isOrderKept(before, now))
    Object.defineProperty(now, Symbol.toStringTag, { value: 'Whole', configurable: true });
}

let isWatching = false;

/** Call after `keepClassInSaves`, which takes the tag off again at the next turn. */
export function keepOrderInSaves(): void {
  if (!isWatching) beforeEachTurn(() => tagChangesOfOrder(State.current?.variables, State.variables));
  isWatching = true;
}

/** The constructor's arguments, as code: the counts, the tags, and the order if the counts cannot keep it. */
export function savedArguments(inventory: CountedItems): string {
  const { list, tags } = inventory;
  const keyOf = (id: string): string => JSON.stringify(id === '__proto__' ? [id] : id);
  const counts = list.map((id) => `${keyOf(id)}:${Number(inventory.count(id))}`);
  const rest = isSameOrder(list, asKeys(list)) ? [tags] : [tags, list];
  return [`{${counts.join()}}`, ...rest.map((part) => JSON.stringify(part))].join(', ');
}
