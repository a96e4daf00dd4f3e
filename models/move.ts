// A move is a value. It is judged, and then applied to both collections or to neither.
import { applyAll, rewriting, type Collection, type Entry, type Step } from './collection.js';
import type { Refusal } from './drop-rules.js';
import { copyOf, readAt, writeAt } from './members.js';
import { moneyIn, tidy, type Till } from './trade.js';

/** An item or a stack that takes part in a move. */
export interface Lot extends Entry {
  /** Its place among its collection's entries. It has none if no variable holds it. */
  index?: number;
  /** Where the value keeps the stack's count, and whether that is changed in the value itself or in a copy. */
  counter?: { keys: readonly string[]; inPlace: boolean };
}

/** One end of a move. With no collection, what arrives there is not saved. */
export interface Side {
  collection?: Collection;
  /** Where what arrives is put, among the entries as they are now. */
  at: number;
  till?: Till;
}

export interface Move {
  from: Side;
  to: Side;
  /** Absent for an item that stands for no value. */
  lot?: Lot;
  /** How many of the lot go. */
  count: number;
  /** What it pushes out. These are destroyed, unless they are sent back. */
  displaced: readonly Lot[];
  sendsBack: boolean;
}

export interface Objection {
  refusal: Refusal;
  why?: 'permanent' | 'unique' | 'single' | 'unpriced' | 'unwanted' | 'unaffordable';
  /** The value that it is about. */
  value: unknown;
  cost?: number;
  money?: number;
}

/** A collection's entries as a move would leave them. */
class Draft {
  readonly side: Side;
  readonly steps: Step[] = [];
  readonly gave: Entry[] = [];
  readonly got: Entry[] = [];
  /** What the player gains by this side's trades. */
  earned = 0;
  objection?: Objection;
  readonly #original: Entry[];
  #entries: Entry[];

  constructor(side: Side) {
    this.side = side;
    this.#original = side.collection?.entries.map((entry) => ({ ...entry })) ?? [];
    this.#entries = this.#original;
  }

  get entries(): Entry[] {
    return this.#entries.filter(({ count }) => count > 0);
  }

  /** Takes out some of a lot, and returns the value that they have by themselves. */
  give({ value, count: held, index, counter }: Lot, count: number): unknown {
    const { collection } = this.side;
    const entry = this.#original[index ?? -1];
    if (entry && collection?.keeps?.(value)) this.#object('forbiddendrop', 'permanent', value);
    this.#trade('asks', value, -count);
    if (entry && (collection?.isCounted || count >= held)) {
      entry.count = count >= held ? 0 : held - count;
      this.gave.push({ value, count: collection?.isCounted ? count : 1 });
    }
    if (!counter || count >= held) return value;
    const counting = (left: number): unknown => {
      const copy = copyOf(value);
      writeAt(copy, counter.keys, left);
      return copy;
    };
    const before = readAt(value, counter.keys);
    if (held < Infinity && counter.inPlace)
      this.steps.push([
        () => writeAt(value, counter.keys, held - count),
        () => writeAt(value, counter.keys, before),
      ]);
    else if (held < Infinity && entry) entry.value = counting(held - count);
    return counting(count);
  }

  /** Puts in `count` of a value. A list gives each its own entry, unless they `stayTogether`. */
  get(value: unknown, count: number, stayTogether: boolean): void {
    const { collection, at } = this.side;
    this.#trade('pays', value, count);
    if (!collection) return;
    const added = collection.isCounted || !stayTogether ? count : 1;
    const stack = collection.isCounted ? this.#entries.find((entry) => entry.value === value) : undefined;
    const most = collection.mostOf?.(value) ?? Infinity;
    const needed = stack ? 0 : collection.isCounted ? 1 : added;
    if ((stack?.count ?? 0) + added > most && stack?.count !== Infinity)
      return this.#object(most ? 'nospace' : 'wrongtype', most === 1 ? 'unique' : undefined, value);
    if (this.entries.length + needed > collection.limit)
      return this.#object('nospace', collection.limit === 1 ? 'single' : undefined, value);
    this.got.push({ value, count: added });
    if (stack) stack.count += added;
    const arrivals = Array.from({ length: needed }, () => ({
      value,
      count: collection.isCounted ? added : 1,
    }));
    this.#entries = [...this.#entries.slice(0, at), ...arrivals, ...this.#entries.slice(at)];
  }

