import { isObject } from './input.js';
import { isUnchanged, takeSnapshot, type Snapshot } from './snapshot.js';

/** Lets many readers tell whether a value has changed, for the price of looking through it once. */
export class Stamps {
  readonly #snapshots = new WeakMap<object, Snapshot>();
  #lookedAt = new WeakSet<object>();

  /** Something that stays identical for as long as the value, and all inside it, stay the same. */
  of(value: unknown): unknown {
    if (!isObject(value)) return value;
    if (!this.#lookedAt.has(value)) {
      this.#lookedAt.add(value);
      if (!isUnchanged(this.#snapshots.get(value) ?? [], value))
        this.#snapshots.set(value, takeSnapshot(value));
    }
    return this.#snapshots.get(value);
  }

  /** Call whenever values may have changed. */
  expire(): void {
    this.#lookedAt = new WeakSet();
  }
}
