import { property } from '@lit/reactive-element/decorators/property.js';
import { listIn } from '../../models/collection.js';
import { glideTo } from '../card-hand/glide.js';
import { checkCards } from '../card-hand/hand.js';
import { announce } from '../core/announce.js';
import { numberAttribute, switchAttribute } from '../core/attributes.js';
import { BoundList, reportError } from '../core/bound-list.js';
import { clickOnKey, createElement, emit, setAttribute } from '../core/dom.js';
import type { Store } from '../core/host.js';
import { readItem } from '../core/items.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { isFromThen } from '../core/then-tags.js';
import { lookOf } from '../core/value-looks.js';
import { showReason } from '../drag-session/bubbles.js';
import { markWith } from '../drag-session/mark.js';
import { carryOut, refusalOfMove } from '../drag-session/moving.js';
import { TargetController } from '../drag-session/target-controller.js';
import type { DropTarget } from '../drag-session/types.js';
import { drawBetween } from './draw.js';
import { pileStyles } from './tw-pile.styles.js';

const say = defineStrings({
  pile: 'Pile',
  pileCount: '{label}: {count}',
  pileDrew: 'Drew {card}.',
  pileEmpty: 'No cards are left.',
  pileHandFull: 'Your hand is full.',
});

/**
 * @summary A pile of cards with its count, to draw from or discard to.
 * @tag tw-pile
 *
 * @fires {CustomEvent} tw-draw - The player drew a card. `detail.value` is its value.
 * @fires {CustomEvent<DragDetail>} tw-drop - A card was dropped on it.
 *
 * @cssproperty --tw-pile-width - Its width.
 * @cssproperty --tw-pile-back - The colour of the backs of its cards.
 */
export class TwPile extends LightElement {
  static override lightStyles = pileStyles;

  /** A variable or path that holds the cards. The first is drawn first. */
  @property() bind?: string;

  /** The hand's variable. With it, using the pile draws a card. */
  @property() to?: string;

  /** The variable whose cards are shuffled in when the pile is empty. */
  @property() reshuffle?: string;

  /** No card is drawn while the hand holds this many. */
  @property({ converter: numberAttribute('tw-pile', 'limit', undefined, 0) }) limit?: number;

  /** Its caption, and its name for screen readers. */
  @property() label?: string;

  /** Shows the last card. */
  @property({ attribute: 'face-up', converter: switchAttribute }) faceUp = false;

  /** A card can be dropped on it, a locked one too. */
  @property({ converter: switchAttribute }) takes = false;

  /** Fills the face of a pile that is face up. The default shows the card as an item. */
  drawFace = (face: HTMLElement, value: unknown): void => face.append(lookOf(value));

  /** @internal Whether the value of something that is no card yet could be one. */
  couldBeCard?: (value: unknown) => boolean;

  /** Where its variables are looked up, in place of the connected store. */
  store?: Store;

  readonly #list = new BoundList(this, {
    path: () => this.bind,
    isList: (value) => checkCards(this.bind, value),
    onChange: () => this.requestUpdate(),
  });
  #face?: { element: HTMLElement; value: unknown };

  constructor() {
    super();
    const destination = { element: this, list: this.#list };
    const target: DropTarget = {
      element: this,
      takesLocked: true,
      name: () => this.label ?? say('pile'),
      sync: () => this.#list.sync(),
      judge: (drag) => {
        const { holder, valueless, value, localName } = drag.source;
        if (holder?.list.isSameAs(this.#list) || valueless || this.#list.isBehind) return;
        // Drawn later, it would be an error in the hand.
        if (localName !== 'tw-card' && this.couldBeCard?.(value) === false) return { refusal: 'wrongtype' };
        return refusalOfMove(drag, destination) ?? { effect: 'append' };
      },
      mark: (verdict) => markWith(this, verdict),
      receive: (drag) => {
        glideTo(this, drag.source);
        carryOut(drag, destination);
      },
    };
    new TargetController(this, target, () => this.takes && this.#list.isBound);
    this.addEventListener('keydown', (event) => this.to && clickOnKey(event));
    this.addEventListener('click', (event) => event.defaultPrevented || isFromThen(event) || this.#draw());
  }

  protected override updated(): void {
    const cards = listIn(this.#list.binding.read()) ?? [];
    const { label = say('pile'), faceUp } = this;
    const value = faceUp ? cards.at(-1) : undefined;
    if (!this.#face || this.#face.value !== value) {
      this.#face = { value, element: createElement('span', { class: 'tw-pile-face', inert: '' }) };
      if (value !== undefined) this.drawFace(this.#face.element, value);
    }
    for (const stale of this.querySelectorAll(':scope > [class^=tw-pile-]')) stale.remove();
    const count = createElement('span', { class: 'tw-pile-count' }, `${cards.length} `);
    const caption = createElement('span', { class: 'tw-pile-label' }, this.label ? `${this.label} ` : '');
    // In the order of its name.
    this.prepend(caption, count, this.#face.element);
    this.dataset.state = !cards.length ? 'empty' : faceUp ? 'up' : 'down';
    const name = say('pileCount', { label, count: cards.length });
    setAttribute(this, 'aria-label', value === undefined ? name : `${name}, ${readItem(value).name}`);
    setAttribute(this, 'role', this.to ? 'button' : 'img');
    if (this.to) this.tabIndex = 0;
  }

  #draw(): void {
    const { store } = this.#list.binding;
    const { bind, to, limit = Infinity } = this;
    if (!store || !to) return;
    try {
      const isFull = (listIn(store.get(to))?.length ?? 0) >= limit;
      const drawn = isFull ? [] : drawBetween(store, bind!, to, 1, this.reshuffle);
      if (!drawn.length) return announce(showReason(this, say(isFull ? 'pileHandFull' : 'pileEmpty')));
      announce(say('pileDrew', { card: readItem(drawn[0]).name }));
      emit(this, 'tw-draw', { value: drawn[0] });
    } catch (error) {
      reportError(this, error);
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-pile': TwPile;
  }
}
