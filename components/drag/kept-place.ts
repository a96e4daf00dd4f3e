// Keeps the items that are in no variable: those written by hand, pieces of stacks, and any in an unbound container.
import { isObject } from '../../models/input.js';
import type { Member } from '../core/bound-list.js';
import { createElement, setAttribute } from '../core/dom.js';
import { readItem } from '../core/items.js';
import { keepProgress, kept, type Keeper } from '../core/progress.js';
import { shared } from '../core/shared.js';

export interface Item extends Member {
  origin?: Element;
  piece(value: unknown): Item;
}

/** A container, or the spot where an item was written outside any. */
export interface Place {
  name: string;
  anchor: Element | Comment;
  items(): readonly Item[];
  /** The items that stand for a variable's entries. */
  rows(): readonly Item[];
  /** Makes an item for a value, as the place does for its variable's. */
  create?(value: unknown): Item;
  /** Adds an item after all the others. */
  append(item: Item): void;
}

/** A place's key, and for a hand-written item its name there. */
type Source = [place: string, name?: string];

interface Entry {
  at: number;
  from?: Source;
  /** It is the hand-written item itself, and no piece of it. */
  isWhole?: true;
  value?: unknown;
  quantity?: string;
  /** For making do, where its source is not on the page. */
  text?: string;
}

interface Note {
  /** The hand-written items that have gone (false), or how much is left of them. */
  left: [name: string, quantity: string | false][];
  items: Entry[];
}

/** Where each container, hand-written item and restored item is from. */
const sources = shared('item sources', () => new WeakMap<Element, Source | undefined>());
const places = shared('kept places', () => new WeakMap<Element, KeptPlace>());

const quantityOf = (item: Item): string | undefined => item.getAttribute('quantity') ?? undefined;

const sourceOf = (item?: Element): Source | undefined =>
  item && (sources.get(item) ?? sourceOf((item as Item).origin));

function lookUp([key, name]: Source = ['']): { place?: KeptPlace; written?: Item } {
  const place = kept.progress?.find(key) as KeptPlace | undefined;
  return { place, written: name ? place?.written.get(name)?.item : undefined };
}

/** A note leaves out what is undefined, which a story format would save at length. */
const defined = <Data extends object>(data: Data): Data =>
  Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)) as Data;

export class KeptPlace implements Keeper<Note> {
  readonly name: string;
  readonly anchor: Node;
  readonly written = new Map<string, { item: Item; quantity?: string }>();
  readonly #place: Place;
  readonly #key?: string;
  readonly #namesakes = new Map<string, number>();
  /** What is left of hand-written items that have yet to reach the page, as in text that is typed out. */
  #awaited = new Map<string, string | false>();

  constructor(place: Place) {
    ({ name: this.name, anchor: this.anchor } = this.#place = place);
    this.#key = keepProgress(this);
    if (place.anchor instanceof Comment) return;
    places.set(place.anchor, this);
    sources.set(place.anchor, this.#key ? [this.#key] : undefined);
  }

  addWritten(item: Item): void {
    const text = nameOf(item);
    const count = this.#namesakes.get(text) ?? 0;
    const name = `${text}#${count}`;
    this.#namesakes.set(text, count + 1);
    this.written.set(name, { item, quantity: quantityOf(item) });
    sources.set(item, this.#key ? [this.#key, name] : undefined);
    if (this.#awaited.has(name)) queueMicrotask(() => this.#reduce(name));
  }

  note(): Note | undefined {
    const rows = new Set(this.#place.rows());
    const items = this.#place.items();
    const loose = new Set(items.filter((item) => !rows.has(item)));
    const written = [...this.written];
    const left = [...this.#awaited];
    for (const [name, { item, quantity }] of written)
      if (!loose.has(item)) left.push([name, false]);
      else if (quantityOf(item) !== quantity) left.push([name, quantityOf(item)!]);
    if (!left.length && [...loose].every((item, index) => item === written[index]?.[1].item)) return;
    return { left, items: items.flatMap((item, at) => (loose.has(item) ? entryFor(item, at) : [])) };
  }

  restore({ left, items }: Note): void {
    const place = this.#place;
    this.#awaited = new Map(left);
    for (const [name] of left) this.#reduce(name);
    const order = [...place.rows()];
    for (const entry of items) {
      const isAwaited = entry.isWhole && entry.from?.[0] === this.#key && !lookUp(entry.from).written;
      if (!isAwaited) order.splice(entry.at, 0, itemFor(entry));
    }
    const present = place.items();
    if (order.some((item, index) => item !== present[index])) for (const item of order) place.append(item);
  }

  create(value: unknown): Item | undefined {
    return this.#place.create?.(value);
  }

  #reduce(name: string): void {
    const [item, quantity] = [this.written.get(name)?.item, this.#awaited.get(name)];
    if (!item) return;
    this.#awaited.delete(name);
    if (quantity) item.setAttribute('quantity', quantity);
    // Another place may have claimed it already.
    else if (this.#place.items().includes(item)) item.remove();
  }
}

const nameOf = (item: Item): string =>
  (typeof item.value === 'string' ? item.value : item.textContent).trim().slice(0, 40);

function entryFor(item: Item, at: number): Entry {
  const { value } = item;
  const from = sourceOf(item);
  const { written } = lookUp(from);
  return defined({
    at,
    from,
    isWhole: item === written || undefined,
    // What a story writes into an item need not be something that can be saved.
    value: item.valueless || (isObject(value) && value === written?.value) ? undefined : value,
    quantity: quantityOf(item),
    text: item.textContent.trim() === value ? undefined : item.textContent.trim(),
  });
}

function itemFor(entry: Entry): Item {
  const { from, isWhole, quantity, text } = entry;
  const { place, written } = lookUp(from);
  const value = entry.value ?? written?.value;
  const item: Item =
    (isWhole ? written : written?.piece(value)) ??
    (from?.[1] ? undefined : place?.create(value)) ??
    Object.assign(createElement('tw-drag' as 'div', {}, text || readItem(value).name), {
      value,
      valueless: value === undefined,
    } as Item);
  sources.set(item, from);
  setAttribute(item, 'quantity', quantity);
  return item;
}

export const isKeptPlace = (element: Element): boolean => places.has(element);

/** Call as an item reaches the page, with its container if it has one. */
export function keepIfWritten(item: Item, container?: Element): void {
  if (!kept.progress || item.origin || sources.has(item)) return;
  if (container) return places.get(container)?.addWritten(item);
  // A swap leaves another item just where this one was.
  const anchor = new Comment();
  item.after(anchor);
  new KeptPlace({
    name: `item ${nameOf(item)}`,
    anchor,
    items: () => (anchor.previousSibling?.nodeName === 'TW-DRAG' ? [anchor.previousSibling as Item] : []),
    rows: () => [],
    append: (other) => anchor.before(other),
  }).addWritten(item);
}
