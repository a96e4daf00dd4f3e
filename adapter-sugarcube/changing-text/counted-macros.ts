import { clauseIndex, keyOfName, keyOfText } from '../../models/changing-text.js';
import { quote, toKeyword } from '../../models/input.js';
import { rawWords, type MacroDefinition } from '../host/macros.js';
import { renderMarkup } from '../host/markup.js';
import { storedSection } from '../host/stored.js';

function showNext(output: Node, key: string, texts: string[], cycles: boolean): void {
  const counters = storedSection('counters', true) as Record<string, number>;
  const times = counters[key] ?? 0;
  counters[key] = times + 1;
  renderMarkup(output, texts[clauseIndex(times, texts.length, cycles)]!);
}

function readName(name: unknown): string {
  if (typeof name !== 'number' && (typeof name !== 'string' || !name.trim()))
    throw new Error(`the name must be text in quotes, not ${quote(name)}.`);
  return keyOfName(String(name));
}

export const changingTextMacro: MacroDefinition = {
  tags: ['second', 'third', 'then', 'final'],
  handler({ args, payload, output }) {
    // Alone, `cycle` is the keyword if it is bare, and a name if it is quoted.
    const cycles = !!toKeyword(args.length > 1 ? args[1] : rawWords(args)[0], ['cycle']);
    if (args.length > (cycles ? 2 : 1))
      throw new Error(`only "cycle" may follow the name, not ${quote(args.at(-1))}.`);
    const texts = payload.map(({ contents }) => contents.trim());
    showNext(output, args.length > +cycles ? readName(args[0]) : keyOfText(texts.join('|')), texts, cycles);
  },
};

export const visitsMacro: MacroDefinition = {
  handler({ args: [name, ...texts], output }) {
    if (!texts.length)
      throw new Error('needs a name and then its texts, as in <<visits "door" "Locked." "Still locked.">>.');
    showNext(output, readName(name), texts.map(String), false);
  },
};
