// Reads and writes variables by path, such as `$hero.packs[0]`.
import { isObject } from '../../models/input.js';
import { storyText } from './story.js';

/** Variables by their names with sigils: `{ _item: 'rope' }`. */
export type Variables = Record<string, unknown>;

export const variablesOf = (name: string): Variables => (name[0] === '$' ? State.variables : State.temporary);

export const isVariableName = (text: string): boolean => /^[$_][A-Z_$][\w$]*$/i.test(text);

/** The names of the variables that code mentions. */
export const variablesIn = (code: string): string[] => [
  ...new Set((code.match(/\.?[\w$]+/g) ?? []).filter(isVariableName)),
];

/** Whether text only names a place, so that evaluating it can run nothing. */
export const isPlainPath = (text: string): boolean =>
  /^[\w$]+(\.[\p{L}\w$]+|\[([\w$.]+|"[^"\\]*"|'[^'\\]*')\])*$/u.test(text);

const evaluable = new Set<string>();

/** Throws unless the text is a plain path, or stands in quotes in the story: a player may have typed anything else. */
export function checkEvaluable(text: string): void {
  if (evaluable.has(text)) return;
  if (!isPlainPath(text) && ![...'"\''].some((mark) => storyText().includes(mark + text + mark)))
    throw new Error(`"${text}" is not written in the story, so it is not run as code.`);
  evaluable.add(text);
}

/** As `State.getVar`, which on 2.31 cannot follow a call such as `obj("key")`. */
function evaluate(path: string): unknown {
  try {
    return Scripting.evalTwineScript(path);
  } catch {
    return undefined;
  }
}

/** The keys of each simple path seen so far. `eval` is too slow for hundreds of checks a click. */
const simplePaths = new Map<string, string[] | null>();

export function readVariable(path: string): unknown {
  let keys = simplePaths.get(path);
  if (keys === undefined) {
    keys = /^[$_][\w$]+(\.[\w$]+|\[\d+\])*$/.test(path) ? path.slice(1).match(/[\w$]+/g) : null;
    simplePaths.set(path, keys);
  }
  if (!keys) return evaluate(path);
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
