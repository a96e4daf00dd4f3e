export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The starting nodes, and all that the edges lead to from them. */
export function reachable<Node>(starts: Iterable<Node>, edges: ReadonlyMap<Node, Node[]>): Set<Node> {
  const found = new Set(starts);
  for (const node of found) for (const next of edges.get(node) ?? []) found.add(next);
  return found;
}

/** How many items of a list sorted by `at` are at or before the offset. */
export function countUpTo(sorted: readonly { at: number }[], offset: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.at <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An order that is the same in every locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
