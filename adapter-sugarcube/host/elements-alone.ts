// The start of the file that has the elements and no macros. Other story formats are joined by `adapter-formats`.
import { kit } from '../../components/core/global.js';
import { total } from '../../components/item-list/total.js';
import { joinSugarCube } from './join.js';

joinSugarCube();
Object.assign(kit, { total });
