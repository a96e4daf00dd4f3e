import { quote, toKeyword, toNumber } from '../../models/input.js';

// A bad attribute warns, naming the element and the value, and falls back to the default.

export function warnOfAttribute(tag: string, name: string, value: unknown, expected: string): void {
  console.warn(`<${tag}>: ${name} must be ${expected}, not ${quote(value)}.`);
}

export type Converter<T> = (value: string | null) => T;

/** A converter for a finite number that is at least `min`. */
export function numberAttribute<Fallback>(
  tag: string,
  name: string,
  fallback: Fallback,
  min = -Infinity,
): Converter<number | Fallback> {
  return (value) => {
    const number = toNumber(value);
    if (Number.isFinite(number) && number >= min) return number;
    if (value !== null)
      warnOfAttribute(tag, name, value, min > -Infinity ? `a number from ${min} up` : 'a number');
    return fallback;
  };
}

/** A converter for one of a few words, of which the first is the default. */
export function keywordAttribute<Word extends string>(
  tag: string,
  name: string,
  words: readonly [Word, ...Word[]],
): Converter<Word> {
  return (value) => {
    const word = toKeyword(value, words);
    if (!word && value !== null) warnOfAttribute(tag, name, value, `one of ${words.join(', ')}`);
    return word ?? words[0];
  };
}

/** A converter for a switch, which may also be written `="true"` or `="false"`. */
export const switchAttribute: Converter<boolean> = (value) => value !== null && !toKeyword(value, ['false']);
