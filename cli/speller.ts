import { nearestWord } from '../models/did-you-mean.js';
import { addTo } from './collections.js';

const indexedLetters = 16;
const lookupsBeforeIndexing = 20;
// The index cannot tell apart long names that begin alike. After so many searches of a crowd, a typo gets no hint.
const crowd = 100;
const mostCrowdedLookups = 20;

/** What is left of a word after up to two deletions. Words within two edits have one of these in common. */
function shortenings(word: string): Set<string> {
  const start = word.slice(0, indexedLetters).toLowerCase();
  const found = new Set([start]);
  for (let first = 0; first < start.length; first++) {
    const shorter = start.slice(0, first) + start.slice(first + 1);
    found.add(shorter);
    for (let second = first; second < shorter.length; second++) {
      found.add(shorter.slice(0, second) + shorter.slice(second + 1));
    }
  }
  return found;
}

/** Finds the nearest of many words, without comparing thousands of typos with every one of them. */
export class Speller {
  readonly #words: string[];
  readonly #answers = new Map<string, string | undefined>();
  #index?: Map<string, string[]>;
  #crowdedLookups = 0;

  constructor(words: Iterable<string>) {
    this.#words = [...words].sort();
  }

  nearest(word: string): string | undefined {
    if (!this.#answers.has(word)) this.#answers.set(word, nearestWord(word, this.#candidates(word)));
    return this.#answers.get(word);
  }

  #candidates(word: string): string[] {
    if (this.#answers.size < lookupsBeforeIndexing) return this.#words;
    if (!this.#index) {
      this.#index = new Map();
      for (const known of this.#words) for (const key of shortenings(known)) addTo(this.#index, key, known);
    }
    const lists = [...shortenings(word)].map((key) => this.#index!.get(key) ?? []);
    const isCrowded = word.length > indexedLetters && lists.some(({ length }) => length > crowd);
    if (isCrowded && ++this.#crowdedLookups > mostCrowdedLookups) return [];
    return [...new Set(lists.flat())].sort();
  }
}

const withoutDigits = (word: string): string => word.replace(/\d+/g, '');

/** Whether a word that may well be sound is more likely a slip for the nearest one. `key2` beside `key1` is not. */
export const isSlipFor = (word: string, nearest: string | undefined): boolean =>
  nearest !== undefined && withoutDigits(nearest) !== withoutDigits(word);
