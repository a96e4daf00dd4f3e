// Reads the counts that authors give to a counted inventory.
import type { Entry } from './collection.js';
import { isObject, quote, toNumber } from './input.js';

/** Ids and their counts, in order. A negative count reverses an action, and Infinity is a whole or endless stack. */
export type Counts = Map<string, number>;

/** Told of a count that is left out, and why. */
export type OnSkip = (reason: string) => void;

export const isId = (value: unknown): value is string | number =>
  typeof value === 'string' ? !!value.trim() : Number.isFinite(value);

export function toId(value: unknown): string {
  if (!isId(value)) throw new Error(`an item's id must be text that is not blank, not ${quote(value)}.`);
  return String(value);
}

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

/** Reads id, count, id, count… A repeated id keeps its last count, and an empty array is no mistake. */
export function readPairs(given: unknown[], onSkip: OnSkip): Counts {
  const words = given.flat(Infinity);
  if (!given.length || words.length % 2) {
    const lack = words.length ? `${quote(words.at(-1))} has no count` : 'there are no items';
    throw new Error(`${lack}. Give each item's id and then its count: "gem" 2.`);
  }
  return readCounts(
    words.flatMap((id, index) => (index % 2 ? [] : [[id, words[index + 1]] as const])),
    onSkip,
  );
}

export function readCounts(entries: Iterable<readonly [unknown, unknown]>, onSkip: OnSkip): Counts {
  const counts: Counts = new Map();
  for (const [given, count] of entries) {
    const id = toId(given);
    if (typeof count === 'number' && count && Math.trunc(count) === count) counts.set(id, count);
    else onSkip(`"${id}" was skipped: its count must be a whole number other than 0, not ${quote(count)}.`);
  }
  return counts;
}

/** Throws if a stack could no longer be counted exactly. */
export function checkCount(id: string, count: number): void {
  if (count > Number.MAX_SAFE_INTEGER && count < Infinity)
    throw new Error(`${count} of "${id}" is too many. The most is ${Number.MAX_SAFE_INTEGER}.`);
}

/** Reads the `{ id: count }` that an inventory starts with. The ids of `order` come first. */
export function readStartingCounts(given: unknown, order: string[] = [], onSkip: OnSkip): [string, number][] {
  const table = given ?? {};
  if (!isPlainObject(table))
    throw new Error(`an inventory starts with counts, as in { gem: 2 }, not ${quote(given)}.`);
  const entries = [...new Set([...order, ...Object.keys(table)])].map(
    (id) => [id, toNumber(table[id]) || table[id]] as const,
  );
  const counts = [...readCounts(entries, onSkip)].filter(([, count]) => count > 0);
  for (const [id, count] of counts) checkCount(id, count);
  return counts;
}

/** The counts of a move's entries. The number 7 from an array joins the stack of "7". */
export function countsIn(entries: readonly Entry[]): Counts {
  const counts: Counts = new Map();
  for (const { value, count } of entries) {
    const id = toId(value);
    counts.set(id, (counts.get(id) ?? 0) + count);
    checkCount(id, counts.get(id)!);
  }
  return counts;
}
