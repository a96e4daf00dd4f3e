import { property } from '@lit/reactive-element/decorators/property.js';
import { keywordAttribute } from '../core/attributes.js';
import { isRightToLeft, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { spreadFan } from './fan.js';
import { handStyles } from './tw-card-hand.styles.js';

export const layouts = ['row', 'column', 'fan'] as const;

/** Story formats put line breaks between cards, and paragraphs or spans of their own around them. */
const cardsIn = (parent: Element): HTMLElement[] =>
  [...parent.children].flatMap((child) =>
    child.matches('.debug,p:has(tw-card),p:empty')
      ? cardsIn(child)
      : child.matches('br,wbr,tw-consecutive-br')
        ? []
        : (child as HTMLElement),
  );

/**
 * @summary Lays out cards as a row, a column or a fan.
 * @tag tw-card-hand
 *
 * @slot - `<tw-card>` elements, or any others.
 */
export class TwCardHand extends LightElement {
  static override lightStyles = handStyles;

  /** `row`, `column` or `fan`. */
  @property({ converter: keywordAttribute('tw-card-hand', 'layout', layouts) })
  layout: (typeof layouts)[number] = 'row';

  /** Its name for screen readers. */
  @property() label?: string;

  #observers: (MutationObserver | ResizeObserver)[] = [];
  #dealt = new WeakSet<Element>();
  #focused?: { card: Element; index: number };

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('focusin', ({ target }) => {
      const card = target as HTMLElement;
      this.#focused = { card, index: this.#playable.indexOf(card) };
    });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const update = (): void => this.requestUpdate();
    // A new row changes the hand's height, which must not happen inside the observer's own round.
    this.#observers = [new MutationObserver(update), new ResizeObserver(() => requestAnimationFrame(update))];
    for (const observer of this.#observers) observer.observe(this, { childList: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const observer of this.#observers) observer.disconnect();
  }

  protected override updated(): void {
    const cards = cardsIn(this);
    this.dataset.layout = this.layout;
    if (this.label) {
      setAttribute(this, 'role', 'group');
      setAttribute(this, 'aria-label', this.label);
    }
    if (this.layout === 'fan') {
      cards
        .filter((card) => !this.#dealt.has(card))
        .forEach((card, order) => {
          this.#dealt.add(card);
          card.dataset.inFan = '';
          card.style.setProperty('--_order', `${Math.min(order, 12)}`);
        });
      spreadFan(this, cards);
    }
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
