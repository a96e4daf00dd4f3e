import { isObject } from './input.js';

/** Every reference, key and primitive that can be reached from a value, in a flat list. */
export type Snapshot = readonly unknown[];

export function takeSnapshot(value: unknown): Snapshot {
  const found = [value];
  let seen: Set<unknown> | undefined;
  // The list is its own work queue, so deep data cannot overflow the stack.
  for (const next of found) {
    if (!isObject(next) || next instanceof EventTarget || (seen ??= new Set()).has(next)) continue;
    seen.add(next);
    if (Array.isArray(next) || next instanceof Set) for (const member of next) found.push(member);
    else if (next instanceof Map) for (const [key, member] of next) found.push(key, member);
    else if (next instanceof Date) found.push(next.getTime());
    else for (const key of Object.keys(next)) found.push(key, next[key]);
    // Marks where this object's members end, so that one moved to its neighbour is a change.
    found.push(takeSnapshot);
  }
  return found;
}

/** Whether the value is the one in the snapshot, with nothing inside it changed. */
export function isUnchanged(snapshot: Snapshot, value: unknown): boolean {
  if (!isObject(value)) return snapshot.length === 1 && Object.is(snapshot[0], value);
  const now = takeSnapshot(value);
  return now.length === snapshot.length && now.every((part, index) => Object.is(part, snapshot[index]));
}
