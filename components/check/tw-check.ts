import { property } from '@lit/reactive-element/decorators/property.js';
import {
  chanceOf,
  outcomeOf,
  resolveContest,
  type CheckResult,
  type Contest,
  type Outcome,
} from '../../models/dice/stat.js';
import { messageOf, quote, toKeyword, toNumber } from '../../models/input.js';
import { numberAttribute, switchAttribute } from '../core/attributes.js';
import { tellAuthor } from '../core/author-note.js';
import { BindingController } from '../core/binding-controller.js';
import { clickOnKey, createElement, emit, setAttribute } from '../core/dom.js';
import { host, type Store } from '../core/host.js';
import { LightElement } from '../core/light-element.js';
import { keepProgress, kept } from '../core/progress.js';
import { replaceContent } from '../core/then-tags.js';
import { checkSettings } from './settings.js';
import { showRolls, type Rolled } from './show-rolls.js';
import { outcomeWord, say } from './strings.js';
import { checkStyles } from './tw-check.styles.js';

export interface OutcomeDetail {
  outcome: Outcome;
  /** The stat and the roll together. */
  total: number;
  result: CheckResult;
}

/** What a used check keeps. `tw-restore` brings it in place of `tw-outcome`, whose listeners have had their turn. */
export interface CheckNote {
  outcome: Outcome;
  /** Only if it rolled for itself. `mark` is how things stood just before its branch. */
  roll?: Rolled & { result: CheckResult; mark: unknown };
  /** Its `<tw-then>` has a link that is yet to be clicked. */
  isPending: boolean;
}

const readOdds = numberAttribute('tw-check', 'odds', undefined, 0);

/** Only a certainty is shown as 0 or 100. */
const toPercent = (odds: number): number =>
  odds > 0 && odds < 1 ? Math.min(99, Math.max(1, Math.round(odds * 100))) : odds * 100;

/**
 * @summary A button for something that may fail, showing its odds and then its outcome. With a target, it rolls for itself.
 * @tag tw-check
 *
 * @slot - `<tw-then>` elements, for `success`, `failure` and `tie`.
 *
 * @attr {string} bind-last - A variable that receives the total.
 *
 * @fires {CustomEvent} tw-attempt - The player used it. If it has no target, set `outcome` in the listener, and it cannot be used again.
 * @fires {CustomEvent<OutcomeDetail>} tw-outcome - It has rolled. `detail` has `outcome` and `total`.
 */
export class TwCheck extends LightElement {
  static override lightStyles = checkStyles;

  /** What the player attempts. */
  @property() label = '';

  /** The total to beat. */
  @property({ converter: numberAttribute('tw-check', 'target', undefined) }) target?: number;

  /** The number that is added to the roll. */
  @property({ converter: numberAttribute('tw-check', 'stat', 0) }) stat = 0;

  /** A variable or path to use in place of `stat`. */
  @property() bind?: string;

  /** A variable or path to use in place of `target`. */
  @property({ attribute: 'bind-target' }) bindTarget?: string;

  /** What is rolled, such as `2d6`. The default is the setting `check.dice`. */
  @property() dice?: string;

  /** A total equal to the target succeeds. The default is the setting `check.meet`. */
  @property({ converter: switchAttribute }) meet?: boolean;

  /** The chance to show, from 0 to 1, or `false` for none. With a target, the default is the exact chance. */
  @property({ converter: (odds) => (toKeyword(odds, ['false']) ? false : readOdds(odds)) })
  odds?: number | false;

  /** `success`, `failure` or `tie`. It takes the place of the odds. */
  @property({ reflect: true }) outcome?: Outcome;

  /** Where its variables are looked up, in place of the connected store. */
  store?: Store;

  /** @internal Gives the contest in place of the attributes. */
  readContest?: () => Contest;

  readonly #stat = new BindingController(
    this,
    () => this.bind,
    () => this.requestUpdate(),
  );
  readonly #target = new BindingController(
    this,
    () => this.bindTarget,
    () => this.requestUpdate(),
  );
  #lastFault?: string;
  #hasArrived = false;
  #rolled?: CheckNote['roll'];

  constructor() {
    super();
    this.addEventListener('keydown', clickOnKey);
    this.addEventListener('click', () => this.outcome || emit(this, 'tw-attempt'));
    // Before any listener of the author's, which can therefore read the outcome.
    this.addEventListener('tw-attempt', () => this.#withContest((contest) => this.#roll(contest)));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#hasArrived) return;
    this.#hasArrived = true;
    keepProgress<CheckNote>({
      name: `check ${this.id || this.label}`,
      anchor: this,
      note: () =>
        this.outcome && { outcome: this.outcome, roll: this.#rolled, isPending: 'pending' in this.dataset },
      restore: (note) => {
        this.outcome = note.outcome;
        if (!(this.#rolled = note.roll)) return;
        emit(this, 'tw-restore', note);
        showRolls(this, note.outcome, note.roll);
      },
    });
  }

  protected override updated(): void {
    const { outcome } = this;
    const odds = outcome ? false : (this.odds ?? this.#withContest(chanceOf) ?? false);
    const badge = outcome
      ? outcomeWord(outcome)
      : odds !== false && say('checkOdds', { percent: toPercent(odds) });
    replaceContent(
      this,
      this.label,
      ' ',
      badge ? createElement('span', { class: 'tw-check-odds' }, badge) : '',
    );
    setAttribute(this, 'role', 'button');
    setAttribute(this, 'aria-disabled', outcome && 'true');
    if (!this.hasAttribute('tabindex')) this.tabIndex = 0;
  }

  #roll(contest: Contest): void {
    const { outcome: result, rolls } = resolveContest(contest, () => host()?.random() ?? Math.random());
    const outcome = (this.outcome = outcomeOf(result));
    const { ours, theirs, dice } = contest;
    this.#rolled = { ours, theirs, dice, rolls, result, mark: kept.progress?.mark() };
    emit(this, 'tw-outcome', { outcome, total: (ours ?? 0) + result.roll1, result });
    // Last, so that the dice come between the check and any text that has been put after it.
    showRolls(this, outcome, this.#rolled);
  }

  #ownContest(): Contest | undefined {
    const numberIn = (binding: BindingController, fixed?: number): number | undefined => {
      const value = binding.path ? binding.read() : fixed;
      if (value === undefined || Number.isFinite(toNumber(value)))
        return value === undefined ? value : toNumber(value);
      throw new Error(`${binding.path} must hold a number, not ${quote(value)}.`);
    };
    const theirs = numberIn(this.#target, this.target);
    if (theirs === undefined) return;
    const { dice = checkSettings.dice, meet = checkSettings.meet } = this;
    return { ours: numberIn(this.#stat, this.stat), theirs, isOpposed: false, dice, meet };
  }

  /** Uses the contest, if it has one that makes sense, and otherwise says why not. */
  #withContest<Result>(use: (contest: Contest) => Result): Result | undefined {
    try {
      const contest = this.readContest?.() ?? this.#ownContest();
      return contest && use(contest);
    } catch (error) {
      const fault = messageOf(error);
      if (fault !== this.#lastFault && emit(this, 'tw-error', fault, true)) {
        console.warn(`<tw-check>: ${fault}`);
        tellAuthor(this, `<tw-check>: ${fault}`);
      }
      this.#lastFault = fault;
    }
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-check': TwCheck;
  }
  interface GlobalEventHandlersEventMap {
    'tw-outcome': CustomEvent<OutcomeDetail>;
    'tw-restore': CustomEvent<CheckNote>;
  }
}
