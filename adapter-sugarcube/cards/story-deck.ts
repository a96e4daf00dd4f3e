// The deck, joined to the story: its passages and choices are the cards, and `$QBN` is its memory.
import { Card } from '../../models/cards/card.js';
import { Deck, type Departures } from '../../models/cards/deck.js';
import { didYouMean } from '../../models/did-you-mean.js';
import { isObject, quote } from '../../models/input.js';
import { compileExpression } from '../host/expressions.js';
import { showPassageError } from '../host/markup.js';
import { titleOf } from '../host/story.js';
import { readVariable } from '../host/variables.js';
import { hasReadCards, passageCard, passageCards } from './passage-cards.js';

/** An inline card, made by `<<choices>>`. */
export interface Choice {
  title: string;
  tags: string[];
  text: string;
}

/** One slip in a shared tag could otherwise bury the passage under thousands of errors. */
const maxFaults = 20;
const faults = new Set<string>();

export function beginTurn(): void {
  deck.current = undefined;
  faults.clear();
  deck.trusted.clear();
}

/** `$QBN`. It gains `played`, the turn on which each card was last played, only when a cooldown begins. */
type Memory = Departures & { played?: Record<string, number> };

export function departures(): Memory {
  const saved = (State.variables.QBN ??= {}) as Memory;
  saved.type ??= {};
  saved.priority ??= {};
  return saved;
}

const own = (variables: Record<string, unknown>, name: string): unknown =>
  Object.hasOwn(variables, name) ? variables[name] : undefined;

export const valueOf = (name: string): unknown => own(State.temporary, name) ?? own(State.variables, name);

export function reportFault({ title }: Pick<Card, 'title'>, tag: string, message: string): void {
  const fault = `the card "${title}" has a faulty tag "${tag}": ${message}`;
  if (faults.size >= maxFaults || faults.has(fault)) return;
  faults.add(fault);
  showPassageError('card', fault, tag);
}

export const deck = new Deck({
  departures,
  compileExpression,
  value: valueOf,
  passage: () => State.passage,
  passageTags: () => (Story.has(State.passage) ? Story.get(State.passage).tags : []),
  hasVisited: (title) => State.hasPlayed(title),
  steps: (name) => own(setup, name),
  random: () => State.random(),
  reportFault: (title, tag, message) => reportFault({ title }, tag, message),
  turnsSincePlayed(title) {
    const turn = own(departures().played ?? {}, title);
    return typeof turn === 'number' ? State.turns - turn : undefined;
  },
  notePlayed(title) {
    (departures().played ??= {})[title] = State.turns;
  },
});

export const currentTitle = (): string => deck.current ?? State.passage;

export function spendCurrentPassage(): void {
  const card = hasReadCards() && passageCard(State.passage);
  if (card) deck.play(card);
}

/** A choice's title is the JSON of its passage, variable and index. */
function findChoice(title: string): Choice | undefined {
  const [, variable, index] = /^\[".*","([$_][\w$]+)",(\d+)\]$/.exec(title) ?? [];
  const choice = variable ? (readVariable(`${variable}[${index}]`) as Choice | undefined) : undefined;
  return choice?.title === title && title.startsWith(`[${JSON.stringify(State.passage)},`)
    ? choice
    : undefined;
}

export const isCardTitle = (title: unknown): boolean =>
  typeof title === 'string' && (Story.has(title) || !!findChoice(title));

/** Without backquotes, SugarCube hands a macro the call's text. */
export function rejectUnquotedCall(card: unknown): void {
  if (typeof card === 'string' && /^QBN\.\w+\(/.test(card) && !isCardTitle(card))
    throw new Error(`there is no card "${card}". Put the call in backquotes, as in \`QBN.cards(3)\`.`);
}

/** The passage or choice that a title, a link, a passage or a choice stands for. */
export function sourceOf(card: unknown): Passage | Choice {
  const title = titleOf(card);
  const source = Story.has(title) ? Story.get(title) : findChoice(title);
  if (source) return source;
  rejectUnquotedCall(title);
  const hint = title.startsWith('["')
    ? ' A choice exists only on the passage that made it.'
    : didYouMean(
        title,
        passageCards().map((known) => known.title),
      );
  throw new Error(`there is no card ${quote(isObject(card) && !Array.isArray(card) ? title : card)}.${hint}`);
}

export function cardOf(card: unknown): Card {
  const title = titleOf(card);
  return passageCard(title) ?? new Card(title, sourceOf(card).tags);
}

/** An argument that is an array of cards, or one. */
export const cardsOf = (cards: unknown): Card[] => (Array.isArray(cards) ? cards : [cards]).map(cardOf);
