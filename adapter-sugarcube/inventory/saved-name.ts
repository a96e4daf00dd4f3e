import { kit } from '../../components/core/global.js';
import { savedName } from '../host/saves.js';

/** What saves call the one constructor that makes both kinds of inventory. */
export const savedClassName = (): string =>
  savedName('Inventory', (kit as { Inventory?: unknown }).Inventory);
