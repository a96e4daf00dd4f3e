// What macros write to the variable that they are given.
import type { Macro } from '../macros/table.js';
import { isName } from '../names.js';
import type { Argument } from '../syntax/arguments.js';
import { stringIn, type Value } from '../syntax/value.js';
import type { TypeName } from '../types.js';
import type { PassageFacts } from './passage-facts.js';

type Writes = (rest: Argument[]) => Value[];

export const anyValue: Value = { text: '', at: 0 };
const some =
  (type: TypeName): Writes =>
  () => [{ ...anyValue, type }];

const writers: Record<Macro['owner'], Map<string, Writes>> = {
  sugarcube: new Map([
    ['textbox', some('string')],
    ['textarea', some('string')],
    ['numberbox', some('number')],
    ['checkbox', (rest) => rest.slice(0, 2)],
    ['radiobutton', (rest) => rest.slice(0, 1)],
    // Their values follow, in child tags.
    ['cycle', () => []],
    ['listbox', () => []],
  ]),
  kit: new Map([
    ['newinventory', some('object')],
    ['newinv', some('object')],
    ['slot', () => [anyValue]],
    ['fillhand', some('array')],
    ['choices', some('array')],
    ['progress', (steps) => steps.map((step) => (step.form === 'code' ? anyValue : step))],
    ['fromSource', () => [anyValue]],
  ]),
  story: new Map(),
};

/** The values that a macro may write to its first argument. Nothing if it only reads it. */
export const valuesWritten = ({ owner, name }: Macro, args: Argument[]): Value[] | undefined =>
  writers[owner].get(name)?.(args.slice(1));

/** These take their variable with or without quotes. */
export const takesBareVariable = ({ owner, name }: Macro): boolean =>
  owner === 'kit' && ['fillhand', 'choices', 'progress', 'newinv'].includes(name);

/** Whether a quoted variable is where the macro puts cards, which it makes if need be. */
export function isFilledWithCards(macro: string, args: Argument[], index: number): boolean {
  if (macro === 'draw') return index === 1;
  if (macro !== 'pile' && macro !== 'hand') return false;
  if (index) return /^(to|discard)$/i.test(args[index - 1]!.text);
  return args.some(({ text }) => text.toLowerCase() === 'takes');
}

function addRangeFlags(facts: PassageFacts, subject: Argument, spec: Argument[]): void {
  const word = wordFor(subject).replace(/[^\w$]/g, '_');
  // In a widget, the variable's name may itself be an argument.
  const isPassedOn = subject.form === 'code' && subject.text.startsWith('_');
  facts.provided.add(`_${word}_range`);
  if (isPassedOn) facts.providedShapes.push({ start: '_', end: '_range' });
  for (const item of spec) {
    const label = stringIn(item);
    if (label) facts.provided.add(`_${label}_${word}`);
    else if (item.type !== 'number') facts.providedShapes.push({ start: '_', end: `_${word}` });
    if (label && isPassedOn) facts.providedShapes.push({ start: `_${label}_`, end: '' });
  }
}

/** A variable or path, quoted or not, without its sigil. */
const wordFor = (subject: Argument): string => (stringIn(subject) ?? subject.text).trim().slice(1);

/** Notes the names that one of the kit's macros makes up from its arguments. */
export function addProvidedNames(facts: PassageFacts, macro: string, [first, ...rest]: Argument[]): void {
  if (!first) return;
  if (macro === 'range') addRangeFlags(facts, first, rest);
  if (macro === 'progress') facts.provided.add(`setup.${wordFor(first)}`);
  if (macro === 'fromSource') {
    const alias = stringIn(rest[0])?.trim() ?? '';
    facts.provided.add(isName(alias) ? alias : '_item');
  }
}
