// Fills a hand with passages, each of which is played by going there.
import { Card } from '../../models/cards/card.js';
import { dealStorylets, deckFor, type StoryFacts } from '../../models/cards/storylets.js';
import { didYouMean } from '../../models/did-you-mean.js';
import { messageOf } from '../../models/input.js';
import { tellAuthor } from '../core/author-note.js';
import { watchWhileConnected, type BindingHost } from '../core/binding-controller.js';
import { createElement, emit } from '../core/dom.js';
import { connectedStore, host, type Host } from '../core/host.js';
import { laterThisTurn } from '../core/later.js';
import { keepProgress, kept } from '../core/progress.js';
import { lockRolls, showLock } from './lock.js';
import type { TwCard } from './tw-card.js';

/** What dealing needs of the element. */
export interface DealtHand extends BindingHost {
  readonly deal?: number;
  readonly deck?: string;
  readonly cards: TwCard[];
}

function warn(hand: Element, message: string): void {
  console.warn(`<tw-card-hand deal>: ${message}`);
  tellAuthor(hand, `<tw-card-hand deal>: ${message}`);
}

function factsOf(hand: DealtHand, story: Host): StoryFacts {
  const faults = new Set<string>();
  return {
    passages: story.passages(),
    history: story.history(),
    storylets: story.storylets?.() ?? [],
    random: () => story.random(),
    value(name) {
      try {
        return (hand.store ?? connectedStore())?.get(name);
      } catch {
        // A tag may name a variable that does not exist yet.
        return undefined;
      }
    },
    reportFault(title, tag, message) {
      if (!faults.has(tag)) warn(hand, `the card "${title}" has a faulty tag "${tag}": ${message}`);
      faults.add(tag);
    },
  };
}

/** Takes the covers that the author wrote out of the hand. */
function takeCovers(hand: DealtHand, { passages }: StoryFacts): Map<string, TwCard> {
  const covers = new Map(hand.cards.map((card) => [String(card.value).trim(), card]));
  const names = new Set(covers.size ? passages.map(({ name }) => name) : []);
  for (const card of hand.cards) card.remove();
  for (const name of covers.keys())
    if (!names.has(name))
      warn(hand, `a cover is for "${name}", which is no passage.${didYouMean(name, names)}`);
  return covers;
}

/** Each card that was dealt, and how its locks that depend on chance came out. */
type Note = [title: string, rolls: [string, boolean][]][];

/** Notes a deal from now on. Returns the one to show again, if the passage's progress is being put back. */
function keepDeal(hand: DealtHand, dealt: Map<TwCard, Card>): Note | undefined {
  const key = keepProgress<Note>({
    name: `hand ${hand.id || (hand.deck ?? '')}`,
    anchor: hand,
    note: () => [...dealt].map(([cover, { title }]) => [title, [...(lockRolls.get(cover) ?? [])]]),
    restore() {},
  });
  return kept.progress?.claim(key) as Note | undefined;
}

function leadToPassage(card: TwCard, story: Host): void {
  Object.assign(card, { playable: true, stays: true });
  // A `<tw-then>` that leads somewhere else goes first.
  card.addEventListener('tw-play', () => laterThisTurn(() => story.goTo(String(card.value)), 0));
}

function fill(hand: DealtHand, story: Host): void {
  const facts = factsOf(hand, story);
  const covers = takeCovers(hand, facts);
  const deck = deckFor(facts);
  const dealt = new Map<TwCard, Card>();
  const note = keepDeal(hand, dealt);
  const cards =
    note?.flatMap(([title]) =>
      facts.passages.filter(({ name }) => name === title).map(({ tags }) => new Card(title, tags)),
    ) ?? dealStorylets(facts, deck, hand.deal!, hand.deck);
  for (const card of cards) {
    const cover = covers.get(card.title) ?? createElement('tw-card', {}, card.title);
    cover.setAttribute('value', card.title);
    lockRolls.set(cover, new Map(note?.find(([title]) => title === card.title)?.[1]));
    leadToPassage(cover, story);
    dealt.set(cover, card);
  }
  hand.prepend(...dealt.keys());
  const ownReasons = new Map([...dealt.keys()].map((cover) => [cover, cover.getAttribute('reason')]));
  watchWhileConnected(hand, () => {
    for (const [cover, card] of dealt) {
      const failing = showLock(cover, deck.explain(card), {
        isMet: (requirement) => !!deck.tests.testFor(requirement).holds(),
        describe: (requirement) => deck.tests.describe(requirement),
      });
      if (failing.length) cover.reason = ownReasons.get(cover) || cover.reason;
      for (const { tag, error } of failing) if (error) facts.reportFault(card.title, tag, error);
    }
  });
  emit(hand, 'tw-deal', { values: [...dealt.values()].map(({ title }) => title) });
}

const started = new WeakSet<Element>();

/** Deals, unless this hand has been dealt. A copy of one that has keeps its cards. */
export function dealOnce(hand: DealtHand): void {
  const story = host();
  if (started.has(hand) || story?.isLeaving(hand)) return;
  started.add(hand);
  if (story && hand.hasAttribute('data-dealt'))
    return hand.cards.forEach((card) => leadToPassage(card, story));
  hand.toggleAttribute('data-dealt', true);
  try {
    if (!story) throw new Error('no story format was found, so there are no passages to deal.');
    fill(hand, story);
  } catch (error) {
    warn(hand, messageOf(error));
  }
}
