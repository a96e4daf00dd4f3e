import type { TwMeter } from '../../components/meter/tw-meter.js';
import { quote, toNumber } from '../../models/input.js';
import type { Easing } from '../../models/meter-motion.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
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
  if (previous && previous.position !== meter.position) meter.animateFrom(previous.position);
}

function readMax(meter: TwMeter, args: MacroArguments): boolean {
  const max = args[1];
  if (typeof max === 'string' && /^\s*[$_]/.test(max)) meter.bindMax = quotedPath(args, 1);
  else if (toNumber(max) > 0) meter.max = toNumber(max);
  else if (toNumber(max) <= 0 || (max === undefined && args.length > 1)) {
    throw new Error(
      `the maximum ${rawWords(args)[1]} must be a number above 0 or a quoted variable, not ${quote(max)}.`,
    );
  } else return false;
  return true;
}

export const boundMeterMacro: MacroDefinition = {
  handler(macro) {
    const meter = document.createElement('tw-meter');
    const path = (meter.bind = quotedPath(macro.args, 0));
    const attributes = readAttributes(macro.args.slice(readMax(meter, macro.args) ? 2 : 1));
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
    const showLabel = (): void => scope.enter(() => renderLabel(meter, settings));
    showLabel();
    meter.addEventListener('tw-animation-start', showLabel);
    macro.output.append(meter);
    void carryOn(meter, path + macro.source);
  },
};
