import { isRestoring } from '../../components/core/progress.js';
import type { TwMeter } from '../../components/meter/tw-meter.js';
import { quote, toNumber } from '../../models/input.js';
import type { Easing } from '../../models/meter-motion.js';
import { applyAttributes, readAttributes, type Attributes } from '../host/attributes.js';
import { rawWords, type MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';
import { quotedPath, storeFor } from '../host/variables.js';
import { readTime } from './named-meter-macros.js';
import { applyLook, builtIn, renderLabel, withDefaults } from './settings.js';

/** The sidebar is drawn anew each turn, so each of its meters carries on from the one that it replaces. */
const sidebarMeters = new Map<string, TwMeter>();

async function carryOn(meter: TwMeter, key: string): Promise<void> {
  await meter.updateComplete;
  if (meter.closest('#passages,#ui-dialog')) return;
  // A loop makes several meters from one macro; they pair off in order.
  while (sidebarMeters.get(key)?.isConnected) key += '+';
  const previous = sidebarMeters.get(key);
  sidebarMeters.set(key, meter);
  if (previous && !isRestoring() && previous.position !== meter.position)
    meter.animateFrom(previous.position);
}

/** Reads the maximum, if there is one, and the attributes after it. */
function readArguments(meter: TwMeter, args: MacroArguments): Attributes {
  const max = args[1];
  const isBound = typeof max === 'string' && /^\s*[$_]/.test(max);
  const hasMax = isBound || !Number.isNaN(toNumber(max)) || (max === undefined && args.length > 1);
  const attributes = readAttributes(args.slice(hasMax ? 2 : 1));
  const { min = 0, segments = 1 } = attributes;
  const check = (name: string, isValid: boolean, expected: string): void => {
    if (!isValid) throw new Error(`${name} must be ${expected}, not ${quote(attributes[name])}.`);
  };
  check('min', Number.isFinite(toNumber(min)), 'a number');
  check('segments', /^\s*[1-9]\d*\s*$/.test(String(segments)), 'a whole number from 1 up');
  for (const name of ['symbol', 'opposed'])
    check(name, typeof (attributes[name] ?? '') === 'string', 'text in quotes');

  if (isBound) meter.bindMax = quotedPath(args, 1);
  else if (!hasMax) check('min', toNumber(min) < 1, 'below the maximum, which goes after the variable');
  else if (!((meter.max = toNumber(max)) > toNumber(min)))
    throw new Error(
      `the maximum ${rawWords(args)[1]} must be a number above ${toNumber(min)} or a quoted variable, not ${quote(max)}.`,
    );
  return attributes;
}

export const boundMeterMacro: MacroDefinition = {
  handler(macro) {
    const meter = document.createElement('tw-meter');
    const path = (meter.bind = quotedPath(macro.args, 0));
    const attributes = readArguments(meter, macro.args);
    const given = Object.keys(builtIn).filter((key) => key in attributes);
    const settings = withDefaults(Object.fromEntries(given.map((key) => [key, attributes[key]])));
    for (const key of given) delete attributes[key];

    meter.duration =
      toNumber(settings.animate) >= 0 ? toNumber(settings.animate) : readTime(settings.animate);
    meter.easing = settings.easing as Easing;
    meter.className = 'chapel-meter macro-meter';
    applyAttributes(meter, attributes);
    applyLook(meter, settings, given);
    meter.store = storeFor(macro, path, meter.bindMax ?? '');

    const scope = new Scope(macro);
    const showLabel = (): void =>
      scope.enter(() =>
        renderLabel(meter, { ...settings, label: meter.fillIn(String(settings.label || '')) }),
      );
    meter.readVariables();
    showLabel();
    // The rest of the passage may change the variable before the bar is first drawn.
    const { value, max } = meter;
    void meter.updateComplete.then(() => (value !== meter.value || max !== meter.max) && showLabel());
    meter.addEventListener('tw-animation-start', showLabel);
    macro.output.append(meter);
    void carryOn(meter, path + macro.source);
  },
};
