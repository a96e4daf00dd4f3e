import { didYouMean } from '../did-you-mean.js';
import { quote } from '../input.js';
import type { Card } from './card.js';

/** Each list is sorted into decks once, so it must not be changed in place. */
const sorted = new WeakMap<readonly Card[], Map<string, Card[]>>();

/** Tags cannot hold a space, so `_` stands for one. */
const asInTag = (name: string): string => name.trim().replaceAll(' ', '_');

function decksIn(cards: readonly Card[]): Map<string, Card[]> {
  const decks = new Map<string, Card[]>();
  for (const card of cards) {
    for (const name of new Set(card.decks.map(asInTag))) {
      if (!decks.has(name)) decks.set(name, []);
      decks.get(name)!.push(card);
    }
  }
  return decks;
}

/** The cards tagged `deck-NAME`. Throws if there are none. */
export function cardsInDeck(cards: readonly Card[], name: unknown): Card[] {
  if (typeof name !== 'string' && typeof name !== 'number')
    throw new Error(`a deck's name must be text, such as "inn" for the tag deck-inn, not ${quote(name)}.`);
  if (!sorted.has(cards)) sorted.set(cards, decksIn(cards));
  const decks = sorted.get(cards)!;
  const key = asInTag(String(name));
  const deck = decks.get(key);
  if (deck) return deck;
  throw new Error(`no card has the tag deck-${key}.${didYouMean(key.replace(/^deck-/, ''), decks.keys())}`);
}
