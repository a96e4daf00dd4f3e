// Temporary variables can hold anything, so only those that play has changed, and that can be saved, are noted.
import { savesItself } from '../../models/difference/difference.js';
import { isObject } from '../../models/input.js';
import { copyOf } from '../../models/members.js';
import { isPlainObject } from '../../models/objects/data.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';

export type Temporaries = [name: string, value: unknown][];

function canBeSaved(value: unknown, parents: unknown[] = []): boolean {
  if (!isObject(value)) return !['function', 'symbol', 'bigint'].includes(typeof value);
  if (parents.includes(value)) return false;
  if (value instanceof Date || (savesItself(value) && 'clone' in value)) return true;
  const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
  if (!isCollection && !isPlainObject(value)) return false;
  const members: unknown[] = isCollection ? [...(value as Iterable<unknown>)] : Object.values(value);
  return members.every((member) => canBeSaved(member, [...parents, value]));
}

const saveable = (): Temporaries => Object.entries(State.temporary).filter(([, value]) => canBeSaved(value));

/** Returns a function that gives copies of those that have changed since. */
export function followTemporaries(): () => Temporaries {
  const before = new Map(saveable().map(([name, value]) => [name, takeSnapshot(value)]));
  return () => copyOf(saveable().filter(([name, value]) => !isUnchanged(before.get(name) ?? [], value)));
}
