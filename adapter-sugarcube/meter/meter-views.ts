import type { TwMeter } from '../../components/meter/tw-meter.js';
import { MeterMotion, toFraction, type Easing } from '../../models/meter-motion.js';
import { hasStarted } from '../host/story.js';
import { applyLook, renderLabel, type MeterSettings } from './settings.js';

/** What the views need of the meter that they show. */
interface Meter {
  value: number;
  settings: MeterSettings;
}

export type Handler = (this: HTMLElement, event: JQuery.Event) => unknown;

interface Listener {
  /** An event type, or else the options for `ariaClick`. */
  to: string | object;
  handler: Handler;
  once?: boolean;
  /** Bound before the first passage, and so kept for good. */
  early: boolean;
}

const namespace = '.twMeter';

const typesIn = (types: string): string[] => types.replace(/\.\S*/g, '').match(/\S+/g) ?? [];

/** While a passage is being built, the one before it is as good as gone. */
const isOnPage = (view: Element): boolean =>
  view.isConnected && !view.closest(Engine.isRendering() ? '#passages' : '.passage-out');

/** The meters that have been placed, and have not yet been seen to leave the page. */
const placed = new Set<MeterViews>();

export function forgetDepartedMeters(): void {
  for (const views of placed) views.forgetIfDeparted();
}

/** The elements that show one meter, which all move as one, and the handlers bound to them. */
export class MeterViews {
  readonly #meter: Meter;
  readonly #motion: MeterMotion;
  #views: TwMeter[] = [];
  /** Placed by the code now running, so perhaps in a passage that is still being built. */
  readonly #arriving = new Set<TwMeter>();
  #listeners: Listener[] = [];
  #wasSeenMoving = false;

  constructor(meter: Meter) {
    this.#meter = meter;
    this.#motion = new MeterMotion(
      toFraction(meter.value),
      () => {
        this.#wasSeenMoving = this.#isShown;
        this.redraw();
        this.#fire(':meter-animation-start');
      },
      // Stories use the end as a timeout, which must not strike a player who has walked away.
      () => (this.#isShown || !this.#wasSeenMoving) && this.#fire(':meter-animation-complete'),
    );
  }

  get latest(): TwMeter {
    const shown = this.#views.findLast((view) => this.#arriving.has(view) || isOnPage(view));
    return shown ?? this.#views.at(-1) ?? this.#show(this.#createView());
  }

  get #isShown(): boolean {
    return !!this.#arriving.size || this.#views.some(isOnPage);
  }

  /** An element for a new place. A free one is used again, with whatever the story has done to it. */
  takeView(): TwMeter {
    const isFree = (view: TwMeter): boolean => !this.#arriving.has(view) && !isOnPage(view);
    const view = this.#views.findLast(isFree) ?? this.#createView();
    this.#views = this.#views.filter((other) => !isFree(other));
    this.#arriving.add(view);
    queueMicrotask(() => this.#arriving.delete(view));
    this.#wasSeenMoving = true;
    placed.add(this);
    return this.#show(view);
  }

  animate(): void {
    const { value, settings } = this.#meter;
    this.#motion.moveTo(toFraction(value), Number(settings.animate), settings.easing as Easing);
    for (const view of this.#views) this.#showValue(view);
  }

  redraw(): void {
    for (const view of this.#views) this.#draw(view);
  }

  listen(types: unknown, handler: unknown, once: boolean): void {
    if (typeof types === 'string') for (const type of typesIn(types)) this.#add(type, handler, once);
  }

  listenForClicks(options: { one?: boolean }, handler: unknown): void {
    this.#add(options, handler, options.one);
  }

  stopListening(types?: unknown): void {
    this.#keep(
      ({ to }) => typeof to !== 'string' || (typeof types === 'string' && !typesIn(types).includes(to)),
    );
  }

  forgetIfDeparted(): void {
    if (this.#views.some(isOnPage)) return;
    placed.delete(this);
    if (this.#wasSeenMoving) this.#motion.jumpTo(toFraction(this.#meter.value));
    this.#views = this.#views.slice(-1);
    // Its wrapper would keep the whole of the old passage in memory.
    if (!this.latest.isConnected) this.latest.remove();
    this.#keep(({ early }) => early);
  }

  #createView(): TwMeter {
    const view = document.createElement('tw-meter');
    view.className = 'chapel-meter';
    view.isDriven = true;
    return view;
  }

  #show(view: TwMeter): TwMeter {
    this.#views.push(view);
    this.#draw(view);
    this.#bind();
    return view;
  }

  #draw(view: TwMeter): void {
    const { settings } = this.#meter;
    applyLook(view, settings);
    renderLabel(view, settings);
    view.dataset.label = settings.label;
    this.#showValue(view);
    view.play(this.#motion.leg);
  }

  #showValue(view: TwMeter): void {
    view.dataset.val = `${(view.value = toFraction(this.#meter.value))}`;
  }

  #add(to: Listener['to'], handler: unknown, once?: boolean): void {
    if (typeof handler !== 'function') return;
    this.#listeners.push({ to, handler: handler as Handler, once, early: !hasStarted() });
    this.#bind();
  }

  #keep(test: (listener: Listener) => boolean): void {
    this.#listeners = this.#listeners.filter(test);
    this.#bind();
  }

  /** jQuery strips handlers from whatever leaves the page, so the list here is the truth. */
  #bind(): void {
    const views = jQuery(this.#views).off(namespace);
    for (const listener of this.#listeners) {
      const { to, handler, once } = listener;
      const call = (event: JQuery.Event): unknown => {
        if (once) this.#keep((other) => other !== listener);
        return handler.call((event as JQuery.TriggeredEvent).currentTarget as HTMLElement, event);
      };
      if (typeof to === 'string') views.on(to + namespace, call);
      // Each `ariaClick` adds a key handler that clicks, and one is enough.
      else
        views.off(`keypress.aria-clickable${namespace}`).ariaClick({ ...to, namespace, role: 'meter' }, call);
    }
  }

  #fire(type: string): void {
    const { latest } = this;
    if (this.#listeners.length) this.#bind();
    jQuery(latest).trigger(jQuery.Event(type, { meter: this.#meter }));
  }
}
