import { applyAll, rewriting, type Collection, type Entry } from '../collection.js';

function shuffled(entries: readonly Entry[], random: () => number): Entry[] {
  const order = [...entries];
  for (let last = order.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [order[last], order[other]] = [order[other]!, order[last]!];
  }
  return order;
}

/** Moves up to `count` cards from the top of a pile to a hand, shuffling in `discards` if it runs out. Returns them. */
export function drawCards(
  pile: Collection,
  hand: Collection,
  count: number,
  discards: Collection | undefined,
  random: () => number,
): Entry[] {
  const wanted = Math.max(0, Math.min(count, hand.limit - hand.entries.length));
  const reshuffles = !!discards?.entries.length && pile.entries.length < wanted;
  const left = [...pile.entries, ...(reshuffles ? shuffled(discards.entries, random) : [])];
  const drawn = left.splice(0, wanted);
  if (drawn.length) {
    applyAll([
      ...(reshuffles ? [rewriting(discards, [])] : []),
      rewriting(pile, left),
      rewriting(hand, [...hand.entries, ...drawn]),
    ]);
  }
  return drawn;
}
