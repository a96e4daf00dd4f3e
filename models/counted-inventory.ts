import { asCollection, type Collection, type Inventory } from './collection.js';
import { checkCount, countsIn, isId, isPlainObject, readCounts, readPairs, type Counts } from './counts.js';
import { maxItems } from './drop-rules.js';
import { quote } from './input.js';
import { Tagged } from './tagged.js';

export type Table = Record<string, number>;

/** What an item's definition means for counting it. */
export interface ItemRules {
  /** An inventory holds one at most. */
  unique?: boolean;
  /** Only emptying removes it. */
  permanent?: boolean;
  /** Using it spends one. */
  consumable?: boolean;
}

const mostListed = 1_000_000;

const tableOf = (counts: Counts): Table => Object.fromEntries(counts);

/** Ids and their counts, in order of arrival. A stack whose count is Infinity never runs out. */
export abstract class CountedItems extends Tagged implements Inventory {
  /** Saves record changes to this by name, so it must stay a plain object, and with `_tags` the only own property. */
  data: Table = {};

  /** The order, for when `data` cannot keep it: objects put whole-number keys first. */
  readonly #order = new Set<string>();

  /** The counts are taken as they are, whatever their definitions say. */
  constructor(counts: Iterable<[string, number]> = [], tags?: unknown) {
    super();
    this.tags = tags;
    for (const [id, count] of counts) this.#set(id, count);
  }

  abstract use(id: unknown): unknown;

  protected abstract rulesOf(id: string): ItemRules | undefined;

  /** Called once after each change, with the counts offered or removed. */
  protected abstract reportCounts(delta: Table, receiver?: CountedItems): void;

  /** Called for a count that an action leaves out. */
  protected abstract reportSkip(action: string, reason: string): void;

