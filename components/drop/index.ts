import { defineElement } from '../core/dom.js';
import '../drag/index.js';
import { TwDrop } from './tw-drop.js';

defineElement('tw-drop', TwDrop);

export { TwDrop };
export type { DragDetail } from './tw-drop.js';
