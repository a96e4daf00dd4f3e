export const priorities = ['normal', 'important', 'urgent'] as const;
export type Priority = (typeof priorities)[number];

export type Random = () => number;

/** Up to `count` members, every subset being equally likely: shuffled, or else in the order given. */
function sample<Member>(
  members: readonly Member[],
  count: number,
  ordered: unknown,
  random: Random,
): Member[] {
  const { length } = members;
  if (ordered && count >= length) return [...members];
  // A shuffle that stops early and records only what it moves costs the number taken, not the size of the deck.
  const moved = new Map<number, number>();
  const chosen: number[] = [];
  for (let next = 0; next < length && next + 1 <= count; next++) {
    const other = next + Math.floor(random() * (length - next));
    chosen.push(moved.get(other) ?? other);
    moved.set(other, moved.get(next) ?? next);
  }
  if (ordered) chosen.sort((a, b) => a - b);
  return chosen.map((index) => members[index]!);
}

/** Urgent cards exclude the rest. Otherwise the important ones go first, and normal ones fill up. Gives a list for each priority. */
export function select<Member>(
  groups: Record<Priority, Member[]>,
  limit: number,
  ordered: unknown,
  random: Random,
): Member[][] {
  if (groups.urgent.length) return [sample(groups.urgent, limit, ordered, random)];
  const important = sample(groups.important, limit, ordered, random);
  return [important, sample(groups.normal, limit - important.length, ordered, random)];
}

/** Adds random candidates to a hand, in place and with no repeats, until it has `size` members. */
export function fillHand(hand: unknown[], size: number, candidates: unknown[], random: Random): void {
  const fresh = new Set(candidates);
  for (const held of hand) fresh.delete(held);
  hand.push(...sample([...fresh], size - hand.length, false, random));
}
