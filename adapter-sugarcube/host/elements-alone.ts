// The start of the file that has the elements and no macros. Other story formats are joined by `adapter-formats`.
import '../../components/core/global.js';
import { joinSugarCube } from './join.js';

joinSugarCube();
