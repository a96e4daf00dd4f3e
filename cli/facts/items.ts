// The ids of items that a story defines and uses.
import { itemDefiningMacros, itemMovingMacros } from '../macros/kit.js';
import { receiverRoot } from '../names.js';
import type { Argument } from '../syntax/arguments.js';
import type { MethodCall } from '../syntax/expression.js';
import { stringIn, type Value } from '../syntax/value.js';

export interface ItemUse {
  id: string;
  at: number;
  /** It is put into an inventory here. */
  isGained: boolean;
  /** For a method, what it is called on. It counts only if that is an inventory. */
  holder?: string;
}

const inventoryMethods = new Set(['pickup', 'drop', 'transfer', 'use', 'has', 'hasAll', 'hasAny', 'count']);
const itemClass = /^(?:\w+\.)?Item$/;
const addedInScript = /\bItem\s*\.\s*add\s*\(\s*(?:(["'`])([^"'`\\$\n]+)\1\s*[,)])?/g;

export class ItemFacts {
  /** `undefined` stands for an id that is put together in play. */
  readonly defined: (string | undefined)[] = [];
  readonly uses: ItemUse[] = [];
  /** Variables and paths, as written. */
  readonly inventories: string[] = [];

  #use(values: Value[], isGained: boolean, holder?: string): void {
    for (const value of values) {
      const id = stringIn(value);
      if (id && !receiverRoot(id)) this.uses.push({ id, at: value.at, isGained, holder });
    }
  }

  readMacro(name: string, [first, ...rest]: Argument[]): void {
    if (!first) return;
    if (itemDefiningMacros.has(name)) this.defined.push(first.literal?.toString());
    else if (name === 'newinv') this.inventories.push((stringIn(first) ?? first.text).trim());
    else if (itemMovingMacros.has(name)) {
      const ids = rest.filter(({ text }) => text !== 'unique');
      this.#use(ids, name === 'pickup');
    }
  }

  readCall({ holder, method, args }: MethodCall): void {
    if (!itemClass.test(holder)) {
      if (inventoryMethods.has(method)) this.#use(args, method === 'pickup', holder);
    } else if (method === 'add') this.defined.push(stringIn(args[0]));
    else if (method === 'get') this.#use(args, false);
  }

  readAssignment(name: string, { text }: Value): void {
    if (/^(?:new\s+(?:\w+\.)?Inventory\b|(?:\w+\.)?Inventory\.create\b)/.test(text))
      this.inventories.push(name);
  }

  readScript(code: string): void {
    for (const [, , id] of code.matchAll(addedInScript)) this.defined.push(id);
  }
}
