import { defineSettings } from './settings.js';

export type Translate<Key> = (key: Key, values?: Record<string, string | number>) => string;

/** Adds words to `TwineKit.configure({ strings })`. The function returned fills in their `{placeholders}`. */
export function defineStrings<Key extends string>(defaults: Record<Key, string>): Translate<Key> {
  const strings = defineSettings('strings', defaults);
  return (key, values) =>
    values
      ? strings[key].replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole))
      : strings[key];
}
