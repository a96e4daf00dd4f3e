// The start of the file that has the elements and no macros. In any other story format it does nothing more.
import '../../components/core/global.js';
import { joinSugarCube } from './join.js';

joinSugarCube();
