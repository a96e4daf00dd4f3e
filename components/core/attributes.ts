import { quote, toKeyword, toNumber } from '../../models/input.js';
import { tellAuthor } from './author-note.js';

// A bad attribute warns, naming the element and the value, and falls back to the default.

/** The attribute that takes a variable in place of a number. */
const binders: Record<string, string | undefined> = {
  value: 'bind',
  stat: 'bind',
  max: 'bind-max',
  target: 'bind-target',
};

export function warnOfAttribute(tag: string, name: string, value: unknown, expected: string): void {
  const text = String(value);
  const hint = text[0] === '$' && binders[name] ? ` For a variable, write ${binders[name]}="${text}".` : '';
  const message = `<${tag}>: ${name} must be ${expected}, not ${quote(value)}.${hint}`;
  console.warn(message);
  // A converter is not told its element, which is not yet on the page either.
  setTimeout(() => {
    const element = document.querySelector(`${tag}[${name}="${CSS.escape(text)}"]`);
    if (element) tellAuthor(element, message);
  });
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
