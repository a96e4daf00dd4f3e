import { toFraction } from '../../models/meter-motion.js';
import { asCloneOf, callable, instanceReviver, keepClassInSaves, savedName } from '../host/saves.js';
import { MeterViews, type Handler } from './meter-views.js';
import { options, withDefaults, type MeterSettings } from './settings.js';

const registry = new Map<string, ChapelMeter>();

/** The `Meter` of Chapel's macro set. Saves record its own properties, so it has only `settings` and `value`. */
class ChapelMeter {
  settings: MeterSettings;
  value: number;
  /** Made on first use: a meter in a story variable is copied every turn. */
  #shown?: MeterViews;

  static add(name: string, settings?: Partial<MeterSettings>, value?: unknown): ChapelMeter | undefined {
    if (registry.has(name) && !options.allowClobbering) {
      console.error(`Meter.add: there is already a meter named "${name}".`);
      return;
    }
    const meter = new ChapelMeter({ ...settings, id: name }, value);
    registry.set(name, meter);
    return meter;
  }

  static get = (name: string): ChapelMeter | null => registry.get(name) ?? null;
  static has = (name: string): boolean => registry.has(name);
  static is = (thing: unknown): boolean => thing instanceof ChapelMeter;
  static del = (name: string): void => void registry.delete(name);

  constructor(settings?: Partial<MeterSettings>, value: unknown = 1) {
    keepClassInSaves(ChapelMeter);
    this.settings = withDefaults(settings);
    this.value = toFraction(value);
  }

  get #views(): MeterViews {
    return (this.#shown ??= new MeterViews(this));
  }

  // Saves from before SugarCube 2.37 assign to these three as they load, hence the empty setters.
  get $element(): JQuery {
    return jQuery(this.unwrap());
  }
  set $element(_) {}

  get $label(): JQuery {
    return jQuery(this.#views.latest.parts.label);
  }
  set $label(_) {}

  get $bars(): { top: JQuery; bottom: JQuery } {
    const { top, bottom } = this.#views.latest.parts;
    return { top: jQuery(top), bottom: jQuery(bottom) };
  }
  set $bars(_) {}

  val(value?: unknown): number {
    if (value !== undefined) {
      // The views must exist first, to know where the bar starts.
      const views = this.#views;
      this.value = toFraction(value);
      views.animate();
    }
    return this.value;
  }

  animate(): this {
    this.#views.animate();
    return this;
  }

  options(settings?: Partial<MeterSettings>): MeterSettings {
    if (settings) {
      Object.assign(this.settings, settings);
      this.#shown?.redraw();
    }
    return this.settings;
  }

  place(
    target: JQuery.Selector | Node | JQuery,
    { classes = [], attr = {} }: { classes?: string | string[]; attr?: object } = {},
  ): this {
    const parent = jQuery(target as Element)[0];
    if (parent)
      parent.append(jQuery('<span>').attr(attr).addClass(classes).append(this.#views.takeView())[0]!);
    else console.warn(`Meter.place: nothing on the page matches ${String(target)}.`);
    return this;
  }

  on(types: string, handler: Handler): this {
    this.#views.listen(types, handler, false);
    return this;
  }

  one(types: string, handler: Handler): this {
    this.#views.listen(types, handler, true);
    return this;
  }

  off(types?: string): this {
    this.#views.stopListening(types);
    return this;
  }

  click(clickOptions: object | Handler, handler?: Handler): this {
    this.#views.listenForClicks(handler ? clickOptions : {}, handler ?? clickOptions);
    return this;
  }

  ariaClick(clickOptions: object | Handler, handler?: Handler): this {
    return this.click(clickOptions, handler);
  }

  unwrap(): HTMLElement {
    return this.#views.latest;
  }

  clone(): ChapelMeter {
    return asCloneOf(this, new ChapelMeter(this.settings, this.value));
  }

  toJSON(): unknown {
    return instanceReviver(
      this,
      `new ${savedName('Meter', Meter)}(${JSON.stringify(this.settings)}, ${toFraction(this.value)})`,
    );
  }
}

export type Meter = ChapelMeter;
export const Meter = callable(ChapelMeter);
export const meterNames = (): Iterable<string> => registry.keys();
