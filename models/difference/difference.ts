// How one value differs from another, in a form that can be saved.
import { isObject } from '../input.js';
import { copyOf } from '../members.js';

type Members = Record<string, unknown>;

/** `[value]` is a new value, and `[]` is none. */
export type Difference = [value?: unknown] | Edits;

interface Edits {
  /** For a list whose length has changed: where, how many went, and what came. */
  splice?: [start: number, count: number, members: unknown[]];
  /** The keys, if they would not otherwise come out in this order. */
  order?: string[];
  /** The prefix keeps a name such as `toJSON` away from the story format's own copying and saving. */
  [member: `=${string}`]: Difference;
}

const isRecord = (value: unknown): value is Members =>
  /^\[object (Object|Array)\]$/.test(Object.prototype.toString.call(value));

const isSameClass = (a: unknown, b: unknown): boolean =>
  isObject(a) && isObject(b) && Object.getPrototypeOf(a) === Object.getPrototypeOf(b);

/** Whether two values are lists, or objects of one class, and so can be compared a member at a time. */
export const areAlike = (a: unknown, b: unknown): boolean => isRecord(a) && isRecord(b) && isSameClass(a, b);

export const savesItself = (value: unknown): boolean => isObject(value) && typeof value.toJSON === 'function';

export const isSame = (a: unknown, b: unknown): boolean => !differenceBetween(a, b);

function isSameWhole(a: unknown, b: unknown): boolean {
  if (!isSameClass(a, b)) return false;
  if (a instanceof Map || a instanceof Set) return isSame([...a], [...(b as Set<unknown>)]);
  return savesItself(a)
    ? JSON.stringify(a) === JSON.stringify(b)
    : a instanceof RegExp && `${a}` === String(b);
}

/** Puts an object's keys in this order, and drops any others. */
export function arrangeKeys(members: Members, keys: string[]): void {
  const old = { ...members };
  if (isSame(Object.keys(old), keys)) return;
  for (const key of Object.keys(old)) delete members[key];
  for (const key of keys) members[key] = old[key];
}

function spliceBetween(before: unknown[], after: unknown[]): Edits {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(before[start], after[start])) start++;
  while (start + end < shorter && isSame(before.at(-1 - end), after.at(-1 - end))) end++;
  return { splice: [start, before.length - start - end, copyOf(after.slice(start, after.length - end))] };
}

function editsBetween(before: Members, after: Members): Edits | undefined {
  if (Array.isArray(before) && before.length !== after.length) return spliceBetween(before, after as never);
  const edits: Edits = {};
  const keys = Object.keys(after);
  const all = [...new Set([...Object.keys(before), ...keys])];
  for (const key of all) {
    const difference: Difference | undefined = !Object.hasOwn(after, key)
      ? []
      : Object.hasOwn(before, key)
        ? differenceBetween(before[key], after[key])
        : [copyOf(after[key])];
    if (difference) edits[`=${key}`] = difference;
  }
  const remaining = all.filter((key) => Object.hasOwn(after, key));
  if (remaining.some((key, place) => key !== keys[place])) edits.order = keys;
  return Object.keys(edits).length ? edits : undefined;
}

/** Nothing if they are the same. It shares no part with either. */
export function differenceBetween(before: unknown, after: unknown): Difference | undefined {
  if (Object.is(before, after)) return;
  if (!areAlike(before, after)) return isSameWhole(before, after) ? undefined : [copyOf(after)];
  const edits = editsBetween(before as Members, after as Members);
  // A class may save more than its members show.
  return savesItself(after) && !isSameWhole(edits ? withDifference(before, edits) : before, after)
    ? [copyOf(after)]
    : edits;
}

function edit(value: unknown, difference: Difference): unknown {
  if (Array.isArray(difference)) return copyOf(difference[0]);
  // A story that has been updated may have reshaped what it loaded.
  if (!isObject(value)) return value;
  const { splice, order, ...members } = difference;
  if (splice && Array.isArray(value)) {
    const [start, count, added] = splice;
    return value.slice(0, start).concat(copyOf(added), value.slice(start + count));
  }
  for (const [name, inner] of Object.entries<Difference>(members)) {
    const key = name.slice(1);
    if (Array.isArray(inner) && !inner.length) delete value[key];
    else value[key] = edit(value[key], inner);
  }
  if (order) arrangeKeys(value, [...new Set([...order, ...Object.keys(value)])]);
  return value;
}

/** A copy of the value, with the difference made to it. */
export const withDifference = <Value>(value: Value, difference: Difference = {}): Value =>
  edit(copyOf(value), difference) as Value;
