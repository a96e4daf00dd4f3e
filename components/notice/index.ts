import { defineElement } from '../core/dom.js';
import { TwNotice } from './tw-notice.js';

defineElement('tw-notice', TwNotice);

export { TwNotice };
