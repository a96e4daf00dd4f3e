import { layouts } from '../../components/card-hand/tw-card-hand.js';
import { tellAuthor } from '../../components/core/author-note.js';
import { watchWhileConnected } from '../../components/core/binding-controller.js';
import { createElement } from '../../components/core/dom.js';
import { readItem } from '../../components/core/items.js';
import { isObject } from '../../models/input.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';
import { applyAttributes, readAttributes, readKeyword } from '../host/attributes.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { callMacro, renderMarkup, reportingErrors, showErrorsOf } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { pathAttribute, quotedPath, storeFor } from '../host/variables.js';
import { updateLock } from './card-lock.js';
import { isSplit, linkableTitle } from './helper-macros.js';
import { cardOf, deck, isCardTitle } from './story-deck.js';

/** Whether a card is an object or a defined item, and not the title of a passage or choice. */
export const isThing = (card: unknown): boolean =>
  isObject(card) || (!isCardTitle(card) && !!readItem(card).isDefined);

export const couldBeCard = (value: unknown): boolean => isThing(value) || isCardTitle(value);

/** Draws the cover of a passage or choice. `near` is where Test mode warns of a card that does more than show it. */
export function drawCover(scope: Scope, face: HTMLElement, title: unknown, near: Element): void {
  const before =
    Config.debug && isCardTitle(title) && !isSplit(cardOf(title)) && takeSnapshot(State.variables);
  scope.enter(() => callMacro(face, 'cover', String(title)));
  if (before && !isUnchanged(before, State.variables)) {
    const note = `The card "${String(title)}" changes a variable whenever it is shown here. Split it: <<card>>cover<<contents>>what it does<</card>>.`;
    queueMicrotask(() => tellAuthor(near, note));
  }
  // The whole card is its link now; one of its own would open the passage without playing it.
  for (const link of face.querySelectorAll<HTMLElement>('a[data-passage]:not(.link-setter)'))
    if (link.dataset.passage === title) link.replaceWith(...link.childNodes);
}

export const handMacro: MacroDefinition = {
  tags: ['onPlay'],
  handler(macro) {
    const bind = quotedPath(macro.args, 0);
    const scope = new Scope(macro);
    const onPlay = findClause(macro, 'onPlay');
    const { layout = 'fan', type, ...attributes } = readAttributes(macro.args.slice(1));
    const discard = pathAttribute(macro, attributes, 'discard');
    const hand = createElement('tw-card-hand', {
      class: 'macro-hand',
      layout: readKeyword('layout', layout, layouts),
    });
    applyAttributes(hand, attributes);
    renderMarkup(hand, macro.payload[0].contents.trim());

    const { drawCard } = hand;
    Object.assign(hand, { bind, store: storeFor(macro, bind, discard ?? '') });
    hand.takes = couldBeCard;
    hand.drawCard = (card) => {
      applyAttributes(card, { type });
      if (isThing(card.value)) drawCard(card);
      else drawCover(scope, card, card.value, hand);
    };
    hand.beforePlay = (card) => {
      if (!isThing(card)) deck.trusted.add(onPlay ? (card as string) : linkableTitle(card));
      else if (!onPlay)
        throw new Error(`${readItem(card).name} is no passage to go to. Say what it does in <<onPlay>>.`);
    };
    hand.addEventListener('tw-play', (event) => {
      const { value, target } = (event as CustomEvent<{ value: unknown; target: unknown }>).detail;
      if (!hand.cards.includes(event.target as never)) return;
      if (onPlay && isCardTitle(value)) deck.startCooldown(cardOf(value));
      if (onPlay) scope.run(onPlay.contents, hand, { _card: value, ...(hand.target && { _target: target }) });
      else Engine.play(value as string);
    });
    hand.readVariable();
    const updateLocks = (): void => hand.cards.forEach((card) => isThing(card.value) || updateLock(card));
    watchWhileConnected(hand, reportingErrors(macro, hand, updateLocks));
    showErrorsOf(macro, hand);
    macro.output.append(hand);
  },
};
