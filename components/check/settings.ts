import { defineSettings } from '../core/settings.js';

export const checkSettings = defineSettings('check', { dice: '1d8', meet: false });
