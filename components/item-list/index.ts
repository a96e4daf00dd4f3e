import { defineElement } from '../core/dom.js';
import { TwItemList } from './tw-item-list.js';

defineElement('tw-item-list', TwItemList);

export { TwItemList };
export { total } from './total.js';
