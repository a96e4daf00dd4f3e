// What holds items, as a move sees it: an array, one value, or an inventory.
import { maxItems } from './drop-rules.js';
import { isObject } from './input.js';

/** A value, and how many there are of it. Only a counted collection has counts other than 1. */
export interface Entry {
  value: unknown;
  count: number;
}

export interface Collection {
  readonly entries: readonly Entry[];
  /** The most entries that it can save. */
  readonly limit: number;
  /** Equal values are one entry, whose count is saved. */
  readonly isCounted?: boolean;
  /** The most that it can hold of a value. */
  mostOf?(value: unknown): number;
  /** Whether it will not part with a value. */
  keeps?(value: unknown): boolean;
  /** If the value can be used up, a function that uses one. */
  use?(value: unknown): (() => void) | undefined;
  /** Replaces its entries, telling no one. It throws if it cannot. */
  write(entries: readonly Entry[]): void;
  /** An inventory has events, and reports a transfer once, from the giver, if both sides are of its kind. */
  readonly inventory?: { kind: string; self: object };
  /** Called once a move is complete. */
  report?(change: 'gave' | 'got' | 'reordered', entries: readonly Entry[], receiver?: object): void;
}

/** The method by which an inventory gives its `Collection`. A registered symbol is the same in every pasted file. */
export const asCollection: unique symbol = Symbol.for('twine-kit.asCollection');

export interface Inventory {
  [asCollection](): Collection;
}

export const isInventory = (value: unknown): value is Inventory => isObject(value) && asCollection in value;

export const entriesOf = (values: readonly unknown[]): Entry[] =>
  Array.from(values, (value) => ({ value, count: 1 }));

export const valuesOf = (entries: readonly Entry[]): unknown[] => entries.map(({ value }) => value);

/** The entries of an array or an inventory. */
export const entriesIn = (value: unknown): readonly Entry[] | undefined =>
  Array.isArray(value) ? entriesOf(value) : isInventory(value) ? value[asCollection]().entries : undefined;

/** The members of an array or an inventory. A stack is one member. */
export const listIn = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) ? value : isInventory(value) ? valuesOf(value[asCollection]().entries) : undefined;

/** Somewhere that a value is kept. */
export interface Variable {
  get(): unknown;
  set(value: unknown): void;
}

/** A variable as a collection. Unless it is a list it holds one value, or else `nothing`. A list gets a new array. */
export function collectionIn(variable: Variable, isList: boolean, nothing?: null): Collection {
  const held = variable.get();
  if (isList && isInventory(held)) return held[asCollection]();
  const isEmpty = held === undefined || held === null;
  return {
    entries: entriesOf(isEmpty ? [] : isList && Array.isArray(held) ? held : [held]),
    limit: isList ? maxItems : 1,
    write: (entries) => variable.set(isList ? valuesOf(entries) : entries[0] ? entries[0].value : nothing),
  };
}

/** A change, and how to take it back. */
export type Step = [apply: () => void, undo: () => void];

export const rewriting = (collection: Collection, entries: readonly Entry[]): Step => [
  () => collection.write(entries),
  () => collection.write(collection.entries),
];

/** Makes every change, or else none. */
export function applyAll(steps: readonly Step[]): void {
  const done: Step[] = [];
  try {
    for (const step of steps) {
      step[0]();
      done.unshift(step);
    }
  } catch (error) {
    for (const [, undo] of done) undo();
    throw error;
  }
}
