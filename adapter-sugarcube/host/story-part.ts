// SugarCube copies every variable each turn, so a reference to part of one goes stale. This finds it again.
import { isObject } from '../../models/input.js';
import { memberOf, readAt, writeAt } from '../../models/members.js';
import type { Variables } from './paths.js';

/** For each variable's value, the keys to every object inside it. It lasts until the running code has finished. */
let indexes: Map<unknown, Map<unknown, unknown[]>> | undefined;

function indexOf(root: unknown): Map<unknown, unknown[]> {
  if (!indexes) queueMicrotask(() => (indexes = undefined));
  const index = (indexes ??= new Map()).get(root) as Map<unknown, unknown[]> | undefined;
  if (index) return index;
  const found = new Map<unknown, unknown[]>([[root, []]]);
  for (const [holder, keys] of found) {
    if (!isObject(holder) || holder instanceof EventTarget) continue;
    for (const key of holder instanceof Map ? holder.keys() : Object.keys(holder)) {
      const member = memberOf(holder, key);
      if (isObject(member) && !found.has(member)) found.set(member, [...keys, key]);
    }
  }
  indexes.set(root, found);
  return found;
}

/** A value that may be part of a story variable. If it is, it stands for that place from then on. */
export class StoryPart {
  #value: unknown;
  #variables: Variables;
  #keys?: unknown[];
  /** The variables to look in, likeliest first. */
  readonly #names: (variables: Variables) => string[];

  constructor(value: unknown, variables: Variables, names: (variables: Variables) => string[]) {
    this.#value = value;
    this.#variables = variables;
    this.#names = names;
    this.#keys = this.#find();
  }

  get isInStory(): boolean {
    return !!this.#keys;
  }

  get value(): unknown {
    const isNewTurn = this.#variables !== State.variables;
    if (isNewTurn) this.#keys = this.#find() ?? this.#keys;
    this.#variables = State.variables;
    const keys = this.#keys;
    const there = keys ? readAt(State.variables, keys) : this.#value;
    if (isNewTurn || there === this.#value) return (this.#value = there);
    // Within a turn it may have moved, as in a sort, or left its list. Otherwise it has been replaced.
    const hasLeft =
      isObject(this.#value) &&
      !Array.isArray(this.#value) &&
      Array.isArray(readAt(State.variables, keys!.slice(0, -1)));
    this.#keys = this.#find();
    if (this.#keys || hasLeft) return this.#value;
    this.#keys = keys;
    return (this.#value = there);
  }

  /** Puts another value in its place in the story. */
  replace(value: unknown): void {
    writeAt(State.variables, this.#keys!, (this.#value = value));
  }

  #find(isRetry = false): unknown[] | undefined {
    const [value, variables] = [this.#value, this.#variables];
    if (!isObject(value)) return;
    for (const name of this.#names(variables)) {
      const keys = isObject(variables[name]) && indexOf(variables[name]).get(value);
      if (!keys) continue;
      if (readAt(variables[name], keys) === value) return [name, ...keys];
      indexes?.clear();
      if (!isRetry) return this.#find(true);
    }
  }
}
