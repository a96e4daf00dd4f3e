import { didYouMean } from '../../models/did-you-mean.js';
import { isObject, quote, toKeyword, toNumber } from '../../models/input.js';
import { shared } from './shared.js';

export type Settings = Record<string, unknown>;

const settings = shared<Settings>('settings', () => ({}));
const keywords = shared<Record<string, readonly string[] | undefined>>('setting keywords', () => ({}));

/** Adds a section to `TwineKit.configure`. The object returned is live: read it when a setting is needed. */
export function defineSettings<Section extends object>(name: string, defaults: Section): Section {
  const section = (settings[name] ??= {}) as Section;
  for (const key in defaults) if (!(key in section)) section[key] = defaults[key];
  return section;
}

/** Adds a top-level setting that is one of a few words, and returns its reader. */
export function defineChoice<Word extends string>(
  name: string,
  words: readonly Word[],
): () => Word | undefined {
  keywords[name] = words;
  settings[name] ??= undefined;
  return () => settings[name] as Word | undefined;
}

/** Adds a top-level setting that starts off, and returns its reader. */
export function defineSwitch(name: string): () => boolean {
  settings[name] ??= false;
  return () => settings[name] as boolean;
}

/** Converts a value to the type of the setting that it replaces. */
function convert(path: string, value: unknown, current: unknown): unknown {
  const words = keywords[path];
  let converted: unknown;
  if (words) converted = toKeyword(value, words);
  else if (typeof current === 'number') converted = toNumber(value);
  else if (typeof current === 'string' && typeof value === 'number') converted = String(value);
  else if (typeof value === typeof current && !isObject(current)) converted = value;
  if (converted !== undefined && !Number.isNaN(converted)) return converted;
  const expected =
    words?.map(quote).join(' or ') ?? (isObject(current) ? 'an object' : `a ${typeof current}`);
  throw new Error(`TwineKit.configure: ${path} must be ${expected}, not ${quote(value)}.`);
}

function planChanges(section: Settings, changes: Settings, prefix: string): (() => void)[] {
  return Object.entries(changes).flatMap(([key, value]) => {
    const known = Object.keys(section);
    if (!known.includes(key)) {
      const hint = didYouMean(key, known) || ` The pasted files have: ${known.join(', ')}.`;
      throw new Error(`TwineKit.configure: there is no setting "${prefix}${key}".${hint}`);
    }
    const current = section[key];
    if (isObject(current) && isObject(value)) return planChanges(current, value, `${prefix}${key}.`);
    const converted = convert(prefix + key, value, current);
    return () => (section[key] = converted);
  });
}

/** Changes settings. If any is wrong it throws, and none is changed. */
export function configure(changes: Settings): void {
  if (!isObject(changes)) throw new Error(`TwineKit.configure needs an object, not ${quote(changes)}.`);
  for (const change of planChanges(settings, changes, '')) change();
}
