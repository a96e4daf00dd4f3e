/**
 * Gives `parent` one element for each value, in order, and returns them. Elements of `current` are used again
 * for their values, and those already in order are not touched, so they keep their focus and state.
 */
export function reconcile<Item extends Element & { value: unknown }, Value>(
  parent: Element,
  current: readonly Item[],
  values: readonly Value[],
  create: (value: Value) => Item,
): Item[] {
  const unused = new Map<unknown, Item[]>();
  for (const item of [...current].reverse())
    if (!unused.get(item.value)?.push(item)) unused.set(item.value, [item]);
  const wanted = Array.from(values, (value) => unused.get(value)?.pop() ?? create(value));

  const done = new Set([...unused.values()].flat());
  for (const item of done) item.remove();
  let cursor = 0;
  for (const item of wanted) {
    while (done.has(current[cursor]!)) cursor++;
    const next = current[cursor];
    if (!next) parent.append(item);
    else if (next !== item) next.before(item);
    done.add(item);
  }
  return wanted;
}
