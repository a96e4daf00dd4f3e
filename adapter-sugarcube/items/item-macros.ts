import { createElement } from '../../components/core/dom.js';
import { entriesIn } from '../../models/collection.js';
import { isObject, quote, toKeyword, toNumber } from '../../models/input.js';
import { applyAttributes, checkAmounts, readAttributes } from '../host/attributes.js';
import type { MacroDefinition } from '../host/macros.js';
import { showErrorsOf } from '../host/markup.js';
import { checkWritable, readVariable } from '../host/paths.js';
import { isCopy } from '../host/scope.js';
import { quotedPath, storeFor } from '../host/variables.js';

/** Reads a quoted variable that must hold an inventory or an array. */
function listPath(args: MacroArguments, index: number): string {
  const path = quotedPath(args, index);
  const held = readVariable(path);
  if (entriesIn(held)) return path;
  if (isObject(held) && 'transfer' in held)
    throw new Error(
      `${path} was made by the story's own inventory script. Delete that, and the kit's takes over.`,
    );
  throw new Error(
    `${path} must be an inventory or an array, not ${quote(held)}. Make it one with <<newinv ${path}>>.`,
  );
}

/** Reads a quoted variable that holds one value. Writing to a copy of that would lose an item, or double it. */
function placePath(macro: MacroContext, index: number): string {
  const path = quotedPath(macro.args, index);
  if (!isCopy(macro, path)) return path;
  throw new Error(
    `${path} is only a copy, so changes would be lost. Name the place itself, as in "$hero[_key]".`,
  );
}

function show(macro: MacroContext, element: HTMLElement, attributes: Record<string, unknown>): void {
  element.classList.add(`macro-${macro.name.replace('tw-', '')}`);
  applyAttributes(element, attributes);
  showErrorsOf(macro, element);
  macro.output.append(element);
}

export const bagMacro: MacroDefinition = {
  handler(macro) {
    const bind = listPath(macro.args, 0);
    const attributes = checkAmounts(readAttributes(macro.args.slice(1)), 'slots');
    const bag = createElement('tw-drop', { layout: 'grid' });
    const details = ['type', 'size', 'quantity'];
    Object.assign(bag, { bind, details, store: storeFor(macro, bind), offersUse: true, holdsOne: false });
    show(macro, bag, attributes);
  },
};

export const slotMacro: MacroDefinition = {
  handler(macro) {
    const bind = placePath(macro, 0);
    checkWritable(bind);
    if (entriesIn(readVariable(bind)))
      throw new Error(`${bind} holds a list, and a slot holds one item. For a list, use <<bag "${bind}">>.`);
    const slot = Object.assign(createElement('tw-slot'), { bind, store: storeFor(macro, bind) });
    show(macro, slot, readAttributes(macro.args.slice(1)));
  },
};

export const shopMacro: MacroDefinition = {
  handler(macro) {
    const { args } = macro;
    if (args.length < 3)
      throw new Error('needs the stock, the bag and the money, as in <<shop "$stock" "$bag" "$gold">>.');
    const [bindStock, bindBag, bindMoney] = [listPath(args, 0), listPath(args, 1), placePath(macro, 2)];
    const money = readVariable(bindMoney);
    if (!Number.isFinite(toNumber(money)))
      throw new Error(`${bindMoney} must be a number, not ${quote(money)}.`);
    if (readVariable(bindStock) === readVariable(bindBag))
      throw new Error(`${bindStock} cannot be both the stock and the bag.`);
    const attributes = readAttributes(args.slice(3));
    const buysNothing = attributes.sell === false || !!toKeyword(attributes.sell, ['false']);
    checkAmounts(attributes, 'markup', 'slots', ...(buysNothing ? [] : ['sell']));
    const store = storeFor(macro, bindStock, bindBag, bindMoney);
    const shop = Object.assign(createElement('tw-shop'), { bindStock, bindBag, bindMoney, store });
    show(macro, shop, { ...attributes, ...(buysNothing && { sell: 'false' }) });
  },
};
