import { isObject } from './input.js';

/** The method by which a move rewrites a collection in place. A registered symbol is the same in every pasted file. */
export const replaceItems: unique symbol = Symbol.for('twine-kit.replaceItems');

/** A list that is more than an array, such as an inventory. Bound to a container, it stays what it is. */
export interface Collection {
  toArray(): unknown[];
  [replaceItems](items: unknown[]): void;
}

export const isCollection = (value: unknown): value is Collection => isObject(value) && replaceItems in value;

/** The members of an array or a collection. */
export const listIn = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? value : isCollection(value) ? value.toArray() : undefined;
