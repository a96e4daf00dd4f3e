// Makes one value the same as another in place, because a passage's links and loops hold on to parts of it.
import { isObject } from '../input.js';
import { copyOf } from '../members.js';
import { areAlike, arrangeKeys, isSame, savesItself } from './difference.js';

type Members = Record<string, unknown>;

/** How far along a list to look for a member that has only moved. It keeps the cost linear. */
const reach = 50;

/** For each wanted member, the old one that is the same, or else the next that is left if the list is as long. */
function pairUp(old: unknown[], wanted: unknown[]): unknown[] {
  const left = old.filter(isObject);
  const pairs = wanted.map((member) => {
    const place = isObject(member) ? left.slice(0, reach).findIndex((one) => isSame(one, member)) : -1;
    return place < 0 ? undefined : left.splice(place, 1)[0];
  });
  return old.length === wanted.length
    ? pairs.map((pair, index) => pair ?? (isObject(wanted[index]) ? left.shift() : undefined))
    : pairs;
}

/**
 * Returns `value`, changed to be the same as `wanted`, or else a copy of `wanted`. No object in `fixed` is changed,
 * and each that is used joins them: one that stood in two places may now have to differ between them.
 */
export function become(value: unknown, wanted: unknown, fixed: Set<unknown>): unknown {
  if (!areAlike(value, wanted) || fixed.has(value) || Object.isSealed(value))
    return isSame(value, wanted) ? value : copyOf(wanted);
  fixed.add(value);
  if (Array.isArray(value)) {
    const pairs = pairUp(value, wanted as unknown[]);
    value.length = pairs.length;
    (wanted as unknown[]).forEach((member, index) => (value[index] = become(pairs[index], member, fixed)));
    return value;
  }
  const members = value as Members;
  for (const [key, member] of Object.entries(wanted as Members))
    members[key] = become(members[key], member, fixed);
  arrangeKeys(members, Object.keys(wanted as Members));
  return savesItself(value) && !isSame(value, wanted) ? copyOf(wanted) : value;
}
