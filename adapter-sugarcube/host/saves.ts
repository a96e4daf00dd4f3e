import { shared } from '../../components/core/shared.js';
import { isObject } from '../../models/input.js';
import { beforeEachTurn } from './hooks.js';

/** What `toJSON` returns so that a load runs `code`. Chromium has a `Serial` of its own, so test for the method. */
export const reviver = (code: string, data?: unknown): unknown =>
  ((typeof Serial === 'undefined' ? undefined : Serial.createReviver) ?? JSON.reviveWrapper)(code, data);

/** The name by which saves should call a class: the original script's, unless the story has its own class there. */
export const savedName = (name: string, ours: unknown): string =>
  `${setup[name] === ours ? 'setup' : 'TwineKit'}.${name}`;

/** Makes a class that can also be called without `new`, as the original scripts' could. */
export const callable = <Class extends new (...args: never[]) => object>(constructor: Class): Class =>
  new Proxy(constructor, { apply: (target, _, args: never[]) => new target(...args) });

// SugarCube saves an object that takes another's place as their differences, which leaves out its class, unless
// their string tags differ. So for the one turn in which the class changes, our instance is given a tag.

const tag = Symbol.toStringTag;
const tagging = { value: 'Whole', configurable: true };
const isTagged = (instance: object): boolean => Object.hasOwn(instance, tag);

function tagChangesOfClass(classes: Set<object>, before: unknown, now: unknown): void {
  if (!isObject(now)) return;
  const isOurs = (value: object): boolean => [...classes].some((kind) => value instanceof (kind as never));
  if (isTagged(now) && isOurs(now)) Reflect.deleteProperty(now, tag);
  if (!isObject(before) || before === now) return;
  if (before.constructor !== now.constructor)
    for (const side of [before, now].filter(isOurs)) Object.defineProperty(side, tag, tagging);
  else for (const key of Object.keys(now)) tagChangesOfClass(classes, before[key], now[key]);
}

/** Call on making an instance of a saved class, so that it is still one after a load, whatever it replaced. */
export function keepClassInSaves(kind: object): void {
  shared('saved classes', () => {
    const classes = new Set<object>();
    beforeEachTurn(() => tagChangesOfClass(classes, State.current?.variables, State.variables));
    return classes;
  }).add(kind);
}

/** For such a class's `clone`. */
export const asCloneOf = <Copy extends object>(original: object, copy: Copy): Copy =>
  isTagged(original) ? Object.defineProperty(copy, tag, tagging) : copy;

/** For such a class's `toJSON`. */
export const instanceReviver = (instance: object, code: string, data?: unknown): unknown =>
  reviver(
    isTagged(instance)
      ? `Object.defineProperty(${code},Symbol.toStringTag,${JSON.stringify(tagging)})`
      : code,
    data,
  );
