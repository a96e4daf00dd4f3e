import { kit } from '../../components/core/global.js';
import { addItemReader } from '../../components/core/items.js';
import '../../components/item-list/index.js';
import { total } from '../../components/item-list/total.js';
import { shareDropName } from '../host/drop-name.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal, exposeInSetup } from '../host/globals.js';
import { defineMacro } from '../host/macros.js';
import { countedMacros, sharedMacros } from './counted-macros.js';
import { inventoryMacros } from './inventory-macros.js';
import { itemMacros } from './item-macros.js';
import { Item, readDefinedItem } from './item.js';
import { eitherVersion, joinVersions } from './versions.js';

installFeature('inventory', () => {
  const Inventory = joinVersions();
  // Saves hold the code `new setup.Inventory(…)`.
  for (const [name, value] of Object.entries({ Inventory, Item })) {
    exposeInSetup(name, value);
    exposeGlobal(name, value);
  }
  exposeInSetup('simpleInv', { inventory: Inventory });
  Object.assign(kit, { total });
  addItemReader(readDefinedItem);

  const macros = { ...inventoryMacros, ...countedMacros, ...itemMacros };
  for (const name of Object.keys(sharedMacros) as (keyof typeof sharedMacros)[])
    macros[name] = eitherVersion(inventoryMacros[name], sharedMacros[name]);
  for (const [name, definition] of Object.entries(macros)) defineMacro(name, definition);
  shareDropName('inventory', macros.dropitem);
});
