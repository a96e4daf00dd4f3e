import { isObject, quote, toKeyword, toNumber } from '../../models/input.js';

export type Attributes = Record<string, unknown>;

/** Reads `key value` pairs, objects and arrays of either, in any mix. A later key wins. */
export function readAttributes(args: readonly unknown[]): Attributes {
  const attributes = Object.create(null) as Attributes;
  const rest = [...args];
  while (rest.length) {
    const key = rest.shift();
    if (Array.isArray(key)) rest.unshift(...(key as unknown[]));
    else if (isObject(key)) Object.assign(attributes, key);
    else if (typeof key !== 'string')
      throw new Error(`an attribute's name must be a string, not ${quote(key)}.`);
    else if (key.includes('='))
      throw new Error(`write ${key.replace('=', ' ')}, with a space in place of "=".`);
    else if (!rest.length)
      throw new Error(
        `the attribute "${key}" has no value, or is a value with no name. Write both, as in label "Bag" or disabled true.`,
      );
    else attributes[key.trim().toLowerCase()] = rest.shift();
  }
  return attributes;
}

/** Sets HTML attributes. `class` adds to the element's; null, undefined and a `false` switch are left off. */
export function applyAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (!/^[a-z_:][\w:.-]*$/i.test(name)) throw new Error(`"${name}" cannot be the name of an attribute.`);
    const isOff =
      value === null ||
      value === undefined ||
      (value === false && !/^(aria|data)-/.test(name)) ||
      (name === 'disabled' && (value === 0 || value === 'false'));
    if (name === 'class')
      element.classList.add(...(isOff ? [] : ([value].flat().join(' ').match(/\S+/g) ?? [])));
    else if (isOff) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
}

/** Reads a value that must be one of a few words, of which the first is the default. */
export function readKeyword<Word extends string>(
  name: string,
  value: unknown,
  words: readonly [Word, ...Word[]],
): Word {
  const word = value === undefined ? words[0] : toKeyword(value, words);
  if (!word) throw new Error(`${name} must be ${words.map(quote).join(' or ')}, not ${quote(value)}.`);
  return word;
}

/** Throws unless each of these attributes, where it is given, is a number from 0 up. */
export function checkAmounts(attributes: Attributes, ...names: string[]): Attributes {
  for (const name of names)
    if (name in attributes && !(toNumber(attributes[name]) >= 0))
      throw new Error(`${name} must be a number from 0 up, not ${quote(attributes[name])}.`);
  return attributes;
}