  #trade(kind: 'asks' | 'pays', value: unknown, count: number): void {
    const { till } = this.side;
    const price = till?.[kind](value);
    if (price) this.earned += price * count;
    else if (till && price === undefined)
      this.#object('badcondition', kind === 'asks' ? 'unpriced' : 'unwanted', value);
  }

  #object(refusal: Refusal, why: Objection['why'], value: unknown): void {
    this.objection ??= { refusal, why, value };
  }
}

interface Plan {
  giver: Draft;
  taker: Draft;
  /** The value that arrives, which for a piece of a stack may be a copy. */
  value: unknown;
  objection?: Objection;
}

function plan({ from, to, lot, count, displaced, sendsBack }: Move): Plan {
  const [giver, taker] = [new Draft(from), new Draft(to)];
  const value = lot && giver.give(lot, count);
  for (const other of displaced) taker.give(other, other.count);
  if (lot) taker.get(value, count, !from.collection?.isCounted);
  if (sendsBack)
    for (const other of displaced) giver.get(other.value, other.count, !to.collection?.isCounted);
  let objection = giver.objection ?? taker.objection;
  for (const { side, earned } of [giver, taker]) {
    const money = side.till && moneyIn(side.till);
    if (side.till && (Number.isNaN(money) || (earned < 0 && tidy(money! + earned) < 0)))
      objection ??= { refusal: 'badcondition', why: 'unaffordable', value, cost: tidy(-earned), money };
  }
  return { giver, taker, value, objection };
}

/** Why the collections cannot take the move, if they cannot. */
export const judgeMove = (move: Move): Objection | undefined => plan(move).objection;

/** The most of the move's lot that could go, and at least one. `room` is how many there is space for. */
export function mostThatFit({ from, to, lot }: Move, room = Infinity): number {
  const { collection } = to;
  const price = from.till?.asks(lot?.value);
  const held = collection?.entries.find(({ value }) => value === lot?.value)?.count ?? 0;
  const stock = lot?.count ?? 1;
  const most = Math.min(
    // Nothing but money bounds an endless stack.
    stock === Infinity && !price ? 1 : stock,
    room,
    price ? tidy(moneyIn(from.till!) / price) : Infinity,
    collection && !collection.isCounted ? collection.limit - collection.entries.length : Infinity,
    held < Infinity ? (collection?.mostOf?.(lot?.value) ?? Infinity) - held : Infinity,
  );
  return Math.max(1, Math.floor(most) || 1);
}

function report(giver: Draft, taker: Draft, isDelivered: boolean): void {
  const [from, to] = [giver.side.collection, taker.side.collection];
  const isTransfer =
    isDelivered && giver.gave.length && from?.inventory && from.inventory.kind === to?.inventory?.kind;
  if (giver.gave.length) from?.report?.('gave', giver.gave, isTransfer ? to.inventory.self : undefined);
  if (taker.got.length && !isTransfer) to?.report?.('got', taker.got);
}

/**
 * Writes both collections and any purse, or throws and writes nothing. Returns the value that arrived, and a
 * function that fires the inventories' events. Set `takerFirst` if the taker is found through the giver.
 */
export function applyMove(move: Move, takerFirst = false): { value: unknown; report: () => void } {
  const { giver, taker, value, objection } = plan(move);
  if (objection) throw new Error(`the move is refused: ${objection.why ?? objection.refusal}.`);
  applyAll(
    (takerFirst ? [taker, giver] : [giver, taker]).flatMap(
      ({ side: { collection, till }, entries, steps, earned }) => {
        const before = till?.purse.get();
        const paying: Step = [
          () => till!.purse.set(tidy(moneyIn(till!) + earned)),
          () => till!.purse.set(before),
        ];
        return [
          ...steps,
          ...(collection ? [rewriting(collection, entries)] : []),
          ...(earned ? [paying] : []),
        ];
      },
    ),
  );
  return {
    value,
    report() {
      report(giver, taker, true);
      report(taker, giver, move.sendsBack);
    },
  };
}

/** The members of a list once the one at `from` has gone before or after the one at `to`, or changed places with it. */
export function reordered<Member>(
  members: readonly Member[],
  from: number,
  to: number,
  how: 'before' | 'after' | 'swap',
): Member[] {
  const order = [...members];
  if (how === 'swap') [order[from], order[to]] = [members[to]!, members[from]!];
  else if (from !== to) order.splice(to + +(how === 'after') - +(from < to), 0, ...order.splice(from, 1));
  return order;
}
