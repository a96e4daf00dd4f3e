import { defineSettings } from '../../components/core/settings.js';

export const settings = defineSettings('inventory', {
  empty: 'The inventory is empty...',
  listDrop: 'Discard',
  separator: '\n',
});

export const separatorOr = (given: unknown): string =>
  (typeof given === 'string' && given) || settings.separator;
