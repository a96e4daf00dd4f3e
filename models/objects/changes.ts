import { isEqual, isMutable } from './data.js';

/**
 * What is saved: for each `#id`, the properties that were set (`=name`) or deleted (`-name`). The prefixes keep
 * names such as `__proto__` and `hasOwnProperty` away from the story format's own copying and comparing.
 */
export type StoredChanges = Record<string, Record<string, unknown> | undefined>;

export interface ChangeStore {
  /** Today's story state. It is another object after each turn, Back or load. */
  state(): object;
  /** The changes in a state. They are made only if `create` is true. */
  changesIn(state: object, create: boolean): StoredChanges | undefined;
  copy<Value>(value: Value): Value;
}

/** The value of a property that does not exist. */
export const absent = Symbol('absent');

interface Loan {
  id: string;
  key: string;
  value: unknown;
  base: unknown;
}

/** The differences between objects and their definitions. `base` is always what the definition gives. */
export class Changes {
  readonly #store: ChangeStore;
  /** Arrays and the like that story code holds, and may have changed in place. */
  readonly #loans = new Map<string, Loan>();
  #state: object = {};

  constructor(store: ChangeStore) {
    this.#store = store;
  }

  /** The changed properties of an object, as stored. */
  of(id: string): Record<string, unknown> | undefined {
    const state = this.#store.state();
    if (state !== this.#state) this.#loans.clear();
    return this.#store.changesIn((this.#state = state), false)?.[`#${id}`];
  }

  read(id: string, key: string, base: unknown): unknown {
    const changed = this.of(id);
    if (changed?.[`-${key}`]) return absent;
    const isChanged = !!changed && `=${key}` in changed;
    const value = isChanged ? changed[`=${key}`] : base;
    if (!isMutable(value)) return value;
    const place = `${id}\n${key}`;
    if (!this.#loans.has(place))
      this.#loans.set(place, { id, key, base, value: isChanged ? value : this.#store.copy(value) });
    return this.#loans.get(place)!.value;
  }

  write(id: string, key: string, value: unknown, base: unknown): void {
    this.of(id);
    const loan = { id, key, value, base };
    if (isMutable(value)) this.#loans.set(`${id}\n${key}`, loan);
    else this.#loans.delete(`${id}\n${key}`);
    this.#record(loan);
  }

  /** Records what has been changed in place. Call it before the state is copied for the next turn. */
  commit(): void {
    for (const loan of this.#loans.values()) this.#record(loan);
  }

  /** Call it when the stored changes have been rewritten from outside. */
  forget(): void {
    this.#loans.clear();
  }

  #record({ id, key, value, base }: Loan): void {
    const differs = !isEqual(value, base);
    const all = this.#store.changesIn(this.#state, differs);
    const changed = differs ? (all![`#${id}`] ??= {}) : all?.[`#${id}`];
    if (!changed) return;
    if (differs && value !== absent) changed[`=${key}`] = value;
    else delete changed[`=${key}`];
    if (differs && value === absent) changed[`-${key}`] = true;
    else delete changed[`-${key}`];
    if (!Object.keys(changed).length) delete all![`#${id}`];
  }
}
