// What a card game has besides its hand: piles to draw from, and targets to play on.
import { checkCards } from '../../components/card-hand/hand.js';
import { createElement } from '../../components/core/dom.js';
import { drawBetween } from '../../components/pile/draw.js';
import { quote, toNumber } from '../../models/input.js';
import { readAccepts } from '../dragging/accept.js';
import { applyAttributes, checkAmounts, readAttributes } from '../host/attributes.js';
import { rawWords, type MacroDefinition } from '../host/macros.js';
import { renderMarkup, showErrorsOf } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { pathAttribute, quotedPath, storeFor, storyVariables } from '../host/variables.js';
import { couldBeCard, drawCover } from './hand-macro.js';
import { isSplit } from './helper-macros.js';
import { cardOf, isCardTitle } from './story-deck.js';

const pile: MacroDefinition = {
  handler(macro) {
    const bind = quotedPath(macro.args, 0);
    const attributes = checkAmounts(readAttributes(macro.args.slice(1)), 'limit');
    const paths = [
      bind,
      ...['to', 'reshuffle'].flatMap((name) => pathAttribute(macro, attributes, name) ?? []),
    ];
    for (const path of paths) checkCards(path, storyVariables.get(path));
    const element = createElement('tw-pile', { class: 'macro-pile' });
    const scope = new Scope(macro);
    const { drawFace } = element;
    Object.assign(element, { bind, couldBeCard, store: storeFor(macro, ...paths) });
    // A card with no cover would run its code again, so it shows only its title.
    element.drawFace = (face, card) =>
      isCardTitle(card) && isSplit(cardOf(card))
        ? drawCover(scope, face, card, element)
        : drawFace(face, card);
    applyAttributes(element, attributes);
    showErrorsOf(macro, element);
    macro.output.append(element);
  },
};

const draw: MacroDefinition = {
  handler(macro) {
    const { args } = macro;
    const [from, to] = [quotedPath(args, 0), quotedPath(args, 1)];
    const hasCount = args.length % 2 === 1;
    const count = hasCount ? toNumber(args[2]) : 1;
    if (!(count >= 0) || Math.floor(count) !== count)
      throw new Error(`the number of cards must be a whole number from 0 up, not ${quote(args[2])}.`);
    const attributes = readAttributes(args.slice(hasCount ? 3 : 2));
    const stray = Object.keys(attributes).find((name) => name !== 'reshuffle');
    if (stray) throw new Error(`only reshuffle "$discard" may follow the number of cards, not "${stray}".`);
    drawBetween(storeFor(macro, from, to), from, to, count, pathAttribute(macro, attributes, 'reshuffle'));
  },
};

const target: MacroDefinition = {
  tags: ['accept'],
  skipArgs: ['accept'],
  handler(macro) {
    const { args } = macro;
    if (args[0] === undefined)
      throw new Error(
        args.length
          ? `${rawWords(args)[0]} has no value.`
          : 'needs the value that it stands for, as in <<target $foe>>.',
      );
    const element = createElement('tw-target', { class: 'macro-target' });
    const scope = new Scope(macro, { _this: jQuery(element) });
    const part = scope.partOf(args[0]);
    element.readValue = () => part.value;
    element.objector = readAccepts(macro, scope, element);
    applyAttributes(element, readAttributes(args.slice(1)));
    macro.output.append(renderMarkup(element, macro.payload[0].contents.trim()));
  },
};

export const tableMacros = { pile, draw, target };
