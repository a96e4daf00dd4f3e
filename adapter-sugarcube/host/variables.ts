import type { Store } from '../../components/core/binding.js';
import { isObject, quote } from '../../models/input.js';
import { rawWords } from './macros.js';
import { createScope, variablesOf, type Variables } from './scope.js';

export const isVariableName = (text: string): boolean => /^[$_][A-Z_$][\w$]*$/i.test(text);

/** The keys of each plain path seen so far. `State.getVar` runs `eval`, too slow for hundreds of checks a click. */
const plainPaths = new Map<string, string[] | null>();

export function readVariable(path: string): unknown {
  let keys = plainPaths.get(path);
  if (keys === undefined) {
    keys = /^[$_][\w$]+(\.[\w$]+|\[\d+\])*$/.test(path) ? path.slice(1).match(/[\w$]+/g) : null;
    plainPaths.set(path, keys);
  }
  if (!keys) return State.getVar(path);
  let value: unknown = variablesOf(path);
  for (const key of keys) value = (value as Variables | undefined)?.[key];
  return value;
}

export function writeVariable(path: string, value: unknown): void {
  if (!/^[$_]/.test(path) || !State.setVar(path, value)) {
    throw new Error(
      `cannot set ${path}. It must start with $ or _, and whatever holds it must be set first.`,
    );
  }
}

export const storyVariables: Store = { get: readVariable, set: writeVariable };

/** Reads an argument that must be a quoted variable or path, such as `'$hero.bag'`. */
export function quotedPath(args: MacroArguments, index: number): string {
  const value = args[index];
  if (typeof value === 'string' && /^[$_][A-Z_$]/i.test(value.trim())) return value.trim();
  const written = rawWords(args)[index];
  if (written && /^[$_]/.test(written)) throw new Error(`put the variable's name in quotes: "${written}".`);
  const given = written ? `, not ${quote(value)}` : '';
  throw new Error(`expected a variable's name in quotes, starting with $ or _, such as "$name"${given}.`);
}

/** The names of the variables that code mentions. */
export const variablesIn = (code: string): string[] =>
  (code.match(/\.?[\w$]+/g) ?? []).filter(isVariableName);

export const isInLoop = (macro: MacroContext | null): boolean =>
  !!macro && (macro.name === 'for' || isInLoop(macro.parent));

/**
 * The store in which a macro's paths keep their meaning. A captured variable stays as it is now. So, inside a
 * `<<for>>`, does whatever picks out one thing among many: the index in `'$packs[$i]'`, and `_hero` in `'_hero.bag'`.
 */
export function storeFor(macro: MacroContext, ...paths: string[]): Store {
  const fixed: Variables = {};
  for (const path of paths) {
    variablesIn(path).forEach((name, place) => {
      if (macro.shadowView.includes(name) || ((place || name[0] === '_') && isInLoop(macro)))
        fixed[name] = readVariable(name);
    });
  }
  if (!Object.keys(fixed).length) return storyVariables;
  const scope = createScope(macro, fixed);
  return {
    get: (path) => scope(() => readVariable(path)),
    set: (path, value) => scope(() => writeVariable(path, value)),
  };
}

/** Throws if a path such as `$hero.bag` could not be written, because there is no `$hero`. */
export function checkWritable(path: string): void {
  const holder = /^(.+)(\.[\w$]+|\[[^[\]]+\])$/.exec(path)?.[1];
  if (holder ? !isObject(readVariable(holder)) : !isVariableName(path) && !path.endsWith(']')) {
    throw new Error(
      holder
        ? `${path} needs ${holder} to be set to an object first.`
        : `"${path}" is not a variable's name.`,
    );
  }
}
