import { defineSettings } from '../../components/core/settings.js';
import type { TwMeter } from '../../components/meter/tw-meter.js';
import { toKeyword, toLength } from '../../models/input.js';
import { easings } from '../../models/meter-motion.js';
import { renderMarkup } from '../host/markup.js';

export const builtIn = {
  full: '#2ECC40',
  empty: '#FF4136',
  back: '#DDDDDD',
  width: '180px',
  height: '12px',
  animate: 400,
  easing: 'swing',
  label: '',
  text: '#111111',
  align: 'center',
};

export type MeterSettings = typeof builtIn & { id?: string };

export const options = defineSettings('meter', {
  defaults: { ...builtIn },
  allowClobbering: false,
  allowAnywhere: false,
});

export function withDefaults(given?: Partial<MeterSettings>): MeterSettings {
  const { defaults } = options;
  const settings = { ...defaults, ...given };
  settings.align = toKeyword(settings.align, ['center', 'left', 'right']) ?? defaults.align;
  settings.easing = toKeyword(settings.easing, easings) ?? defaults.easing;
  return settings;
}

/** A setting that is the built-in default is left to the element, so that a story's `--tw-meter-*` can change it. */
export function applyLook({ style }: TwMeter, settings: MeterSettings, given: string[] = []): void {
  for (const key of ['full', 'empty', 'back', 'text', 'align', 'width', 'height'] as const) {
    const value = key === 'width' || key === 'height' ? toLength(settings[key]) : settings[key];
    style.setProperty(
      `--tw-meter-${key === 'full' ? 'fill' : key}`,
      value === builtIn[key] && !given.includes(key) ? '' : value,
    );
  }
}

export function renderLabel(view: TwMeter, { label, id }: MeterSettings): void {
  const { label: element } = view.parts;
  jQuery(element).empty();
  if (label) renderMarkup(element, label, true);
  view.finishLabel(id);
}
