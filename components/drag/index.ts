import { defineElement } from '../core/dom.js';
import { TwDrag } from './tw-drag.js';

defineElement('tw-drag', TwDrag);

export { TwDrag };
export type { DragDetail } from '../drop/tw-drop.js';
