import { didYouMean } from '../../models/did-you-mean.js';
import { quote, toKeyword } from '../../models/input.js';
import { rawWords, type MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';
import { checkWritable, quotedPath, readVariable, storeFor, writeVariable } from '../host/variables.js';
import { CountedInventory, finding, reportSkip } from './counted-inventory.js';
import { createCountedList, follow, listFlags, type Finder, type ListOptions } from './counted-list.js';
import { taking } from './taking.js';

/** The variable or path that an argument names, quoted or not. An expression names none. */
function pathAt(args: MacroArguments, index: number): string | undefined {
  if (typeof args[index] === 'string') return quotedPath(args, index);
  return /^[$_].+/.exec(rawWords(args)[index] ?? '')?.[0];
}

function inventoryAt(args: MacroArguments, index: number): CountedInventory {
  const path = pathAt(args, index);
  const inventory = typeof args[index] === 'string' ? readVariable(path!) : args[index];
  if (!(inventory instanceof CountedInventory))
    throw new Error(
      `${path ?? rawWords(args)[index]} is not a counted inventory. Make it one with <<newinv ${path ?? '$bag'}>>.`,
    );
  return inventory;
}

function finderAt(macro: MacroContext, index: number): Finder {
  const inventory = inventoryAt(macro.args, index);
  const path = pathAt(macro.args, index);
  if (!path) return finding(follow(inventory));
  const store = storeFor(macro, path);
  return finding(() => store.get(path));
}

const flags = [...listFlags, 'inspect'] as const;

const listing = (action: 'drop' | 'take' | 'give'): MacroDefinition =>
  taking('$bag', 1, Infinity, (args, macro) => {
    const hasReceiver =
      args.length > 1 && !Array.isArray(args[1]) && (typeof args[1] !== 'string' || /^\s*[$_]/.test(args[1]));
    const options: ListOptions = { dropActionText: action };
    for (const word of args.slice(hasReceiver ? 2 : 1).flat()) {
      const flag = toKeyword(word, flags);
      if (flag) options[flag === 'inspect' ? 'description' : flag] = true;
      else reportSkip(macro.name, `${quote(word)} is not a flag.${didYouMean(String(word), flags)}`);
    }
    const [from, to] = [finderAt(macro, 0), hasReceiver ? finderAt(macro, 1) : undefined];
    macro.output.append(createCountedList(options, from, to, new Scope(macro)));
  });

export const countedMacros = {
  newinv: taking('$bag', 1, Infinity, (args) => {
    const path = rawWords(args)[0]!.replace(/^(["'])\s*(.*?)\s*\1$/, '$2');
    if (!/^[$_]/.test(path))
      throw new Error(`a variable's name starts with $ or _, as in $bag, and ${path} does not.`);
    checkWritable(path);
    writeVariable(path, new CountedInventory({}, args.slice(1)));
  }),
  merge: taking('$bag $loot', 2, Infinity, (args) => inventoryAt(args, 0).merge(inventoryAt(args, 1))),
  unmerge: taking('$bag $recipe', 2, Infinity, (args) => inventoryAt(args, 0).unmerge(inventoryAt(args, 1))),
  inv: listing('drop'),
  take: listing('take'),
  give: listing('give'),
};

/** Version 2 has macros of these names too. */
export const sharedMacros = {
  pickup: taking('$bag "gem" 2', 2, Infinity, (args) => inventoryAt(args, 0).pickup(args.slice(1))),
  dropitem: taking('$bag "gem" 2', 2, Infinity, (args) => inventoryAt(args, 0).drop(args.slice(1))),
  dropall: taking('$bag', 1, Infinity, (args) => inventoryAt(args, 0).empty()),
  transfer: taking('$from $to "gem" 2', 3, Infinity, (args) =>
    inventoryAt(args, 0).transfer(inventoryAt(args, 1), args.slice(2)),
  ),
};
