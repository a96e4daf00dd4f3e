import { CountedItems, type Table } from '../../models/counted-inventory.js';
import { readStartingCounts } from '../../models/counts.js';
import { showPassageError } from '../host/markup.js';
import { asCloneOf, instanceReviver, keepClassInSaves } from '../host/saves.js';
import { hasStarted } from '../host/story.js';
import { trigger } from './counted-events.js';
import { createCountedList, follow, type ListOptions } from './counted-list.js';
import { isAlwaysWhole, keepOrderInSaves, savedArguments } from './counted-saves.js';
import { Item } from './item.js';
import { savedClassName } from './saved-name.js';

/** Stories that have been played for years rely on the silence, so only Test mode tells. */
export function reportSkip(action: string, reason: string): void {
  const show = (): void => showPassageError(action, reason, 'Only Test mode shows this.');
  if (Config.debug && hasStarted()) show();
  else if (Config.debug) jQuery(document).one(':passageend', show);
}

/** Makes a finder of something that may hold anything. */
export const finding = (read: () => unknown) => (): CountedInventory | undefined => {
  const value = read();
  return value instanceof CountedInventory ? value : undefined;
};

/** The `Inventory` of Chapel's Simple Inventory 3. */
export class CountedInventory extends CountedItems {
  /** Only saves give `order`. */
  constructor(counts?: unknown, tags?: unknown, order?: string[]) {
    super(
      counts instanceof CountedItems
        ? counts.entries()
        : readStartingCounts(counts, order, (reason) => reportSkip('newinv', reason)),
      tags,
    );
    keepClassInSaves(CountedInventory);
    keepOrderInSaves();
  }

  get [Symbol.toStringTag](): string | undefined {
    return isAlwaysWhole(this) ? 'Whole' : undefined;
  }

  use(id: unknown): this | undefined {
    const item = Item.get(id);
    if (!item) return;
    const [variables, find] = [State.variables, finding(follow(this))];
    item.use();
    // The item's code may have begun a turn, which has its own copy of the inventory.
    const inventory = (variables !== State.variables && find()) || this;
    if (item.consumable) inventory.drop(item.id, 1);
    inventory.emit('use', { item });
    return this;
  }

  interface(options?: ListOptions & { transfer?: unknown }, parent?: JQuery | Element | string): JQuery {
    const to = options?.transfer instanceof CountedInventory ? finding(follow(options.transfer)) : undefined;
    const list = jQuery(createCountedList({ ...options }, finding(follow(this)), to));
    return parent ? list.appendTo(parent) : list;
  }

  /** For a story's own methods that write to `data`. */
  emit(kind: 'update' | 'use', fields?: object): this {
    trigger(kind, { inventory: this, ...fields });
    return this;
  }

  clone(): CountedInventory {
    return asCloneOf(this, new CountedInventory(this, this.tags));
  }

  toJSON(): unknown {
    return instanceReviver(this, `new ${savedClassName()}(${savedArguments(this)})`);
  }

  protected rulesOf(id: string): Item | undefined {
    return Item.get(id);
  }

  protected reportCounts(delta: Table, target?: CountedItems): void {
    this.emit('update', { target, delta });
  }

  protected reportSkip(action: string, reason: string): void {
    reportSkip(action, reason);
  }
}
