import { defineElement } from '../core/dom.js';
import { TwCardHand } from './tw-card-hand.js';
import { TwCard } from './tw-card.js';

defineElement('tw-card', TwCard);
defineElement('tw-card-hand', TwCardHand);

export { TwCard, TwCardHand };
