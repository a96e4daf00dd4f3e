import { kit } from '../../components/core/global.js';
import { total } from '../../components/item-list/total.js';
import '../../components/shop/index.js';
import '../../components/slot/index.js';
import { followDrags } from '../dragging/drag-variable.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { bagMacro, shopMacro, slotMacro } from './item-macros.js';

installFeature('items', () => {
  defineMacro('bag', bagMacro);
  defineMacro('slot', slotMacro);
  defineMacro('shop', shopMacro);
  Object.assign(kit, { total });
  followDrags();
});
