import { defineElement } from '../core/dom.js';
import { shared } from '../core/shared.js';
import { listenForMoments } from './moments.js';
import { TwThen } from './tw-then.js';

defineElement('tw-then', TwThen);
shared('moments', () => (listenForMoments(), true));

export { TwThen };
