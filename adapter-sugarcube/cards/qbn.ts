import type { Card } from '../../models/cards/card.js';
import { parseTagsInto } from '../../models/cards/comment-tags.js';
import { cardsInDeck } from '../../models/cards/named-deck.js';
import { stepIndex } from '../../models/cards/progress.js';
import { bandOf } from '../../models/cards/range.js';
import { quote, toNumber } from '../../models/input.js';
import { placeInFile } from '../host/passages.js';
import { titleOf } from '../host/story.js';
import { passageCards } from './passage-cards.js';
import { cardOf, cardsOf, currentTitle, deck, sourceOf, valueOf } from './story-deck.js';

function deal(
  cards: Card[],
  limit: unknown,
  ordered: unknown,
  placeOf?: (title: string) => number,
): string[] {
  const count = limit === undefined || limit === null || limit === false ? Infinity : toNumber(limit);
  if (Number.isNaN(count)) throw new Error(`the number of cards must be a number, not ${quote(limit)}.`);
  return deck.deal(cards, count, ordered, placeOf);
}

const cards = (limit?: unknown, ordered?: unknown): string[] =>
  deal(passageCards(), limit, ordered, placeInFile);

function requirementMet(requirement: string): boolean {
  deck.tests.begin();
  return !!deck.tests.testFor(requirement).holds();
}

/** The card's requirements that have descriptions, each with its description. */
export function describeRequirements(card: Card): [requirement: string, description: string][] {
  deck.tests.begin();
  return card
    .requirements(deck.tests)
    .map(({ text }): [string, string] => [text, deck.tests.describe(text) ?? ''])
    .filter(([, description]) => description);
}

/** Where a function takes a card, it may be left out to mean the current one. */
const withCard =
  <Result>(use: (card: Card) => Result) =>
  (card: unknown = currentTitle()): Result =>
    use(cardOf(card));

const metas = new WeakMap<Card[], Record<string, string[]>>();

/** TinyQBN's API. No function needs `this`. */
export const QBN = {
  cards,
  passages: cards,
  deck: (name: unknown, limit?: unknown, ordered?: unknown): string[] =>
    deal(cardsInDeck(passageCards(), name), limit, ordered, placeInFile),
  filter: (list: unknown, limit?: unknown, ordered?: unknown): string[] =>
    deal(cardsOf(list), limit, ordered),
  visible: withCard((card) => deck.isVisible(card)),
  available: withCard((card) => deck.isVisible(card) && deck.meets(card, 'also')),
  status: withCard((card) => deck.status(card)),
  why: withCard((card) => deck.explain(card)),
  tags: withCard(({ tags }) => [...tags]),
  requirements: withCard((card) => describeRequirements(card).map(([, description]) => description)),
  description: (requirement: string): string | null => deck.tests.describe(requirement),
  requirementMet,
  tagsMatch(this: void, card: unknown, prefix: RegExp): boolean {
    const { title, tags } = cardOf(card);
    const atStart = new RegExp(`^(?:${prefix.source})`, prefix.flags.replace(/[gy]/g, ''));
    return deck.asCurrent(title, () =>
      tags.every((tag) => !atStart.test(tag) || requirementMet(tag.replace(atStart, ''))),
    );
  },
  alphabetically(this: void, a?: unknown, b?: unknown): number {
    if (a === undefined)
      throw new Error('drop the () after QBN.alphabetically: write cards.sort(QBN.alphabetically).');
    const [first, second] = [titleOf(a).toLowerCase(), titleOf(b).toLowerCase()];
    return first < second ? -1 : +(first > second);
  },
  value: valueOf,
  range: bandOf,
  progress(this: void, variable: string, step: unknown): number {
    const name = variable.replace(/^[$_]/, '');
    return stepIndex(name, setup[name], step);
  },
  parseTagsInto,
  toPassage: sourceOf,

  get current(): string {
    return currentTitle();
  },
  set current(title: string | undefined) {
    deck.current = title;
  },
  get functions(): typeof deck.tests.forms {
    return deck.tests.forms;
  },
  set functions(forms: typeof deck.tests.forms) {
    deck.tests.forms = forms;
  },
  get meta(): Record<string, string[]> {
    const all = passageCards();
    const meta = metas.get(all) ?? (Object.create(null) as Record<string, string[]>);
    if (!metas.has(all)) for (const { title, tags } of all) meta[title] = tags;
    metas.set(all, meta);
    return meta;
  },
};
