import { property } from '@lit/reactive-element/decorators/property.js';
import { setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { textOf } from '../core/then-tags.js';
import { markWith } from '../drag-session/mark.js';
import { itemName } from '../drag-session/strings.js';
import { TargetController } from '../drag-session/target-controller.js';
import type { Drag, Objector, Verdict } from '../drag-session/types.js';
import { targetStyles } from './tw-target.styles.js';

/**
 * @summary Something that a card is played on, such as a foe. It takes cards from a hand that has `target`.
 * @tag tw-target
 *
 * @slot - What it looks like.
 *
 * @attr {string} value - What it stands for: `detail.target` of the card's `tw-play`. The default is its text.
 *
 * @fires {CustomEvent<DragDetail>} tw-drop - A card has been played on it.
 */
export class TwTarget extends LightElement {
  static override lightStyles = targetStyles;

  /** Its name for screen readers. The default is its text. */
  @property() label?: string;

  /** It takes no card. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  /** Shown when it refuses a card, in place of the kit's own words. */
  @property() reason?: string;

  /** @internal */
  objector?: Objector;

  /** @internal Gives its value afresh each time. */
  readValue = (): unknown => this.getAttribute('value') ?? textOf(this);

  /** What it stands for: any value. */
  get value(): unknown {
    return this.readValue();
  }
  set value(value: unknown) {
    this.readValue = () => value;
  }

  constructor() {
    super();
    new TargetController(this, {
      element: this,
      name: () => this.label || itemName(this),
      judge: (drag) => this.#judge(drag),
      mark: (verdict) => markWith(this, verdict),
      receive: ({ source }) => source.playOn!(this.value),
    });
  }

  protected override updated(): void {
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    if (this.label) setAttribute(this, 'aria-label', this.label);
  }

  #judge(drag: Drag): Verdict | undefined {
    if (!drag.source.playOn) return;
    if (this.disabled) return { refusal: 'forbiddendrop', reason: () => this.reason ?? '' };
    const reason = this.objector?.(drag);
    return reason ? { refusal: 'badcondition', reason } : { effect: 'none' };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-target': TwTarget;
  }
}