  /** Stories and SugarCube's history both write to `data` directly, so it decides what is held. */
  get list(): string[] {
    const keys = Object.keys(this.data);
    const ids = /^\d+$/.test(keys[0] ?? '') ? [...new Set([...this.#order, ...keys])] : keys;
    return ids.filter((id) => this.#held(id));
  }

  get table(): Table {
    return this.data;
  }

  get array(): string[] {
    if (this.length > mostListed)
      throw new Error(`${this.length} pieces are too many for an array. Use list or table.`);
    return this.list.flatMap((id) => Array<string>(this.#held(id)).fill(id));
  }

  get length(): number {
    return this.list.reduce((total, id) => total + this.#held(id), 0);
  }

  get uniqueLength(): number {
    return this.list.length;
  }

  /** Each id with its count. */
  entries(): [string, number][] {
    return this.list.map((id) => [id, this.#held(id)]);
  }

  count(id?: unknown): number {
    return id || id === 0 ? this.#held(id as string) : this.length;
  }

  has(id: unknown, count?: number): boolean {
    return this.#held(id as string) >= (count || 1);
  }

  hasAll(...ids: unknown[]): boolean {
    return ids.flat(Infinity).every((id) => this.has(id));
  }

  hasAny(...ids: unknown[]): boolean {
    return ids.flat(Infinity).some((id) => this.has(id));
  }

  /** Whether it holds at least these counts. */
  compare(set: unknown): boolean {
    return CountedItems.#entriesOf(set).every(([id, count]) => this.#held(id) >= (count as number));
  }

  isEmpty(): boolean {
    return !this.uniqueLength;
  }

  iterate(visit: (id: string, count: number) => void): this {
    for (const [id, count] of this.entries()) visit(id, count);
    return this;
  }

  pickup(...pairs: unknown[]): this {
    this.#add(this.#readPairs('pickup', pairs));
    return this;
  }

  drop(...pairs: unknown[]): this {
    this.#giveUp(this.#readPairs('drop', pairs));
    return this;
  }

  transfer(to: unknown, ...pairs: unknown[]): this {
    if (!(to instanceof CountedItems))
      throw new Error(`counted items can go only to a counted inventory, not ${quote(to)}.`);
    this.#giveUp(this.#readPairs('transfer', pairs), to);
    return this;
  }

  merge(set: unknown): Table {
    return this.#add(this.#readSet('merge', set));
  }

  unmerge(set: unknown): Table {
    return this.#giveUp(this.#readSet('unmerge', set));
  }

  empty(): this {
    const removed = new Map(this.entries());
    for (const id of removed.keys()) this.#set(id, 0);
    this.reportCounts(tableOf(removed));
    return this;
  }

  [asCollection](): Collection {
    const rulesOf = (value: unknown): ItemRules => this.rulesOf(String(value)) ?? {};
    return {
      entries: this.entries().map(([value, count]) => ({ value, count })),
      limit: maxItems,
      isCounted: true,
      inventory: { kind: 'counted', self: this },
      mostOf: (value) => (!isId(value) ? 0 : rulesOf(value).unique ? 1 : Number.MAX_SAFE_INTEGER),
      keeps: (value) => !!rulesOf(value).permanent,
      use: (value) => (rulesOf(value).consumable ? () => void this.use(value) : undefined),
      write: (entries) => {
        const counts = countsIn(entries);
        for (const id of this.list) this.#set(id, 0);
        for (const [id, count] of counts) this.#set(id, count);
      },
      report: (change, entries, receiver) =>
        this.reportCounts(
          change === 'reordered' ? {} : tableOf(countsIn(entries)),
          receiver as CountedItems | undefined,
        ),
    };
  }

  static #entriesOf(set: unknown): [string, unknown][] {
    if (set instanceof CountedItems) return set.entries();
    // Loot that is not set is none.
    if (isPlainObject(set ?? {})) return Object.entries(set ?? {});
    throw new Error(`expected a counted inventory, or counts such as { gem: 2 }, not ${quote(set)}.`);
  }

  /** Moves the counts, all or none, and returns what moved. A side that is missing has any number, and takes any. */
  static #move(counts: Counts, from?: CountedItems, to?: CountedItems): Counts {
    const steps = [...counts].map(([id, count]) => {
      const [giver, receiver] = count > 0 ? [from, to] : [to, from];
      const { unique, permanent } = (from ?? to)!.rulesOf(id) ?? {};
      const taken = giver && permanent ? 0 : Math.min(Math.abs(count), giver ? giver.#held(id) : Infinity);
      if (receiver && receiver !== giver && !unique) checkCount(id, receiver.#held(id) + taken);
      return { id, giver, receiver, unique, taken, sign: Math.sign(count) };
    });
    const moved: Counts = new Map();
    for (const { id, giver, receiver, unique, taken, sign } of steps) {
      if (!taken) continue;
      if (giver) giver.#set(id, taken < Infinity ? giver.#held(id) - taken : 0);
      if (receiver) receiver.#set(id, unique ? receiver.#held(id) || 1 : receiver.#held(id) + taken);
      moved.set(id, sign * taken);
    }
    return moved;
  }

  #readPairs(action: string, pairs: unknown[]): Counts {
    return readPairs(pairs, (reason) => this.reportSkip(action, reason));
  }

  #readSet(action: string, set: unknown): Counts {
    return readCounts(CountedItems.#entriesOf(set), (reason) => this.reportSkip(action, reason));
  }

  #add(counts: Counts): Table {
    CountedItems.#move(counts, undefined, this);
    this.reportCounts(tableOf(counts));
    return tableOf(counts);
  }

  #giveUp(counts: Counts, to?: CountedItems): Table {
    const removed = CountedItems.#move(counts, this, to);
    this.reportCounts(tableOf(removed), to);
    return tableOf(removed);
  }

  #held(id: string): number {
    return Object.hasOwn(this.data, id) && this.data[id]! > 0 ? this.data[id]! : 0;
  }

  #set(id: string, count: number): void {
    if (!count || !this.#held(id)) this.#order.delete(id);
    if (!count) return void delete this.data[id];
    this.#order.add(id);
    // Assigning would do nothing for the id `__proto__`.
    Object.defineProperty(this.data, id, {
      value: count,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}
