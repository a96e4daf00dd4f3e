import { entriesIn } from '../../models/collection.js';
import { isObject } from '../../models/input.js';
import { readItem } from '../core/items.js';
import { defineStrings } from '../core/strings.js';

const say = defineStrings({
  valueCount: '{item} ×{count}',
  valueSeparator: ', ',
  valueLast: '{list} and {last}',
});

/** How many there are of each name in a list or an inventory. Any other value gives nothing. */
export function countNames(value: unknown): Map<string, number> | undefined {
  const entries = entriesIn(value instanceof Set ? [...value] : value);
  if (!entries) return;
  const counts = new Map<string, number>();
  for (const entry of entries) {
    if (entry.value === null || entry.value === undefined) continue;
    const { name } = readItem(entry.value);
    counts.set(name, (counts.get(name) ?? 0) + entry.count);
  }
  return counts;
}

/** Names with their counts, as "rope, arrow ×3 and map". */
export function listWords(counts: Iterable<[string, number]>): string {
  const words = [...counts].map(([item, count]) => (count === 1 ? item : say('valueCount', { item, count })));
  const last = words.pop() ?? '';
  return words.length ? say('valueLast', { list: words.join(say('valueSeparator')), last }) : last;
}

/** Any value as plain words. */
export function wordsFor(value: unknown): string {
  const counts = countNames(value);
  return counts ? listWords(counts) : isObject(value) ? readItem(value).name : String(value ?? '');
}
