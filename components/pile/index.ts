import { defineElement } from '../core/dom.js';
import { TwPile } from './tw-pile.js';

defineElement('tw-pile', TwPile);

export { TwPile };
