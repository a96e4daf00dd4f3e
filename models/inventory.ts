import { asCollection, entriesOf, valuesOf, type Collection, type Inventory } from './collection.js';
import { maxItems } from './drop-rules.js';

export type ChangeKind = 'pickup' | 'drop' | 'transfer' | 'sort';

export const flatten = (items: unknown[]): unknown[] => items.flat(Infinity);

/** Exact, except that a persistent object equals any other with its id. */
const isSame = (a: unknown, b: unknown): boolean =>
  a === b || !!(a as { equals?: (other: unknown) => boolean } | undefined)?.equals?.(b);

const indexIn = (items: unknown[], item: unknown): number => items.findIndex((held) => isSame(item, held));

/** The items that `held` lacks, each once. */
export function newItems(items: unknown[], held: unknown[] = []): unknown[] {
  const fresh: unknown[] = [];
  for (const item of items) if (indexIn(held, item) < 0 && indexIn(fresh, item) < 0) fresh.push(item);
  return fresh;
}

/** An ordered list of items, which may repeat. Every method takes any mix of items and arrays. */
export abstract class ItemList implements Inventory {
  /** Saves record changes to this by name, so it must stay a plain array and the only own property. */
  inv: unknown[] = [];

  /** Called after each change. */
  abstract report(kind: ChangeKind, moved: unknown[] | null, receiver?: ItemList): void;

  pickUp(...given: unknown[]): this {
    let items = flatten(given);
    if (!items.length) return this;
    if (items[0] === 'unique') items = newItems(items.slice(1), this.inv);
    for (const item of items) this.inv.push(item);
    this.report('pickup', items);
    return this;
  }

  drop(...given: unknown[]): this {
    if (flatten(given).length) this.#giveUp(this.#remove(given));
    return this;
  }

  empty(): this {
    this.#giveUp(this.inv.splice(0));
    return this;
  }

  transfer(to: unknown, ...given: unknown[]): this {
    const moved = to instanceof ItemList ? this.#remove(given) : [];
    if (moved.length) this.#giveUp(moved, to as ItemList);
    return this;
  }

  /** Drops or transfers one particular copy. */
  giveUpAt(index: number, to?: ItemList): void {
    this.#giveUp(this.inv.splice(index, 1), to);
  }

  sort(): this {
    this.inv.sort();
    this.report('sort', null);
    return this;
  }

  has(...given: unknown[]): boolean {
    return flatten(given).some((item) => indexIn(this.inv, item) >= 0);
  }

  hasAll(...given: unknown[]): boolean {
    const items = flatten(given);
    return items.length > 0 && items.every((item) => indexIn(this.inv, item) >= 0);
  }

  /** The copies of a text or an object; given anything else, the total. */
  count(item?: unknown): number {
    return item && ['string', 'object'].includes(typeof item)
      ? this.inv.filter((held) => isSame(item, held)).length
      : this.inv.length;
  }

  isEmpty(): boolean {
    return !this.inv.length;
  }

  toArray(): unknown[] {
    return this.inv;
  }

  [asCollection](): Collection {
    return {
      entries: entriesOf(this.inv),
      limit: maxItems,
      inventory: { kind: 'list', self: this },
      write: (entries) => void this.inv.splice(0, Infinity, ...valuesOf(entries)),
      report: (change, entries, receiver) => {
        const moved = entries.flatMap(({ value, count }) => Array<unknown>(count).fill(value));
        if (change === 'reordered') this.report('sort', null);
        else if (change === 'got') this.report('pickup', moved);
        else this.report(receiver ? 'transfer' : 'drop', moved, receiver as ItemList | undefined);
      },
    };
  }

  /** Removes the first copy of each item, once for each mention. */
  #remove(given: unknown[]): unknown[] {
    return flatten(given).flatMap((item) => {
      const index = indexIn(this.inv, item);
      return index < 0 ? [] : this.inv.splice(index, 1);
    });
  }

  #giveUp(items: unknown[], to?: ItemList): void {
    for (const item of items) to?.inv.push(item);
    this.report(to ? 'transfer' : 'drop', items, to);
  }
}
