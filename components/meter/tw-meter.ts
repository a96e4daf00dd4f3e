import { property } from '@lit/reactive-element/decorators/property.js';
import { toMilliseconds } from '../../models/input.js';
import {
  easings,
  fullness,
  MeterMotion,
  toFraction,
  type Easing,
  type Leg,
} from '../../models/meter-motion.js';
import { keywordAttribute, numberAttribute, warnOfAttribute } from '../core/attributes.js';
import { BindingController } from '../core/binding-controller.js';
import type { Store } from '../core/host.js';
import { createElement, emit, prefersReducedMotion, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { replaceContent } from '../core/then-tags.js';
import { symbolMask } from './symbol-mask.js';
import { meterStyles } from './tw-meter.styles.js';

const say = defineStrings({ meter: 'meter', meterValue: '{value} / {max}' });

const isOn = (value: string | null): boolean => value !== null && value !== 'false';

/** Sums of fractions would otherwise show as 0.30000000000000004. */
const rounded = (number: number): number => +number.toFixed(2);

const readMilliseconds = numberAttribute('tw-meter', 'duration', 400, 0);

/** From this many milliseconds an animation is a countdown, which must be seen even with reduced motion. */
const countdownTime = 3000;
/** Keyframes are joined by straight lines; these fractions of the way follow the colour's curve closely enough. */
const colourSteps = [0, 0.2, 0.4, 0.6, 0.8, 1];
/** Within 0.001 of (1 − cos πt) / 2. */
const swingCurve = 'cubic-bezier(.365,0,.635,1)';

export interface MeterParts {
  label: HTMLElement;
  /** The fill, in the empty colour. */
  bottom: HTMLElement;
  /** Its overlay, in the full colour. */
  top: HTMLElement;
}

/**
 * @summary A bar that shows how full something is.
 * @tag tw-meter
 *
 * @attr {boolean} data-over - Set by a `reverse` meter while its value is above `max`.
 *
 * @fires {CustomEvent} tw-animation-start - The bar has begun to move to a new value.
 * @fires {CustomEvent} tw-animation-end - It has arrived. An animation that is overtaken reports no end.
 * @fires {CustomEvent} tw-arrive - The bar has just become empty or full. `detail.isFull` says which.
 *
 * @cssproperty --tw-meter-fill - The colour when full.
 * @cssproperty --tw-meter-empty - The colour when nearly empty.
 * @cssproperty --tw-meter-back - The colour behind the fill.
 * @cssproperty --tw-meter-text - The label's colour.
 * @cssproperty --tw-meter-align - The label's alignment.
 * @cssproperty --tw-meter-width - The width.
 * @cssproperty --tw-meter-height - The height.
 */
export class TwMeter extends LightElement {
  static override lightStyles = meterStyles;

  /** How much there is. */
  @property({ converter: numberAttribute('tw-meter', 'value', 0) }) value = 0;

  /** The value that fills the bar. */
  @property({ converter: numberAttribute('tw-meter', 'max', 1, 0) }) max = 1;

  /** The value of an empty bar. */
  @property({ converter: numberAttribute('tw-meter', 'min', 0) }) min = 0;

  /** Text on the bar, and its name for screen readers. `{value}` and `{max}` in it stand for those numbers. */
  @property() label?: string;

  /** Adds the value and the maximum to the label, as in "7 / 10". */
  @property({ attribute: 'show-value', converter: isOn }) showValue = false;

  /** Divides the bar into this many pips. */
  @property({ converter: numberAttribute('tw-meter', 'segments', undefined, 1) }) segments?: number;

  /** A character that gives each pip its shape. Without `segments`, there is one for each unit. */
  @property() symbol?: string;

  /** The name of the opposite quality, which has the rest of the bar. */
  @property() opposed?: string;

  /** High is bad: the colours run the other way, and a value above `max` is marked and shown. */
  @property({ converter: isOn }) reverse = false;

  /** How long a change takes: milliseconds, or a CSS time such as `2s`. */
  @property({
    converter: (time) => toMilliseconds(time) || readMilliseconds(time?.replace(/^0m?s$/, '0') ?? null),
  })
  duration = 400;

  /** `swing` or `linear`. */
  @property({ converter: keywordAttribute('tw-meter', 'easing', easings) }) easing: Easing = 'swing';

  /** A variable or path that `value` follows. */
  @property() bind?: string;

  /** A variable or path that `max` follows. */
  @property({ attribute: 'bind-max' }) bindMax?: string;

  /** Where `bind` and `bind-max` are looked up, in place of the connected store. */
  store?: Store;

  /** @internal Its owner moves the bar with `play`, so a change of value does not. */
  isDriven = false;

  readonly #bindings = [
    new BindingController(
      this,
      () => this.bind,
      (value) => (this.value = Number(value) || 0),
    ),
    new BindingController(
      this,
      () => this.bindMax,
      (max) => (this.max = Number(max) || 0),
    ),
  ];
  readonly #motion: MeterMotion = new MeterMotion(
    0,
    () => {
      this.play(this.#motion.leg);
      emit(this, 'tw-animation-start');
    },
    () => {
      const { from, to } = this.#motion.leg;
      emit(this, 'tw-animation-end');
      if (from !== to && (to === 0 || to === 1)) emit(this, 'tw-arrive', { isFull: !!to });
    },
  );
  /** The numbers that follow the label. */
  readonly #readout = createElement('span', { class: 'meter-value' });
  /** Holds the fill when the label is above the bar. */
  readonly #track = createElement('div', { class: 'meter-track' });
  #parts?: MeterParts;
  #animations: Animation[] = [];
  #ownName?: string | null;
  /** Whether `aria-valuetext` is ours, and not the author's. */
  #hasSpoken = false;

  /** The elements inside it, which have the classes `meter-label`, `meter-bottom` and `meter-top`. */
  get parts(): MeterParts {
    if (!this.#parts) {
      const label = createElement('div', { class: 'meter-label' });
      const top = createElement('div', { class: 'meter-top' });
      const bottom = createElement('div', { class: 'meter-bottom' }, top);
      // A copy of a meter arrives with the parts of the original.
      replaceContent(this, label, bottom);
      this.setAttribute('role', 'meter');
      this.#parts = { label, bottom, top };
    }
    return this.#parts;
  }

  /** How full the bar is at this instant, from 0 to 1. */
  get position(): number {
    return this.#motion.position;
  }

  /** Moves the bar to its value from the fraction given. */
  animateFrom(fraction: number): void {
    this.#motion.jumpTo(fraction);
    this.#motion.moveTo(this.#fraction, this.duration, this.easing);
  }

  /** Shows the bound variables now, without waiting to be put on the page. */
  readVariables(): void {
    for (const binding of this.#bindings) binding.check();
  }

  /** @internal Draws a leg. Only transform and opacity change, so the compositor does all the work. */
  play(leg: Leg): void {
    const { bottom, top } = this.parts;
    const { from, to, duration } = leg;
    const colourAt = (fraction: number): number => fullness(this.reverse ? 1 - fraction : fraction);
    for (const animation of this.#animations.splice(0)) animation.cancel();
    bottom.style.transform = `scaleX(${to})`;
    top.style.opacity = `${colourAt(to)}`;
    const elapsed = performance.now() - leg.startTime;
    if (from === to || elapsed >= duration || (duration < countdownTime && prefersReducedMotion())) return;
    const timing = { duration, delay: -elapsed, easing: leg.easing === 'linear' ? 'linear' : swingCurve };
    this.#animations = [
      bottom.animate({ transform: [`scaleX(${from})`, `scaleX(${to})`] }, timing),
      top.animate({ opacity: colourSteps.map((step) => colourAt(from + (to - from) * step)) }, timing),
    ];
  }

  /** @internal Puts the numbers in place of `{value}` and `{max}`. */
  fillIn(label: string): string {
    return label.replace(/\{(value|max)\}/g, (_, key: 'value' | 'max') => `${rounded(this[key])}`);
  }

  /** @internal Names the meter by its label's text, unless the author has named it, and adds what goes with it. */
  finishLabel(fallback = this.bind?.replace(/^[$_]/, '') ?? say('meter')): void {
    this.#readout.remove();
    const name = this.parts.label.textContent.trim();
    if (this.#ownName === undefined) this.#ownName = this.getAttribute('aria-label');
    setAttribute(this, 'aria-label', this.#ownName || name || fallback);
    if (this.isDriven) return;
    this.#showNumbers(name);
    this.#shapeBar();
  }

  #showNumbers(name: string): void {
    const { opposed, showValue } = this;
    const value = rounded(this.value);
    const amount = say('meterValue', { value, max: rounded(this.max) });
    const share = Math.round(this.#fraction * 100);
    const isOver = this.toggleAttribute('data-over', this.reverse && this.value > this.max);
    const texts = opposed ? [`${share}%`, `${opposed} ${100 - share}%`] : [];
    if (showValue || (isOver && !name.includes(`${value}`))) texts.unshift(amount);
    // Left to itself, a screen reader says a percentage of the bar.
    const spoken = texts.join(', ') || ((isOver || this.min || this.#pips) && amount);
    if (spoken || this.#hasSpoken) setAttribute(this, 'aria-valuetext', spoken || null);
    this.#hasSpoken = !!spoken;
    // A <bdi> keeps a minus sign before its number in right-to-left text.
    this.#readout.replaceChildren(...texts.flatMap((text) => [' ', createElement('bdi', {}, text)]));
    if (texts.length) this.parts.label.append(this.#readout);
  }

  override connectedCallback(): void {
    // Harlowe draws a <tw-meter> of its own, which must stay as if we were absent.
    if (!this.closest('tw-expression[name=meter]')) super.connectedCallback();
  }

  protected override willUpdate(): void {
    this.readVariables();
  }

  protected override update(changed: Map<string, unknown>): void {
    const isFirst = !this.hasUpdated;
    super.update(changed);
    if (this.label || changed.has('label')) this.parts.label.textContent = this.fillIn(this.label ?? '');
    if (changed.has('min') && this.min && this.min >= this.max && !this.bindMax)
      warnOfAttribute('tw-meter', 'min', this.min, 'below max');
    setAttribute(this, 'aria-valuemin', this.min);
    setAttribute(this, 'aria-valuemax', this.max);
    setAttribute(this, 'aria-valuenow', Math.max(this.min, Math.min(this.value, this.max)));
    if (this.isDriven) return;
    // A label that was finished before the meter reached the page may since have been taken apart to be typed out.
    if (!isFirst || this.#ownName === undefined) this.finishLabel();
    if (isFirst) {
      this.#motion.jumpTo(this.#fraction);
      this.play(this.#motion.leg);
    }
  }

  protected override updated(changed: Map<string, unknown>): void {
    const hasMoved = ['value', 'min', 'max', 'reverse'].some((key) => changed.get(key) !== undefined);
    if (hasMoved && !this.isDriven) this.animateFrom(this.position);
  }

  get #fraction(): number {
    const { value, min, max } = this;
    return max > min ? toFraction((value - min) / (max - min)) : 0;
  }

  get #pips(): number {
    return Math.round(this.segments ?? (this.symbol ? Math.max(1, this.max - this.min) : 0));
  }

  /** Pips are cut out of the whole bar by a mask, so the fill moves as it always does. */
  #shapeBar(): void {
    const { symbol, opposed } = this;
    const { bottom } = this.parts;
    const track = this.#track;
    const pips = this.#pips;
    if (!pips && !opposed && !track.parentNode) return;
    setAttribute(this, 'data-look', symbol ? 'symbols' : pips ? 'pips' : null);
    this.toggleAttribute('data-opposed', !!opposed);
    track.style.cssText = `--_pips:${pips};--_symbol:${symbolMask(symbol ?? '')}`;
    if (!pips && !opposed) track.replaceWith(bottom);
    else if (!track.parentNode) this.appendChild(track).append(bottom);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-meter': TwMeter;
  }
}
