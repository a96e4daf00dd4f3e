// Copying and comparing the values of persistent objects' properties.
import { isObject } from '../input.js';

export const persistentMark = Symbol();

export const isPersistent = (value: unknown): boolean => isObject(value) && persistentMark in value;

/** A value that can be changed in place. */
export const isMutable = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !isPersistent(value);

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value) as object | null);

const partsOf = (value: object): unknown[] =>
  value instanceof Map || value instanceof Set || Array.isArray(value)
    ? [...(value as Iterable<unknown>)]
    : value instanceof Date
      ? [+value]
      : Object.entries(value);

/** Whether a value could be saved and loaded as it is. */
export function isData(value: unknown, parents: unknown[] = []): boolean {
  if (!isMutable(value)) return !['function', 'symbol'].includes(typeof value);
  const isContainer =
    isPlainObject(value) || [Array, Map, Set, Date].some((type) => (value as object) instanceof type);
  return (
    isContainer &&
    !parents.includes(value) &&
    partsOf(value).every((part) => isData(part, [...parents, value]))
  );
}

export function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isMutable(a) || !isMutable(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [first, second] = [partsOf(a), partsOf(b)];
  return first.length === second.length && first.every((part, index) => isEqual(part, second[index]));
}
