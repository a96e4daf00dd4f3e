export const priorities = ['normal', 'important', 'urgent'] as const;
export type Priority = (typeof priorities)[number];

export type Random = () => number;

/** How members are drawn. */
export interface Draw<Member> {
  random: Random;
  /** Keeps the members in the order given. Otherwise they are in the order drawn. */
  ordered?: unknown;
  /** Without it, all are equally likely. */
  weightOf?: (member: Member) => number;
}

/** Up to `count` different places in a list of that length. What a seed deals depends on every step of this. */
function drawEvenly(length: number, count: number, random: Random): number[] {
  // A shuffle that stops early and records only what it moves costs the number taken, not the size of the deck.
  const moved = new Map<number, number>();
  const chosen: number[] = [];
  for (let next = 0; next < length && next + 1 <= count; next++) {
    const other = next + Math.floor(random() * (length - next));
    chosen.push(moved.get(other) ?? other);
    moved.set(other, moved.get(next) ?? next);
  }
  return chosen;
}

/** The same, where each draw favours the places that are left by their weights. A weight of 0 is never drawn. */
function drawByWeight(weights: number[], count: number, random: Random): number[] {
  // Places of one weight share a pile, so a draw costs the number of different weights, and one random number.
  const piles = new Map<number, number[]>();
  weights.forEach((weight, place) => {
    if (weight && !piles.has(weight)) piles.set(weight, []);
    piles.get(weight)?.push(place);
  });
  const chosen: number[] = [];
  while (piles.size && chosen.length + 1 <= count) {
    const left = [...piles].map(([weight, pile]) => ({ weight, pile, share: weight * pile.length }));
    let point = random() * left.reduce((total, { share }) => total + share, 0);
    while (left.length > 1 && point >= left[0]!.share) point -= left.shift()!.share;
    const { weight, pile } = left[0]!;
    const index = Math.min(Math.floor(point / weight), pile.length - 1);
    chosen.push(pile[index]!);
    pile[index] = pile.at(-1)!;
    pile.pop();
    if (!pile.length) piles.delete(weight);
  }
  return chosen;
}

function sample<Member>(
  members: Member[],
  count: number,
  { random, ordered, weightOf }: Draw<Member>,
): Member[] {
  if (ordered && count >= members.length) return members;
  const weights = weightOf && members.map(weightOf);
  const chosen = weights?.some((weight) => weight !== 1)
    ? drawByWeight(weights, count, random)
    : drawEvenly(members.length, count, random);
  if (ordered) chosen.sort((a, b) => a - b);
  return chosen.map((index) => members[index]!);
}

/** Urgent cards exclude the rest. Otherwise the important ones go first, and normal ones fill up. Gives a list for each. */
export function select<Member>(
  groups: Record<Priority, Member[]>,
  limit: number,
  draw: Draw<Member>,
): Member[][] {
  if (groups.urgent.length) return [sample(groups.urgent, limit, draw)];
  const important = sample(groups.important, limit, draw);
  return [important, sample(groups.normal, limit - important.length, draw)];
}

/** Adds random candidates to a hand, in place and with no repeats, until it has `size` members. */
export function fillHand(hand: unknown[], size: number, candidates: unknown[], draw: Draw<unknown>): void {
  const unheld = new Set(candidates);
  for (const held of hand) unheld.delete(held);
  hand.push(...sample([...unheld], size - hand.length, draw));
}
