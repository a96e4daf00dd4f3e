import { defineElement } from '../core/dom.js';
import { TwValue } from './tw-value.js';

defineElement('tw-value', TwValue);

export { TwValue };
