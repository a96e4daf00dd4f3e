// Simple Inventory 2 and 3 share a constructor and four macros. Each follows what it is given.
import { isPlainObject } from '../../models/counts.js';
import type { MacroDefinition } from '../host/macros.js';
import { storyText } from '../host/story.js';
import { quotedPath, readVariable } from '../host/variables.js';
import { events } from './counted-events.js';
import { CountedInventory } from './counted-inventory.js';
import { countedSettings } from './counted-settings.js';
import { SimpleInventory } from './inventory.js';

let isVersion3: boolean | undefined;

/** Whether the story is written for version 3 alone. Only what could be either version asks this. */
const prefersCounted = (): boolean =>
  (isVersion3 ??=
    (Story.has('inventory.strings') ||
      /<<(tw-)?newinv\b|Inventory\.(create|events)|Item\.add|inventory\.strings/.test(storyText())) &&
    !/<<(tw-)?(new|linked)inventory|\.pickUp\(|simpleInv/.test(storyText()));

/** Version 2 takes any object as an item, so outside a version 3 story, one that is not counts still is. */
function areCounts(first: unknown): boolean {
  if (isPlainObject(first))
    return Object.values(first).every((count) => typeof count === 'number') || prefersCounted();
  return (first === undefined || first === null || first instanceof CountedInventory) && prefersCounted();
}

const create = (args: unknown[]): object =>
  areCounts(args[0]) ? new CountedInventory(...(args as [])) : new SimpleInventory(...args);

const is = (thing: unknown): boolean => thing instanceof SimpleInventory || thing instanceof CountedInventory;

/** Makes the one `Inventory`. Its `prototype`, which a story may add to or extend, is that of the story's version. */
export function joinVersions(): object {
  const usual = prefersCounted() ? CountedInventory : SimpleInventory;
  const Inventory: object = new Proxy(usual, {
    apply: (_, __, args) => create(args),
    construct: (_, args, kind) =>
      kind === Inventory ? create(args) : (Reflect.construct(usual, args, kind) as object),
  });
  const statics = {
    is,
    events,
    create: (counts?: unknown, tags?: unknown) => new CountedInventory(counts, tags),
    log: SimpleInventory.log,
    removeDuplicates: SimpleInventory.removeDuplicates,
    extend: CountedInventory.extend.bind(Inventory),
    extendPrototype: CountedInventory.extendPrototype.bind(CountedInventory),
    [Symbol.hasInstance](thing: unknown): boolean {
      return this === Inventory ? is(thing) : Function.prototype[Symbol.hasInstance].call(this, thing);
    },
  };
  for (const members of [statics, countedSettings])
    Object.defineProperties(usual, Object.getOwnPropertyDescriptors(members));
  return Inventory;
}

/** One macro of two. If it is given no inventory, the story's version explains. */
export const eitherVersion = (version2: MacroDefinition, version3: MacroDefinition): MacroDefinition => ({
  handler(macro) {
    const [first] = macro.args;
    const given = typeof first === 'string' ? readVariable(quotedPath(macro.args, 0)) : first;
    const isCounted = is(given) ? given instanceof CountedInventory : prefersCounted();
    (isCounted ? version3 : version2).handler(macro);
  },
});
