// A hand as its cards see it: their holder, which plays them.
import type { ReactiveControllerHost } from '@lit/reactive-element';
import { collectionIn } from '../../models/collection.js';
import type { Refusal } from '../../models/drop-rules.js';
import { quote } from '../../models/input.js';
import { applyMove } from '../../models/move.js';
import { bareName, BoundList, lotOf, reportError } from '../core/bound-list.js';
import { emit } from '../core/dom.js';
import { connectedStore, type Store } from '../core/host.js';
import type { DragSource, Holder } from '../drag-session/types.js';
import { glideTo, pileWith } from './glide.js';

/** What the rules need of the element. */
export interface HandElement extends ReactiveControllerHost, HTMLElement {
  readonly store?: Store;
  readonly bind?: string;
  readonly discard?: string;
  readonly target: boolean;
  readonly cards: DragSource[];
  readonly takes?: (value: unknown) => boolean;
  readonly beforePlay?: (value: unknown) => void;
  createCard(value: unknown): DragSource;
}

/** Throws unless a variable holds cards, or is not set. */
export function checkCards(path: string | undefined, cards: unknown): true {
  if (Array.isArray(cards ?? [])) return true;
  throw new Error(`${path} must be an array of titles, not ${quote(cards)}.`);
}

export class Hand implements Holder {
  readonly element: HandElement;
  readonly list: BoundList;

  constructor(element: HandElement) {
    this.element = element;
    this.list = new BoundList(element, {
      path: () => element.bind,
      items: () => element.cards,
      create: (value) => element.createCard(value),
      isList: (value) => checkCards(element.bind, value),
    });
  }

  get items(): DragSource[] {
    return this.element.cards;
  }

  get needsTarget(): boolean {
    return this.element.target;
  }

  refusesBack(_card: DragSource, { value }: DragSource): Refusal | undefined {
    return this.element.takes?.(value) === false ? 'nospace' : undefined;
  }

  /** Moves a card from the hand's variable to the discards, and only then tells anyone. */
  play(card: DragSource, target?: unknown): void {
    const { element, list } = this;
    const { discard } = element;
    const store = element.store ?? connectedStore();
    // The variable may have changed since it was last shown.
    list.sync();
    if (!card.isConnected || card.isLocked) return;
    const from = list.side(card);
    const leaves = list.isBound || !!discard;
    try {
      list.isMoving = true;
      element.beforePlay?.(card.value);
      const variable = discard &&
        store && { get: () => store.get(discard), set: (cards: unknown) => store.set(discard, cards) };
      if (variable && checkCards(discard, variable.get()) && bareName(discard) === bareName(element.bind))
        throw new Error(`${discard} cannot be both the hand and its discards.`);
      const collection = variable ? collectionIn(variable, true) : undefined;
      const to = { collection, at: collection?.entries.length ?? 0 };
      applyMove({ from, to, lot: lotOf(card, from), count: 1, displaced: [], sendsBack: false });
      glideTo(pileWith('bind', discard), card);
      emit(card, 'tw-play', { value: card.value, target });
      if (leaves) card.remove();
    } catch (error) {
      reportError(element, error);
    } finally {
      list.settle(from.members.filter(({ parentNode }) => parentNode));
    }
  }
}
