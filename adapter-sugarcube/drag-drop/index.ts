import '../../components/drop/index.js';
import { followDrags } from '../dragging/drag-variable.js';
import { shareDropName } from '../host/drop-name.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { dragMacro } from './drag-macro.js';
import { dropMacro } from './drop-macro.js';

installFeature('drag-drop', () => {
  defineMacro('drag', dragMacro);
  defineMacro('drop', dropMacro);
  shareDropName('container', dropMacro);
  followDrags();
});
