import { layouts } from '../../components/card-hand/tw-card-hand.js';
import type { TwCard } from '../../components/card-hand/tw-card.js';
import { watchWhileConnected } from '../../components/core/binding-controller.js';
import { refresh } from '../../components/core/binding.js';
import { createElement } from '../../components/core/dom.js';
import { reconcile } from '../../components/core/reconcile.js';
import type { TwDrag } from '../../components/drag/tw-drag.js';
import { quote } from '../../models/input.js';
import { applyAttributes, readAttributes, readKeyword } from '../host/attributes.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { callMacro, renderMarkup, reportingErrors, runSilently } from '../host/markup.js';
import { capturedVariables, createScope } from '../host/scope.js';
import { quotedPath, storeFor } from '../host/variables.js';
import { linkableTitle, say } from './helper-macros.js';
import { QBN } from './qbn.js';
import { cardOf, dealtThisTurn, isCardTitle, reportFault } from './story-deck.js';

/** Requirements that depend on chance are rolled once for each card shown, not at every refresh. */
const rolls = new WeakMap<TwCard, Map<string, boolean>>();

function showLock(card: TwCard): void {
  const rolled = rolls.get(card)!;
  const roll = (requirement: string): boolean =>
    rolled.get(requirement) ?? rolled.set(requirement, QBN.requirementMet(requirement)).get(requirement)!;
  const isKnown = isCardTitle(card.value);
  const failing = isKnown
    ? QBN.why(card.value).filter(
        ({ kind, holds, requirement }) => kind === 'also' && !(holds ?? roll(requirement)),
      )
    : [];
  for (const { tag, error } of failing) if (error) reportFault(cardOf(card.value), tag, error);
  const requirements = failing
    .flatMap(({ requirement, error }) => (!error && QBN.description(requirement)) || [])
    .join(say('cardAnd'));
  const reason = failing.length
    ? say(requirements ? 'cardLocked' : 'cardLockedPlain', { requirements })
    : undefined;
  card.disabled = !isKnown || !!reason;
  const shown = card.querySelector(':scope > .tw-card-reason');
  if (shown?.textContent === reason) return;
  shown?.remove();
  if (reason) card.append(createElement('small', { class: 'tw-card-reason' }, reason));
}

export const handMacro: MacroDefinition = {
  tags: ['onPlay'],
  handler(macro) {
    const path = quotedPath(macro.args, 0);
    const store = storeFor(macro, path);
    const variables = capturedVariables(macro);
    const onPlay = findClause(macro, 'onPlay');
    const { layout = 'fan', type, ...attributes } = readAttributes(macro.args.slice(1));
    const hand = createElement('tw-card-hand', {
      class: 'macro-hand',
      layout: readKeyword('layout', layout, layouts),
    });
    applyAttributes(hand, attributes);
    renderMarkup(hand, macro.payload[0].contents.trim());
    let cards: TwCard[] = [];

    function readTitles(): unknown[] {
      const titles = store.get(path) ?? [];
      if (!Array.isArray(titles))
        throw new Error(`${path} must be an array of titles, not ${quote(titles)}.`);
      return titles;
    }

    /** Takes a card's title out of the array, and puts any others in its place. */
    function discard(card: TwCard, ...replacements: unknown[]): void {
      readTitles().splice(cards.indexOf(card), 1, ...replacements);
      cards = cards.filter((other) => other !== card);
    }

    function play(card: TwCard): void {
      // The array may have changed since it was last shown.
      refresh();
      if (!cards.includes(card) || card.disabled) return;
      const title = onPlay ? card.value : linkableTitle(card.value);
      dealtThisTurn.add(title as string);
      discard(card);
      card.remove();
      if (onPlay)
        createScope(macro, { ...variables, _card: title })(() => runSilently(onPlay.contents, hand));
      else Engine.play(title as string);
    }

    function createCard(title: unknown): TwCard {
      const card = createElement('tw-card', { playable: '', type: type as string | undefined });
      Object.assign(card, { value: title, canSwapWith: ({ value }: TwDrag) => isCardTitle(value) });
      rolls.set(card, new Map());
      createScope(macro, variables)(() => callMacro(card, 'cover', String(title)));
      // The whole card is its link now; one of its own would open the passage without playing it.
      for (const link of card.querySelectorAll<HTMLElement>('a[data-passage]:not(.link-setter)')) {
        if (link.dataset.passage === title) link.replaceWith(...link.childNodes);
      }
      card.addEventListener(
        'tw-play',
        reportingErrors(macro, hand, () => play(card)),
      );
      card.addEventListener('tw-take', (event) => {
        const { displaced } = (event as CustomEvent<{ displaced?: TwDrag }>).detail;
        displaced?.remove();
        discard(card, ...(displaced ? [displaced.value] : []));
      });
      return card;
    }

    readTitles();
    watchWhileConnected(
      hand,
      reportingErrors(macro, hand, () => {
        cards = reconcile(hand, cards, readTitles(), createCard);
        cards.forEach(showLock);
      }),
    );
    macro.output.append(hand);
  },
};
