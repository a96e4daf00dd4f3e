import { defineElement } from '../core/dom.js';
import { TwTarget } from './tw-target.js';

defineElement('tw-target', TwTarget);

export { TwTarget };
