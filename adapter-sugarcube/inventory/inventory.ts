import { requestRefresh } from '../../components/core/binding.js';
import { flatten, ItemList, newItems, type ChangeKind } from '../../models/inventory.js';
import { asCloneOf, instanceReviver, keepClassInSaves } from '../host/saves.js';
import { textOf } from './item-text.js';
import { createLinkedList, linkedLists } from './linked-list.js';
import { savedClassName } from './saved-name.js';
import { separatorOr, settings } from './settings.js';

function trigger(
  type: string,
  instance: ItemList,
  context: string,
  moved: unknown[] | null,
  receiving: ItemList | null = null,
): void {
  jQuery(document).trigger(jQuery.Event(type, { instance, receiving, moved, context }));
}

/** The top-level variable that holds an inventory, if one does. */
function pathOf(inventory: unknown): string | undefined {
  const nameIn = (sigil: string, variables: object): string[] =>
    Object.entries(variables).flatMap(([name, value]) => (value === inventory ? sigil + name : []));
  return [...nameIn('$', State.variables), ...nameIn('_', State.temporary)][0];
}

/** The `Inventory` of Chapel's Simple Inventory 2. */
export class SimpleInventory extends ItemList {
  static removeDuplicates = (thing: unknown): unknown[] | undefined =>
    thing instanceof SimpleInventory ? newItems(thing.inv) : undefined;

  static log = (thing: unknown): string =>
    `Inventory.log() -> ${thing instanceof SimpleInventory ? thing.inv.join(' - ') : 'object is not an inventory...'}`;

  constructor(...items: unknown[]) {
    super();
    keepClassInSaves(SimpleInventory);
    if (items[0]) this.inv = flatten(items);
    trigger(':inventory-init', this, 'initialized', this.inv.length ? [...this.inv] : null);
  }

  report(kind: ChangeKind, moved: unknown[] | null, receiver?: ItemList): void {
    linkedLists.update();
    requestRefresh();
    trigger(':inventory-update', this, kind, moved, receiver);
  }

  show(separator?: unknown): string {
    return this.inv.length ? this.inv.map(textOf).join(separatorOr(separator)) : settings.empty;
  }

  linkedList(to?: unknown, action?: unknown): JQuery {
    // An instance is good for one turn, so it is looked up by name where it has one.
    const refer = (inventory: ItemList): string | ItemList => pathOf(inventory) ?? inventory;
    return jQuery(
      createLinkedList(
        typeof action === 'string' ? action : '',
        refer(this),
        to instanceof SimpleInventory ? refer(to) : undefined,
      ),
    );
  }

  /** Skips the constructor, which would fire an event for every copy that SugarCube makes. */
  clone(): SimpleInventory {
    const copy = Reflect.construct(ItemList, [], this.constructor) as SimpleInventory;
    return asCloneOf(this, Object.assign(copy, { inv: clone(this.inv) }));
  }

  toJSON(): unknown {
    const call = `new ${savedClassName()}`;
    const isPlain = this.inv.every((item) => typeof item === 'string' || Number.isFinite(item));
    // An object must go as data, so that it is revived before the inventory is.
    return isPlain
      ? instanceReviver(this, `${call}(${JSON.stringify(this.inv)})`)
      : instanceReviver(this, `${call}($ReviveData$)`, this.inv);
  }
}
