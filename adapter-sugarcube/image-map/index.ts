import '../../components/image-map/index.js';
import { followDrags } from '../dragging/drag-variable.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { areaMacro } from './area-macro.js';
import { imageMapMacro } from './image-map-macro.js';

installFeature('image-map', () => {
  defineMacro('image-map', imageMapMacro);
  defineMacro('area', areaMacro);
  followDrags();
});
