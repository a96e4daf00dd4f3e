import { property } from '@lit/reactive-element/decorators/property.js';
import { numberAttribute } from '../core/attributes.js';
import { clickOnKey, createElement, emit, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { checkStyles } from './tw-check.styles.js';

export const say = defineStrings({
  checkOdds: '{percent}%',
  checkSuccess: 'Success',
  checkFailure: 'Failure',
  checkTie: 'Tie',
  checkAgainst: 'against',
});

export type Outcome = 'success' | 'failure' | 'tie';

export const outcomeWord = (outcome: Outcome): string =>
  say(outcome === 'success' ? 'checkSuccess' : outcome === 'tie' ? 'checkTie' : 'checkFailure');

/** Only a certainty is shown as 0 or 100. */
const toPercent = (odds: number): number =>
  odds > 0 && odds < 1 ? Math.min(99, Math.max(1, Math.round(odds * 100))) : odds * 100;

/**
 * @summary A button for something that may fail, showing its odds and then its outcome.
 * @tag tw-check
 *
 * @fires {CustomEvent} tw-attempt - The player used it. Set `outcome` in the listener, and it cannot be used again.
 */
export class TwCheck extends LightElement {
  static override lightStyles = checkStyles;

  /** What the player attempts. */
  @property() label = '';

  /** The chance of success, from 0 to 1. Without it none is shown. */
  @property({ converter: numberAttribute('tw-check', 'odds', undefined, 0) }) odds?: number;

  /** `success`, `failure` or `tie`. It takes the place of the odds. */
  @property({ reflect: true }) outcome?: Outcome;

  constructor() {
    super();
    this.addEventListener('keydown', clickOnKey);
    this.addEventListener('click', () => this.outcome || emit(this, 'tw-attempt'));
  }

  protected override updated(): void {
    const { outcome, odds } = this;
    const badge = outcome
      ? outcomeWord(outcome)
      : odds !== undefined && say('checkOdds', { percent: toPercent(odds) });
    this.replaceChildren(
      this.label,
      ' ',
      badge ? createElement('span', { class: 'tw-check-odds' }, badge) : '',
    );
    setAttribute(this, 'role', 'button');
    setAttribute(this, 'aria-disabled', outcome && 'true');
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-check': TwCheck;
  }
}
