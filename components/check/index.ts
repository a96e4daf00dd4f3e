import '../dice/index.js';
import { defineElement } from '../core/dom.js';
import { TwCheck } from './tw-check.js';

defineElement('tw-check', TwCheck);

export { TwCheck };
