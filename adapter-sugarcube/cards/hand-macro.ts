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
import { callMacro, renderMarkup, reportingErrors } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { quotedPath, storeFor } from '../host/variables.js';
import { updateLock } from './card-lock.js';
import { linkableTitle } from './helper-macros.js';
import { deck, isCardTitle } from './story-deck.js';

export const handMacro: MacroDefinition = {
  tags: ['onPlay'],
  handler(macro) {
    const path = quotedPath(macro.args, 0);
    const store = storeFor(macro, path);
    const scope = new Scope(macro);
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
      deck.trusted.add(title as string);
      discard(card);
      card.remove();
      if (onPlay) scope.run(onPlay.contents, hand, { _card: title });
      else Engine.play(title as string);
    }

    function createCard(title: unknown): TwCard {
      const card = createElement('tw-card', { playable: '', type: type as string | undefined });
      Object.assign(card, { value: title, canSwapWith: ({ value }: TwDrag) => isCardTitle(value) });
      scope.enter(() => callMacro(card, 'cover', String(title)));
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
        cards.forEach(updateLock);
      }),
    );
    macro.output.append(hand);
  },
};
