import { drawCards } from '../../models/cards/pile.js';
import { collectionIn, valuesOf, type Collection } from '../../models/collection.js';
import { checkCards } from '../card-hand/hand.js';
import { requestRefresh } from '../core/binding.js';
import { bareName } from '../core/bound-list.js';
import { host, type Store } from '../core/host.js';

/** Draws cards from one variable into another, shuffling in a third if the first runs out. Returns them. */
export function drawBetween(
  store: Store,
  pile: string,
  hand: string,
  count: number,
  discards?: string,
): unknown[] {
  const paths = discards ? [pile, hand, discards] : [pile, hand];
  const seen = new Set<unknown>();
  const [from, to, spare] = paths.map((path): Collection => {
    const cards = store.get(path) ?? bareName(path);
    checkCards(path, store.get(path));
    if (seen.has(cards))
      throw new Error(`${path} is given twice. A pile, a hand and the discards each need their own array.`);
    seen.add(cards);
    return collectionIn({ get: () => store.get(path), set: (value) => store.set(path, value) }, true);
  });
  requestRefresh();
  return valuesOf(drawCards(from!, to!, count, spare, () => host()?.random() ?? Math.random()));
}
