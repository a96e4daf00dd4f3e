import { defineElement } from '../core/dom.js';
import { TwArea } from './tw-area.js';
import { TwImageMap } from './tw-image-map.js';

defineElement('tw-image-map', TwImageMap);
defineElement('tw-area', TwArea);

export { TwArea, TwImageMap };
