import { collectionIn, entriesIn, type Collection, type Entry } from '../../models/collection.js';
import { maxItems } from '../../models/drop-rules.js';
import { isObject, messageOf } from '../../models/input.js';
import type { Lot, Side } from '../../models/move.js';
import type { Till } from '../../models/trade.js';
import { tellAuthor } from './author-note.js';
import { BindingController, type BindingHost } from './binding-controller.js';
import { requestRefresh } from './binding.js';
import { emit } from './dom.js';
import { reconcile } from './reconcile.js';

/** An element that stands for a value. */
export interface Member extends HTMLElement {
  readonly value: unknown;
  /** It stands for nothing, and so goes into no variable. */
  readonly valueless?: boolean;
  readonly quantity?: number;
  readonly counter?: Lot['counter'];
}

/** How an element shows a list. */
export interface ListView<Item extends Member> {
  path(): string | undefined;
  /** The children that stand for a value, in order. Without these two, as in a pile, no entry has an item. */
  items?(): readonly Item[];
  create?(value: unknown): Item;
  onChange?(): void;
  /** Brings an item up to date. Only a counted inventory gives a count. */
  update?(item: Item, count?: number): void;
  /** Says whether the variable is a list. Without this, the first value that it is seen to hold decides. */
  isList?(value: unknown): boolean | undefined;
}

/** A path less the `$` that it may be written with. */
export const bareName = (path?: string): string | undefined => path?.trim().replace(/^\$/, '');

/** Off the page, an element's maker is still running and can be told directly. */
export function reportError(element: HTMLElement & { bind?: string }, error: unknown): void {
  if (!element.isConnected) throw error;
  if (!emit(element, 'tw-error', messageOf(error), true)) return;
  const message = `<${element.localName}${element.bind ? ` bind="${element.bind}"` : ''}>: ${messageOf(error)}`;
  console.warn(message);
  tellAuthor(element, message);
}

/** Keeps an element's children in line with a variable, and gives moves that variable. It never writes what it shows. */
export class BoundList<Item extends Member = Member> {
  readonly binding: BindingController;
  isList?: boolean;
  /** The variable could not be shown, so its items cannot be told apart. */
  isBehind = false;
  isCounted = false;
  /** A move is writing it, and will bring the page into line afterwards. */
  isMoving = false;
  /** What a variable for one value holds when it is empty. */
  nothing?: null;
  till?: Till;
  readonly #host: BindingHost & HTMLElement;
  readonly #view: ListView<Item>;
  /** An item for each entry of the variable. `<<type>>` may have taken some off the page for now. */
  #rows: Item[] = [];
  #hasShown = false;
  /** Items that no longer stand for anything, in case whoever took them puts them back. */
  readonly #retired = new WeakSet<Item>();

  constructor(host: BindingHost & HTMLElement, view: ListView<Item>) {
    this.#host = host;
    this.#view = view;
    this.binding = new BindingController(
      host,
      () => view.path(),
      () => this.sync(),
    );
  }

  get rows(): readonly Item[] {
    return this.#rows;
  }

  get isBound(): boolean {
    return !!this.binding.store;
  }

