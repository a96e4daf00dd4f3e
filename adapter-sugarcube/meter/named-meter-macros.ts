import { didYouMean } from '../../models/did-you-mean.js';
import { quote, toKeyword, toMilliseconds } from '../../models/input.js';
import { easings } from '../../models/meter-motion.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { hasStarted, slugOf } from '../host/story.js';
import { Meter, meterNames } from './meter.js';
import { options, type MeterSettings } from './settings.js';

function readName({ args: [name] }: MacroContext): string {
  if (typeof name !== 'string') throw new Error(`needs a meter's name in quotes, not ${quote(name)}.`);
  return name.trim();
}

function findMeter(name: string): Meter {
  const meter = Meter.get(name);
  if (meter) return meter;
  throw new Error(
    `there is no meter named "${name}".${didYouMean(name, meterNames()) || ' Make it with <<newmeter>> in StoryInit.'}`,
  );
}

/** Milliseconds, from a CSS time, `false` (none) or `true` (the default). */
export function readTime(time: unknown): number {
  const milliseconds = typeof time === 'boolean' ? options.defaults.animate * +time : toMilliseconds(time);
  if (Number.isNaN(milliseconds))
    throw new Error(`needs a time such as 300ms or 2s, or false, not ${quote(time)}.`);
  return milliseconds;
}

const childTags: Record<string, (...args: unknown[]) => Record<string, unknown>> = {
  colors: (full, empty, back) =>
    empty === undefined ? { full: 'transparent', empty: full } : { full, empty, back },
  sizing: (width, height) => ({ width, height }),
  animation: (time, easing) => ({ animate: readTime(time), easing: toKeyword(easing, easings) }),
  label(label, text, align) {
    if (typeof label !== 'string' || !label.trim())
      throw new Error(`needs some text in quotes, not ${quote(label)}.`);
    return { label: label.trim(), text, align };
  },
};

function readSettings(macro: MacroContext, name: string): Partial<MeterSettings> {
  const entries = Object.entries(childTags).flatMap(([tag, read]) => {
    const args = findClause(macro, tag)?.args;
    try {
      if (args && !args.length) throw new Error('needs arguments.');
      return args ? Object.entries(read(...args)) : [];
    } catch (error) {
      throw new Error(`<<${tag}>> of the meter "${name}" ${(error as Error).message}`, { cause: error });
    }
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined && value !== ''));
}

export const newMeterMacro: MacroDefinition = {
  tags: Object.keys(childTags),
  handler(macro) {
    const name = readName(macro);
    if (hasStarted() && !options.allowAnywhere)
      throw new Error(`the meter "${name}" must be made in StoryInit.`);
    if (Meter.has(name) && !options.allowClobbering)
      throw new Error(`there is already a meter named "${name}".`);
    Meter.add(name, readSettings(macro, name), macro.args[1]);
  },
};

export const showMeterMacro: MacroDefinition = {
  handler(macro) {
    const name = readName(macro);
    const meter = findMeter(name).place(macro.output, {
      classes: 'macro-showmeter',
      attr: { id: `meter-${slugOf(name)}` },
    });
    if (typeof macro.args[1] === 'number') meter.val(macro.args[1]);
  },
};

export const updateMeterMacro: MacroDefinition = {
  handler(macro) {
    const name = readName(macro);
    if (macro.args.length < 2) throw new Error(`needs a value for the meter "${name}".`);
    findMeter(name).val(macro.args[1]);
  },
};
