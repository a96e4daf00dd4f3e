import { defineElement } from '../core/dom.js';
import { TwTip } from './tw-tip.js';

defineElement('tw-tip', TwTip);

export { TwTip };
