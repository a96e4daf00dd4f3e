// Version 3's wording, all of it markup, and whether its links ask first.
import { isObject, toKeyword } from '../../models/input.js';

const defaults = {
  inspect: 'Inspect',
  use: 'Use',
  drop: 'Drop',
  take: 'Take',
  give: 'Give',
  stack: 'stack',
  stackPre: '&nbsp;&times;&nbsp;',
  stackPost: '&nbsp;',
  empty: '&hellip;',
};

let words: typeof defaults | undefined;

/** The passage is read before story code can get at the words, so that story code wins. */
export function wording(): typeof defaults {
  if (!words) {
    const text = Story.has('inventory.strings') ? Story.get('inventory.strings').text : '';
    const lines = [...text.matchAll(/^[ \t]*(\w+)[ \t]*:(.*)/gm)];
    words = { ...defaults, ...Object.fromEntries(lines.map(([, key, value]) => [key!, value!.trim()])) };
  }
  return words;
}

let confirm: boolean | 'stack' | 'all' = false;

/** These become static members of `Inventory`. */
export const countedSettings = {
  get strings(): typeof defaults {
    return wording();
  },
  set strings(given: unknown) {
    if (isObject(given)) Object.assign(wording(), given);
  },
  get emptyMessage(): string {
    return wording().empty;
  },
  set emptyMessage(message: string) {
    wording().empty = message;
  },
  get confirm(): typeof confirm {
    return confirm;
  },
  set confirm(given: unknown) {
    confirm = toKeyword(given, ['stack', 'all'] as const) ?? !!given;
  },
};
