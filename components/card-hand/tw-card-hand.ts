import { property } from '@lit/reactive-element/decorators/property.js';
import { keywordAttribute, numberAttribute, switchAttribute } from '../core/attributes.js';
import { createElement, isRightToLeft, setAttribute } from '../core/dom.js';
import type { Store } from '../core/host.js';
import { readItem } from '../core/items.js';
import { LightElement } from '../core/light-element.js';
import { isThen } from '../core/then-tags.js';
import { lookOf } from '../core/value-looks.js';
import { dragState } from '../drag-session/state.js';
import { addTooltip } from '../tip/tooltip.js';
import { dealOnce } from './dealer.js';
import { spreadFan } from './fan.js';
import { glideFrom, pileWith } from './glide.js';
import { Hand } from './hand.js';
import { keepWrittenCards } from './keep-cards.js';
import { handStyles } from './tw-card-hand.styles.js';
import type { TwCard } from './tw-card.js';

export const layouts = ['row', 'column', 'fan'] as const;

/** Story formats put line breaks between cards, and paragraphs or spans of their own around them. */
const cardsIn = (parent: Element): HTMLElement[] =>
  [...parent.children].flatMap((child) =>
    child.matches('.debug,:is(p,tw-hook,tw-expression):is(:has(tw-card,>tw-notifier,>tw-open-button),:empty)')
      ? cardsIn(child)
      : child.matches('br,wbr,tw-consecutive-br,tw-notifier,tw-open-button') || isThen(child)
        ? []
        : (child as HTMLElement),
  );

/**
 * @summary Lays out cards as a row, a column or a fan.
 * @tag tw-card-hand
 *
 * @slot - `<tw-card>` elements, or any others. With `deal`, a card is the cover of the passage that its `value` names.
 *
 * @attr {string} bind-last - A variable that receives the value of a card that is played.
 *
 * @fires {CustomEvent} tw-deal - It has dealt. `detail.values` are the passages' names.
 */
export class TwCardHand extends LightElement {
  static override lightStyles = handStyles;

  /** `row`, `column` or `fan`. */
  @property({ converter: keywordAttribute('tw-card-hand', 'layout', layouts) })
  layout: (typeof layouts)[number] = 'row';

  /** Its name for screen readers. */
  @property() label?: string;

  /** A variable or path. The hand makes a card for each value in it, and playing one takes it out. */
  @property() bind?: string;

  /** The variable that a played card is added to. */
  @property() discard?: string;

  /** Choosing a card holds it, and it is played on a `<tw-target>`. */
  @property({ converter: switchAttribute }) target = false;

  /** Deals up to this many storylets, once. Playing one goes to its passage. */
  @property({ converter: numberAttribute('tw-card-hand', 'deal', undefined, 0) }) deal?: number;

  /** Deals only from the passages tagged `deck-` and this name. */
  @property() deck?: string;

  /** Fills an empty card made for a value, which is in `card.value`. The default shows it as an item. */
  drawCard = (card: TwCard): void => {
    card.append(lookOf(card.value));
    addTooltip(card, () => readItem(card.value).describe?.(), { passive: true });
  };

  /** Where its variables are looked up, in place of the connected store. */
  store?: Store;

  /** @internal Whether a value may come into the hand in a swap. */
  takes?: (value: unknown) => boolean;
  /** @internal It can throw, to keep a card from being played. */
  beforePlay?: (value: unknown) => void;

  readonly #hand = new Hand(this);
  #observers: (MutationObserver | ResizeObserver)[] = [];
  #dealt = new WeakSet<Element>();
  #hasShown = false;
  #hasArrived = false;
  #focused?: { card: Element; index: number };

  constructor() {
    super();
    dragState.holders.set(this, this.#hand);
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('focusin', ({ target }) => {
      const card = target as HTMLElement;
      this.#focused = { card, index: this.#playable.indexOf(card) };
    });
  }

  /** Its cards, in order. */
  get cards(): TwCard[] {
    return [...this.querySelectorAll('tw-card')].filter((card) => card.holder === this.#hand);
  }

  /** Shows the bound variable now, without waiting to be put on the page. Off the page, it throws if it cannot. */
  readVariable(): void {
    this.#hand.list.binding.check();
  }

  /** @internal */
  createCard(value: unknown): TwCard {
    const card = Object.assign(createElement('tw-card', { playable: '' }), { value });
    this.drawCard(card);
    return card;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#hasArrived && !this.bind && this.deal === undefined) keepWrittenCards(this);
    this.#hasArrived = true;
    const update = (): void => this.requestUpdate();
    // A new row changes the hand's height, which must not happen inside the observer's own round.
    this.#observers = [new MutationObserver(update), new ResizeObserver(() => requestAnimationFrame(update))];
    for (const observer of this.#observers) observer.observe(this, { childList: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const observer of this.#observers) observer.disconnect();
    // A format may move its passage as a transition ends, which would play the deal again.
    if (this.#hasShown) for (const { style } of cardsIn(this)) style.animationName = 'none';
  }

  protected override willUpdate(): void {
    if (this.deal !== undefined && !this.bind && this.isConnected) dealOnce(this);
    this.readVariable();
    this.#hand.list.removeRetired();
  }

  protected override updated(): void {
    const cards = cardsIn(this);
    this.dataset.layout = this.layout;
    if (this.label) {
      setAttribute(this, 'role', 'group');
      setAttribute(this, 'aria-label', this.label);
    }
    const arrivals = cards.filter((card) => !this.#dealt.has(card));
    const isDrawn = arrivals.length && this.#hasShown;
    for (const [order, card] of arrivals.entries()) {
      this.#dealt.add(card);
      card.dataset.inFan = '';
      card.style.setProperty('--_order', `${Math.min(order, 12)}`);
    }
    if (this.layout === 'fan') spreadFan(this, cards);
    if (isDrawn) for (const card of arrivals.slice(0, 12)) glideFrom(pileWith('to', this.bind), card);
    this.#hasShown = true;
    this.#keepFocus();
  }

  get #playable(): HTMLElement[] {
    return [...this.querySelectorAll<HTMLElement>('tw-card[playable]')];
  }

  /** When the card in focus leaves, focus goes to its neighbour, or else stays on the hand. */
  #keepFocus(): void {
    const focused = this.#focused;
    if (!focused || focused.card.isConnected) return;
    this.#focused = undefined;
    if (document.activeElement !== document.body) return;
    const next =
      this.#playable[focused.index] ?? this.#playable.at(-1) ?? Object.assign(this, { tabIndex: -1 });
    next.focus({ preventScroll: true });
  }

  #onKey(event: KeyboardEvent): void {
    const cards = this.#playable;
    const index = cards.indexOf(event.target as HTMLElement);
    const across = isRightToLeft(this) ? -1 : 1;
    const steps: Record<string, number | undefined> = {
      ArrowRight: across,
      ArrowLeft: -across,
      ArrowDown: 1,
      ArrowUp: -1,
      Home: -index,
      End: -index - 1,
    };
    const step = steps[event.key];
    if (index < 0 || step === undefined || event.altKey) return;
    event.preventDefault();
    cards.at((index + step) % cards.length)!.focus();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-card-hand': TwCardHand;
  }
}
