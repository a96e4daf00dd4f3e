// Turns a format's whole variables into a store of paths.
import type { Host } from '../components/core/host.js';
import { isObject } from '../models/input.js';
import { explainGap, keysOf, placeIn, valueAt, type Keys } from '../models/path.js';

export interface Variables {
  /** Undefined if it is not set. */
  read(name: string): unknown;
  /** Uses the format's own setter, and throws if that refuses. */
  write(name: string, value: unknown): void;
  names(): string[];
  /** What is written to empty a place. */
  nothing: unknown;
}

const parsed = new Map<string, Keys | undefined>();

function parse(path: string): Keys {
  if (!parsed.has(path)) parsed.set(path, keysOf(path));
  const keys = parsed.get(path);
  if (!keys) throw new Error("that is not a variable's name, or a path such as hero.hp or packs[0].");
  return keys;
}

/** Copies each holder on the way down, since an earlier turn may have the same one. */
function withValueAt(holder: unknown, [key, ...rest]: string[], value: unknown, nothing: unknown): unknown {
  if (key === undefined) return value;
  if (!isObject(holder) || holder instanceof Set) throw new Error(`"${key}" cannot be set in that value.`);
  const member = withValueAt(valueAt(holder, [key]), rest, value, nothing);
  if (holder instanceof Map) return new Map(holder).set(key, member);
  if (!Array.isArray(holder))
    return Object.setPrototypeOf({ ...holder, [key]: member }, Object.getPrototypeOf(holder) as object);
  const index = +placeIn(holder, key);
  if (!(index >= 0 && index < Math.max(holder.length, 10_000)))
    throw new Error(`the array has no place "${key}".`);
  const length = Math.max(holder.length, index + 1);
  return Array.from({ length }, (_, place): unknown =>
    place === index ? member : (holder[place] ?? nothing),
  );
}

export function storeOf(variables: Variables): Pick<Host, 'get' | 'set' | 'variableNames'> {
  const { nothing } = variables;
  return {
    get(path) {
      const [name, ...members] = parse(path);
      return valueAt(variables.read(name), members);
    },
    set(path, value) {
      const [name, ...members] = parse(path);
      const held = variables.read(name);
      const gap = members.length && explainGap([name, ...members.slice(0, -1)], held, variables.names());
      if (gap) throw new Error(`cannot set ${path}: ${gap}`);
      variables.write(name, withValueAt(held, members, value ?? nothing, nothing));
    },
    variableNames: () => variables.names(),
  };
}
