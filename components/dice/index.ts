import { defineElement } from '../core/dom.js';
import { TwDice } from './tw-dice.js';

defineElement('tw-dice', TwDice);

export { TwDice };
