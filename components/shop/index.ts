import { defineElement } from '../core/dom.js';
import '../drop/index.js';
import { TwShop } from './tw-shop.js';

defineElement('tw-shop', TwShop);

export { TwShop };
