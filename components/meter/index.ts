import { defineElement } from '../core/dom.js';
import { TwMeter } from './tw-meter.js';

defineElement('tw-meter', TwMeter);

export { TwMeter };
