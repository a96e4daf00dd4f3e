import type { ItemUse } from '../facts/items.js';
import type { PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { excerpt, suggesting, type ProblemAt } from '../findings.js';
import { isSlipFor, Speller } from '../speller.js';

/** An item needs no definition, so only a near miss of a defined id is a slip. */
export class ItemRule {
  readonly #inventories: ReadonlySet<string>;
  readonly #soundIds: ReadonlySet<string | undefined>;
  readonly #speller: Speller;

  constructor({ passages }: StoryFacts) {
    const defined = passages.flatMap(({ inventory }) => inventory.defined);
    this.#inventories = new Set(passages.flatMap(({ inventory }) => inventory.inventories));
    const uses = passages.flatMap((facts) => this.#usesIn(facts));
    const gained = new Set(uses.filter(({ isGained }) => isGained).map(({ id }) => id));
    // What is picked up in one place and asked for in another is an item in its own right.
    const agreed = uses.filter(({ id, isGained }) => !isGained && gained.has(id)).map(({ id }) => id);
    this.#soundIds = new Set([...defined, ...agreed]);
    this.#speller = new Speller(defined.every((id) => id !== undefined) ? defined : []);
  }

  #usesIn({ inventory }: PassageFacts): ItemUse[] {
    return inventory.uses.filter(({ holder }) => !holder || this.#inventories.has(holder));
  }

  *check(facts: PassageFacts): Iterable<ProblemAt> {
    for (const { id, at } of this.#usesIn(facts)) {
      const meant = this.#soundIds.has(id) ? undefined : this.#speller.nearest(id);
      if (!isSlipFor(id, meant)) continue;
      yield { rule: 'unknown-item', at, ...suggesting(`No item is defined as "${excerpt(id)}".`, meant) };
    }
  }
}
