// The variables that a macro is given by name.
import type { Store } from '../../components/core/host.js';
import { quote, toKeyword } from '../../models/input.js';
import type { Attributes } from './attributes.js';
import { rawWords } from './macros.js';
import { isPlainPath, readVariable, variablesIn, writeVariable } from './paths.js';
import { Scope } from './scope.js';

export { checkWritable, isVariableName, readVariable, writeVariable } from './paths.js';

export const storyVariables: Store = { get: readVariable, set: writeVariable };

/** Whether an argument is text that the author wrote in quotes, and not the value of a variable or expression. */
export const isLiteral = (args: MacroArguments, index: number): boolean =>
  /^["']/.test(rawWords(args)[index] ?? '');

/** Reads an argument that must be a quoted variable or path, such as `'$hero.bag'`. */
export function quotedPath(args: MacroArguments, index: number): string {
  const value = args[index];
  const written = rawWords(args)[index];
  if (typeof value === 'string' && /^[$_][A-Z_$]/i.test(value.trim())) {
    if (isPlainPath(value.trim()) || isLiteral(args, index)) return value.trim();
    throw new Error(`${written} must hold a variable's name, such as "$name", not ${quote(value)}.`);
  }
  if (written && /^[$_]/.test(written)) throw new Error(`put the variable's name in quotes: "${written}".`);
  const given = written ? `, not ${quote(value)}` : '';
  throw new Error(`expected a variable's name in quotes, starting with $ or _, such as "$name"${given}.`);
}

/** Reads an attribute that, if it is given, must be a quoted variable or path. */
export function pathAttribute(
  { args }: MacroContext,
  attributes: Attributes,
  name: string,
): string | undefined {
  if (!(name in attributes)) return;
  const index = args.findLastIndex((arg) => toKeyword(arg, [name])) + 1;
  // In an object of attributes, it has no place among the arguments.
  const alone = Object.assign([attributes[name]], { raw: name, full: '' });
  return (attributes[name] = index ? quotedPath(args, index) : quotedPath(alone, 0));
}

/** The store in which a macro's paths keep their meaning, whatever loop, widget or turn has ended since. */
export function storeFor(macro: MacroContext, ...paths: string[]): Store {
  const scope = new Scope(macro, {}, paths);
  if (!variablesIn(paths.join(' ')).some((name) => scope.governs(name))) return storyVariables;
  return {
    get: (path) => scope.enter(() => readVariable(path)),
    set: (path, value) => scope.write(path, value),
  };
}
