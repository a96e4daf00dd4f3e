// What were widgets in the original. They call one another by name, so a story's own version is used throughout.
import { say as sayOfLock } from '../../components/card-hand/lock.js';
import { createElement } from '../../components/core/dom.js';
import { defineStrings } from '../../components/core/strings.js';
import type { Card } from '../../models/cards/card.js';
import { quote } from '../../models/input.js';
import type { MacroDefinition } from '../host/macros.js';
import { callMacro, renderMarkup } from '../host/markup.js';
import { passageLink, titleOf } from '../host/story.js';
import { styleCardBoxes } from './box-look.js';
import { includeAll, includeCard } from './include-macros.js';
import { QBN } from './qbn.js';
import { cardOf, currentTitle, deck, sourceOf } from './story-deck.js';

const say = defineStrings({ cardComma: ', ' });

/** Includes a card with `_qbn_cover` set or unset, and then puts back what was there. */
function includeSide(output: Node, card: Card, isCover: boolean): void {
  const setCover = (value: unknown): unknown =>
    value === undefined ? delete State.temporary.qbn_cover : (State.temporary.qbn_cover = value);
  const outer = State.temporary.qbn_cover;
  setCover(isCover || undefined);
  try {
    includeCard(output, card);
  } finally {
    setCover(outer);
  }
}

export const isSplit = ({ title }: Card): boolean =>
  /<<(tw-)?card\s*>>|_qbn_cover/.test(sourceOf(title).text);

export function linkableTitle(card: unknown): string {
  const { title } = cardOf(card);
  if (!Story.has(title)) throw new Error(`the choice ${title} is not a passage, so nothing can link to it.`);
  return title;
}

const box = (inner: string): MacroDefinition => ({
  handler({ args, output }) {
    const block = createElement('div', { class: 'qbn-card' });
    styleCardBoxes();
    callMacro(block, inner, cardOf(args[0]).title);
    output.append(block);
  },
});

const laidOut = (layout: string): MacroDefinition => ({
  handler({ args: [cards, wrap], output }) {
    const hand = createElement('tw-card-hand', { class: `qbn-${layout}`, layout });
    includeAll(hand, cards, wrap || 'contentbox');
    output.append(hand);
  },
});

export const helperMacros: Record<string, MacroDefinition> = {
  cover: { handler: ({ args, output }) => includeSide(output, cardOf(args[0]), true) },
  content: {
    handler({ args, output }) {
      const card = cardOf(args[0]);
      if (!deck.isOpen(card, isSplit(card))) return;
      includeSide(output, card, false);
      deck.play(card);
    },
  },
  linkto: { handler: ({ args, output }) => output.append(passageLink(linkableTitle(args[0]))) },
  coverbox: box('cover'),
  contentbox: box('content'),
  linkbox: box('linkto'),
  cardrow: laidOut('row'),
  cardcolumn: laidOut('column'),
  cardlist: { handler: ({ args: [cards, wrap], output }) => includeAll(output, cards, wrap, 'comma') },
  comma: {
    handler: ({ args: [isLast], output }) => output.append(isLast ? sayOfLock('cardAnd') : say('cardComma')),
  },
  linkif: {
    handler({ args: [test, target, label], output }) {
      if (target === undefined) throw new Error('needs a test, and then the title of a passage.');
      const title = titleOf(target);
      const element = test ? passageLink(title, '') : createElement('span', { class: 'qbn-nolink' });
      if (label || label === 0) renderMarkup(element, String(label), true);
      else element.append(title);
      output.append(element);
    },
  },
  linkcontents: {
    handler({ args: [label, card], output }) {
      const title = linkableTitle(card ?? currentTitle());
      callMacro(output, 'linkif', QBN.available(title), title, ...(label ? [String(label)] : []));
    },
  },
  skillcheck: {
    handler({ args: [given, difficulty] }) {
      const ability = given as { check?: (difficulty: unknown) => unknown } | undefined;
      if (typeof ability?.check !== 'function')
        throw new Error(`the ability must be an object with a check method, not ${quote(given)}.`);
      State.temporary.qbnsuccess = ability.check(difficulty);
    },
  },
  gotoresult: {
    handler({ args, output }) {
      const usual = titleOf(args[0]) + (State.temporary.qbnsuccess ? ' Success' : '');
      const title = linkableTitle(
        State.random() < 0.2 && Story.has(`Rare ${usual}`) ? `Rare ${usual}` : usual,
      );
      delete State.temporary.qbnsuccess;
      deck.play(cardOf(currentTitle()));
      callMacro(output, 'goto', title);
    },
  },
};
