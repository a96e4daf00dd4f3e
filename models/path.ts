// Paths to a value, such as `hero.packs[0]`, `$hero's hp` or `$bag's 1st`. They are read, never run.
import { didYouMean } from './did-you-mean.js';
import { isObject } from './input.js';
import { memberOf } from './members.js';

export type Keys = readonly [variable: string, ...members: string[]];

const step = /(?:^|\.|['’]s\s+)([\p{L}\w$]+)|\[(\d+)\]|(?:\[|['’]s\s+)(["'])(.*?)\3\]?/guy;

/** The variable's name, less any `$`, and then each key. Text that is not a path gives nothing. */
export function keysOf(path: string): Keys | undefined {
  const text = path.trim().replace(/^\$/, '');
  const steps = [...text.matchAll(step)];
  if (/^[\p{L}_]/u.test(text) && steps.map(([found]) => found).join('') === text)
    return steps.map(([, word, index, , quoted]) => (word ?? index ?? quoted)!) as unknown as Keys;
}

/** In an array, `1st`, `last` and `2ndlast` stand for places. */
export function placeIn(holder: unknown, key: string): string {
  const [isPlace, nth = 1, last] = /^(?:(\d+)(?:st|nd|rd|th))?(last)?$/.exec(key) ?? [];
  return isPlace && Array.isArray(holder) ? `${last ? holder.length - +nth : +nth - 1}` : key;
}

export const valueAt = (root: unknown, members: readonly string[]): unknown =>
  members.reduce((holder, key) => memberOf(holder, placeIn(holder, key)), root);

/** Why a path finds nothing, given the value of its variable and the names of all those that are set. */
export function explainGap(
  [variable, ...members]: Keys,
  value: unknown,
  names: Iterable<string>,
): string | undefined {
  if (value === undefined) return `no code has set ${variable}.${didYouMean(variable, names)}`;
  let reached = variable;
  for (const [index, key] of members.entries()) {
    const holder: unknown = value;
    value = valueAt(holder, [key]);
    // A place in an array may be empty for now.
    const isFreePlace = index === members.length - 1 && Array.isArray(holder) && +placeIn(holder, key) >= -1;
    if (value === undefined && !isFreePlace) {
      const keys = holder instanceof Map ? [...holder.keys()] : isObject(holder) ? Object.keys(holder) : [];
      return `${reached} has no "${key}".${didYouMean(key, keys.map(String))}`;
    }
    reached += `.${key}`;
  }
}
