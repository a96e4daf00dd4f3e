import { defineElement } from '../core/dom.js';
import '../drop/index.js';
import { TwSlot } from './tw-slot.js';

defineElement('tw-slot', TwSlot);

export { TwSlot };
