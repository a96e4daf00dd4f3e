import '../../components/item-list/index.js';
import { shareDropName } from '../host/drop-name.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal, exposeInSetup } from '../host/globals.js';
import { defineMacro } from '../host/macros.js';
import { inventoryMacros } from './inventory-macros.js';
import { Inventory } from './inventory.js';

installFeature('inventory', () => {
  // Saves hold the code `new setup.Inventory(…)`.
  exposeInSetup('Inventory', Inventory);
  exposeInSetup('simpleInv', { inventory: Inventory });
  exposeGlobal('Inventory', Inventory);
  for (const [name, definition] of Object.entries(inventoryMacros)) defineMacro(name, definition);
  shareDropName('inventory', inventoryMacros.dropitem);
});
