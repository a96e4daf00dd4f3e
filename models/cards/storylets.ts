// A deal that goes by a story's history alone, so that nothing new is saved.
import { Card } from './card.js';
import { Deck, type DeckWorld } from './deck.js';
import { cardsInDeck } from './named-deck.js';

export interface StoryFacts extends Pick<DeckWorld, 'value' | 'random' | 'reportFault'> {
  passages: { name: string; tags: string[] }[];
  /** Ending with the present passage. */
  history: string[];
  /** The story format's own storylets that are open. */
  storylets: { name: string; urgency: number }[];
}

export function deckFor({ passages, history, ...world }: StoryFacts): Deck {
  const lastTurn = new Map(history.map((name, turn) => [name, turn]));
  const passage = history.at(-1) ?? '';
  return new Deck({
    ...world,
    departures: () => ({ type: {}, priority: {} }),
    passage: () => passage,
    passageTags: () => passages.find(({ name }) => name === passage)?.tags ?? [],
    hasVisited: (name) => lastTurn.has(name),
    turnsSincePlayed: (name) => (lastTurn.has(name) ? history.length - 1 - lastTurn.get(name)! : undefined),
    steps: (name) => world.value(`setup.${name}`),
    compileExpression: () => {
      throw new Error('a tag cannot hold an expression.');
    },
  });
}

/** Up to `limit` cards. A storylet's urgency ranks it above or below the tagged cards, which have 0. */
export function dealStorylets(story: StoryFacts, deck: Deck, limit: number, deckName?: string): Card[] {
  const urgencies = new Map(story.storylets.map(({ name, urgency }) => [name, urgency]));
  const played = new Set(story.history);
  const all = story.passages.map(
    ({ name, tags }) =>
      new Card(name, urgencies.has(name) && !tags.includes('card') ? [...tags, 'sticky-card'] : tags),
  );
  const cards = (deckName ? cardsInDeck(all, deckName) : all).filter(
    ({ type, title }) => type === 'sticky-card' || (type && !played.has(title)),
  );
  const rankOf = ({ priority, title }: Card): number =>
    priority === 'urgent' ? Number.MAX_VALUE : (urgencies.get(title) ?? 0);
  const dealt: Card[] = [];
  for (const rank of [...new Set(cards.map(rankOf))].sort((a, b) => b - a)) {
    const peers = new Map(cards.filter((card) => rankOf(card) === rank).map((card) => [card.title, card]));
    dealt.push(
      ...deck.deal([...peers.values()], limit - dealt.length, false).map((title) => peers.get(title)!),
    );
    if (dealt[0]?.priority === 'urgent') break;
  }
  return dealt;
}
