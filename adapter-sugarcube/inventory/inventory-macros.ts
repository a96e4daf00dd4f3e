import { createElement } from '../../components/core/dom.js';
import { CountedItems } from '../../models/counted-inventory.js';
import { quote } from '../../models/input.js';
import { rawWords } from '../host/macros.js';
import { renderMarkup } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { checkWritable, quotedPath, readVariable, storeFor, writeVariable } from '../host/variables.js';
import { SimpleInventory } from './inventory.js';
import { drawItem, renderInline } from './item-text.js';
import { createLinkedList } from './linked-list.js';
import { separatorOr } from './settings.js';
import { taking } from './taking.js';

function inventoryAt(args: MacroArguments, index: number): SimpleInventory {
  const path = quotedPath(args, index);
  const inventory = readVariable(path);
  if (inventory instanceof CountedItems)
    throw new Error(`${path} is a counted inventory, and this needs one made with <<newinventory>>.`);
  if (!(inventory instanceof SimpleInventory))
    throw new Error(`${path} is not an inventory. Make it one with <<newinventory "${path}">>.`);
  return inventory;
}

/** SugarCube makes a comma between arguments into a word, or part of one, which would become an item. */
function itemsFrom(args: MacroArguments, start: number): unknown[] {
  const words = rawWords(args);
  const joined = words.find((word) => /^,.|^[^"'`[].*,$/.test(word));
  if (joined) throw new Error(`${joined} has a comma. Put spaces between items, not commas.`);
  return args.filter((item, index) => index >= start && !(item === ',' && words[index] === ','));
}

const dropAll = taking('"$bag"', 1, 1, (args) => inventoryAt(args, 0).empty());

export const inventoryMacros = {
  newinventory: taking('"$bag"', 1, Infinity, (args) => {
    const path = quotedPath(args, 0);
    checkWritable(path);
    writeVariable(path, new SimpleInventory(itemsFrom(args, 1)));
  }),
  pickup: taking('"$bag" "item"', 2, Infinity, (args) => inventoryAt(args, 0).pickUp(itemsFrom(args, 1))),
  dropitem: taking('"$bag" "item"', 2, Infinity, (args) => inventoryAt(args, 0).drop(itemsFrom(args, 1))),
  dropall: dropAll,
  clear: dropAll,
  transfer: taking('"$from" "$to" "item"', 3, Infinity, (args) =>
    inventoryAt(args, 0).transfer(inventoryAt(args, 1), itemsFrom(args, 2)),
  ),
  sort: taking('"$bag"', 1, 1, (args) => inventoryAt(args, 0).sort()),
  inventory: taking('"$bag" ", "', 1, 2, (args, { output }) => {
    const inventory = inventoryAt(args, 0);
    const separator = separatorOr(args[1]);
    const list = createElement('span', { class: 'macro-inventory' });
    // A separator such as "\n* " makes a list only if it is read together with the items.
    if (inventory.isEmpty() || /\n([*#!>|]|----)/.test(separator))
      renderMarkup(list, inventory.show(separator));
    else
      inventory.inv.forEach((item, index) =>
        list.append(index ? renderInline(separator) : '', drawItem(item)),
      );
    output.append(list);
  }),
  linkedinventory: taking('"Drop" "$bag"', 2, 3, (args, macro) => {
    const [action] = args;
    const paths = args
      .slice(1)
      .map((_, index) => (inventoryAt(args, index + 1), quotedPath(args, index + 1)));
    if (typeof action !== 'string')
      throw new Error(`the action for ${paths[0]} must be text in quotes, not ${quote(action)}.`);
    macro.output.append(
      createLinkedList(action.trim(), paths[0]!, paths[1], storeFor(macro, ...paths), new Scope(macro)),
    );
  }),
};
