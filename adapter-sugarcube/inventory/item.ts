import type { ItemReader } from '../../components/core/items.js';
import type { ItemRules } from '../../models/counted-inventory.js';
import { toId } from '../../models/counts.js';
import { quote } from '../../models/input.js';
import { Tagged } from '../../models/tagged.js';
import { renderMarkup, runSilently } from '../host/markup.js';
import type { Scope } from '../host/scope.js';
import { openDialog } from '../host/story.js';

const definitions = new Map<string, Item>();

/** Where each item that a macro defined was written. */
export const itemScopes = new WeakMap<Item, Scope>();

function inScopeOf<Result>(item: Item, run: () => Result): Result {
  const scope = itemScopes.get(item);
  return scope ? scope.enter(run) : run();
}

/** The `Item` of Chapel's Simple Inventory 3: what an id stands for. Definitions are never saved. */
export class Item extends Tagged implements ItemRules {
  id: string;
  displayName = '';
  /** Markup. */
  description = '';
  /** Markup, or a function that is given the item. */
  handler: string | ((item: Item) => void) | null = null;
  consumable = true;
  unique = false;
  permanent = false;
  props: Record<string, unknown> = {};

  static readonly list = definitions;

  static is = (thing: unknown): thing is Item => thing instanceof Item;

  static get = (id: unknown): Item | undefined =>
    definitions.get(typeof id === 'number' ? `${id}` : (id as string));

  static has = (id: unknown): boolean => !!Item.get(id);

  static add = (id: unknown, definition?: object, tags?: unknown): Item => {
    const item = new Item(id, definition, tags);
    definitions.set(item.id, item);
    return item;
  };

  constructor(id: unknown, definition?: object, tags?: unknown) {
    super();
    if (typeof (definition ?? {}) !== 'object')
      throw new Error(`the definition of ${quote(id)} must be an object, not ${quote(definition)}.`);
    this.tags = tags;
    Object.assign(this, definition);
    this.id = toId(id);
  }

  get name(): string {
    return String(this.displayName || this.id);
  }

  set name(name: string) {
    this.displayName = name;
  }

  use(): this {
    const { handler } = this;
    const scope = itemScopes.get(this);
    if (typeof handler === 'function') handler.call(this, this);
    else if (handler && scope) scope.run(handler);
    else if (handler) runSilently(handler);
    return this;
  }

  inspect(): this {
    inScopeOf(this, () => openDialog(this.name, this.description, 'simple-inventory item-description'));
    return this;
  }
}

export const readDefinedItem: ItemReader = (value) => {
  const item = Item.get(value);
  return (
    item && {
      name: item.name,
      detail: (key) => (Object.hasOwn(item.props, key) ? item.props[key] : undefined),
      describe: item.description
        ? () => inScopeOf(item, () => renderMarkup(new DocumentFragment(), item.description))
        : undefined,
      isDefined: true,
      isPermanent: item.permanent,
      use: item.consumable ? () => void item.use() : undefined,
    }
  );
};
