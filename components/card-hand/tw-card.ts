import { property } from '@lit/reactive-element/decorators/property.js';
import { clickOnKey, controlSelector, createElement, emit, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { isFromThen, textOf } from '../core/then-tags.js';
import { cancelDragIfGone, dragState } from '../drag-session/state.js';
import type { DragSource, Holder } from '../drag-session/types.js';
import { cardStyles } from './tw-card.styles.js';

const say = defineStrings({
  cardRole: 'card',
  cardHint: 'Press Enter to play, or Shift and Enter to move.',
  cardTargetHint: 'Press Enter to pick up.',
});

/** A press longer than this many milliseconds is a look at the card. */
const readingPress = 400;

function raise(card: HTMLElement): void {
  for (const other of document.querySelectorAll('tw-card.tw-raised')) other.classList.remove('tw-raised');
  card.classList.add('tw-raised');
}

/**
 * @summary A card, which the player can play or drag onto a container.
 * @tag tw-card
 *
 * @slot - The card's face.
 *
 * @attr {string} value - What the card stands for. The default is its text.
 * @attr {string} bind-last - A variable that receives its value when it is played.
 * @attr {string} type - Matched against a container's type when the card is dragged.
 *
 * @fires {CustomEvent} tw-play - The player played it. `detail.value` is its value, and `detail.target` that of any target.
 * @fires {CustomEvent} tw-take - It has been dropped on a container, and is about to leave the hand.
 *
 * @cssproperty --tw-card-width - Its width.
 * @cssproperty --tw-card-background - Its background.
 * @cssproperty --tw-card-border - The colour of its frame.
 */
export class TwCard extends LightElement implements DragSource {
  static override lightStyles = cardStyles;

  /** Makes the card itself a control: click, tap, Enter or Space plays it. */
  @property({ type: Boolean, reflect: true }) playable = false;

  /** It is locked, and cannot be played or dragged. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Why it is locked. This is shown on the card. */
  @property() reason?: string;

  /** @internal It can be played, but not dragged. */
  stays = false;

  #value: unknown;
  #touchedAt?: number;

  /** What the card stands for: any value. */
  get value(): unknown {
    return this.#value ?? this.getAttribute('value') ?? textOf(this);
  }
  set value(value: unknown) {
    this.#value = value;
  }

  /** @internal */
  get type(): string | undefined {
    return this.getAttribute('type') ?? undefined;
  }

  /** @internal */
  get canDrag(): boolean {
    return (
      this.playable &&
      !this.stays &&
      [...dragState.targets.values()].some(({ takesLocked }) => takesLocked || !this.disabled)
    );
  }

  /** @internal */
  get isLocked(): boolean {
    return this.disabled;
  }

  /** @internal */
  get holder(): Holder | undefined {
    return dragState.holders.get(this.closest('tw-card-hand') as Element);
  }

  /** @internal A locked card cannot be played, so choosing it can only mean moving it. */
  get holdsOnTap(): boolean {
    return this.disabled || !!this.holder?.needsTarget;
  }

  /** @internal */
  get playOn(): DragSource['playOn'] {
    const { holder } = this;
    return holder?.needsTarget ? (target) => holder.play?.(this, target) : undefined;
  }

  constructor() {
    super();
    this.addEventListener('click', (event) => isFromThen(event) || this.#onClick(event));
    // A finger cannot hover, so it raises a card by resting on it, and that does not play the card.
    this.addEventListener('pointerdown', ({ pointerType, timeStamp }) => {
      this.#touchedAt = pointerType === 'mouse' ? undefined : timeStamp;
      if (this.#touchedAt) raise(this);
    });
    this.addEventListener(
      'contextmenu',
      (event) => this.#touchedAt && this.playable && event.preventDefault(),
    );
    this.addEventListener('keydown', (event) => this.playable && clickOnKey(event));
    this.addEventListener('focus', () =>
      setAttribute(
        this,
        'aria-description',
        this.canDrag ? say(this.holdsOnTap ? 'cardTargetHint' : 'cardHint') : null,
      ),
    );
  }

  /** @internal In a container it is an ordinary item, with the card's face. */
  take(_count: number, _value: unknown, displaced?: DragSource): DragSource {
    const item = document.createElement('tw-drag') as HTMLElement as DragSource;
    Object.assign(item, {
      value: this.value,
      origin: this,
      type: this.type,
      className: this.className.replace('tw-raised', ''),
    });
    // A bound hand makes a card of its own for what comes back.
    if (this.holder?.list.isBound) displaced?.remove();
    else if (displaced) this.before(displaced);
    emit(this, 'tw-take', { value: this.value, displaced });
    for (const then of this.querySelectorAll('tw-then')) then.remove();
    item.append(...this.childNodes);
    this.remove();
    return item;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    cancelDragIfGone(this);
  }

  protected override updated(changed: Map<string, unknown>): void {
    const { playable, reason } = this;
    if (changed.has('reason')) {
      this.querySelector(':scope > .tw-card-reason')?.remove();
      if (reason) this.append(createElement('small', { class: 'tw-card-reason' }, reason));
    }
    if (playable || changed.get('playable')) {
      // A button would hide any link on the card from screen readers.
      setAttribute(
        this,
        'role',
        playable ? (this.querySelector(controlSelector) ? 'group' : 'button') : null,
      );
      setAttribute(this, 'aria-roledescription', playable ? say('cardRole') : null);
      setAttribute(this, 'tabindex', playable ? 0 : null);
    }
    setAttribute(this, 'aria-disabled', playable && this.disabled ? 'true' : null);
  }

  #onClick(event: MouseEvent): void {
    const path = event.composedPath();
    const isOnControl = path
      .slice(0, path.indexOf(this))
      .some((node) => (node as Element).matches?.(controlSelector));
    // The second click of a double click would play whichever card slid under the pointer.
    if (!this.playable || this.disabled || isOnControl || event.defaultPrevented || event.detail > 1) return;
    if (event.detail && event.timeStamp - (this.#touchedAt ?? Infinity) > readingPress) return;
    if (event.shiftKey && this.canDrag) dragState.pickUp?.(this, event.detail ? 'tap' : 'keyboard');
    else if (!this.holder) emit(this, 'tw-play', { value: this.value });
    else if (!this.holdsOnTap) this.holder.play?.(this);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-card': TwCard;
  }
}