  /** Brings the page into line with the variable, whether or not that seems to have changed. */
  sync(): void {
    if (!this.isBound || this.isMoving) return;
    this.isBehind = true;
    try {
      const value = this.#held;
      const isEmpty = value === undefined || value === null;
      this.isList = this.#view.isList?.(value) ?? this.isList ?? (isEmpty ? undefined : !!entriesIn(value));
      const { entries, isCounted } = this.#variable;
      this.isCounted = !!isCounted;
      if (this.#view.create) this.show(entries);
      this.#view.onChange?.();
      this.isBehind = false;
    } catch (error) {
      reportError(this.#host, error);
    }
  }

  /** Gives each entry an item, using again all that it can. With `replacesAll`, hand-written ones may be used or go. */
  show(entries: readonly Entry[], replacesAll = false): void {
    if (entries.length > maxItems) {
      throw new Error(
        `a container holds at most 10,000 items, but this list has ${entries.length.toLocaleString('en')}.`,
      );
    }
    if (!this.#hasShown && this.isBound) {
      // A copy arrives with the items of the original, which would pass for hand-written ones.
      if (this.#host.hasAttribute('data-filled')) for (const item of this.#items) item.remove();
      this.#hasShown = this.#host.toggleAttribute('data-filled', true);
    }
    this.removeRetired();
    const view = this.#view;
    const before = new Set(replacesAll ? this.#items : this.#rows);
    const present = this.#items.filter((item) => before.has(item));
    const values = entries.map(({ value }) => value);
    this.#rows = reconcile(this.#host, present, values, (value) => view.create!(value));
    this.#rows.forEach((item, index) => {
      before.delete(item);
      view.update?.(item, this.isCounted ? entries[index]!.count : undefined);
    });
    for (const item of before) this.#retired.add(item);
  }

  removeRetired(): void {
    for (const item of this.#items) if (this.#retired.has(item)) item.remove();
  }

  /** The variable as one end of a move, in which what arrives goes just before the item `next`, or else last. */
  side(next?: Element): Side & { members: Item[] } {
    if (!this.isBound) return { at: 0, members: [], till: this.till };
    const variable = this.#variable;
    const members = this.#members(variable);
    const place = members.indexOf(next as Item);
    const entries = members.length > this.#rows.length && this.#withNewcomers(variable, members);
    return {
      collection: entries ? { ...variable, entries } : variable,
      at: place < 0 ? (entries || variable.entries).length : place,
      members,
      till: this.till,
    };
  }

  /** Notes who a move has left in the variable, and brings the page into line. */
  settle(members: readonly Item[]): void {
    this.isMoving = false;
    if (!this.isBound) return;
    const held = this.#held;
    const shown = this.#view.create ? members.filter(({ valueless }) => !valueless) : [];
    this.#rows = this.isList ? shown : shown.filter(({ value }) => Object.is(value, held)).slice(0, 1);
    for (const item of members) this.#retired.delete(item);
    this.sync();
    this.binding.markSeen();
    requestRefresh();
  }

  /** Whether the two are views of one variable, or of one list. */
  isSameAs({ binding: other }: BoundList): boolean {
    const { binding } = this;
    const isSamePath = binding.store === other.store && bareName(binding.path) === bareName(other.path);
    return (
      this.isBound &&
      (isSamePath ||
        (!!this.isList && isObject(binding.readItems()) && binding.readItems() === other.readItems()))
    );
  }

  get #items(): readonly Item[] {
    return this.#view.items?.() ?? [];
  }

  /** Stories also write an empty slot as `""` or `false`. */
  get #held(): unknown {
    const value = this.binding.readItems();
    return this.nothing === null && (value === '' || value === false) ? null : value;
  }

  get #variable(): Collection {
    const { binding } = this;
    const isList = this.isList ?? !!entriesIn(binding.readItems());
    return collectionIn(
      { get: () => this.#held, set: (value) => binding.write(value) },
      isList,
      this.nothing,
    );
  }

  /** The rows, and the hand-written items that join them at the first move. Those cannot join a counted inventory. */
  #members({ isCounted }: Collection): Item[] {
    const items = this.#items;
    const rows = new Set(this.#rows);
    if (isCounted || items.every((item) => rows.has(item))) return this.#rows;
    const members = [...this.#rows];
    items.forEach((item, index) => {
      if (rows.has(item) || this.#retired.has(item)) return;
      members.splice(this.isList ? members.indexOf(items[index - 1]!) + 1 : members.length, 0, item);
    });
    return members;
  }

  #withNewcomers({ entries }: Collection, members: Item[]): Entry[] {
    const byRow = new Map(this.#rows.map((row, index) => [row, entries[index]]));
    return members.map((item) => byRow.get(item) ?? { value: item.value, count: 1 });
  }
}

/** An item as it takes part in a move from a side with these members. */
export function lotOf(item: Member, { members, collection }: Side & { members: readonly Member[] }): Lot {
  const index = members.indexOf(item);
  const counted = collection?.isCounted ? collection.entries[index]?.count : undefined;
  return {
    value: item.value,
    count: counted ?? Math.max(1, item.quantity ?? 1),
    index: index < 0 ? undefined : index,
    counter: item.counter,
  };
}
