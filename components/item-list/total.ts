import { entriesIn } from '../../models/collection.js';
import { isObject, quote, toNumber } from '../../models/input.js';
import { readItem } from '../core/items.js';

function detailOf(thing: unknown, key: string): number {
  const { name, detail } = readItem(thing);
  const given = detail(key) ?? 0;
  const number = toNumber(given);
  if (Number.isNaN(number))
    throw new Error(`TwineKit.total: the ${key} of "${name}" must be a number, not ${quote(given)}.`);
  return number;
}

/** A member of a list, or what a slot holds, may itself be a list or an inventory. */
function totalOf(thing: unknown, key: string): number {
  const entries = entriesIn(thing);
  if (!entries) return detailOf(thing, key);
  // In an endless stack of things that have no such detail, 0 × Infinity counts as 0.
  return entries.reduce((sum, { value, count }) => sum + (totalOf(value, key) * count || 0), 0);
}

/** Adds up one detail over a list, an inventory, or an object or Map of slots. What lacks the detail adds nothing. */
export function total(things: unknown, key: unknown): number {
  if (!isObject(things) || typeof key !== 'string')
    throw new Error(
      `TwineKit.total needs a list, an inventory or slots, and a detail's name, not ${quote(things)} and ${quote(key)}.`,
    );
  if (entriesIn(things)) return totalOf(things, key);
  return totalOf(
    things instanceof Map || things instanceof Set ? [...things.values()] : Object.values(things),
    key,
  );
}
