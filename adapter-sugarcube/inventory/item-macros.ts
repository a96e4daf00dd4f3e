import { isObject, quote } from '../../models/input.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';
import { hasStarted } from '../host/story.js';
import { Item, itemScopes } from './item.js';

/** Reads `name value` pairs and objects. Unlike attributes, the names keep their case. */
function readProps(args: unknown[]): Record<string, unknown> {
  const entries: [string, unknown][] = [];
  for (const rest = [...args]; rest.length;) {
    const key = rest.shift();
    if (isObject(key)) entries.push(...Object.entries(key));
    else if (typeof key === 'string' && rest.length) entries.push([key, rest.shift()]);
    else
      throw new Error(
        `<<props>> takes a name and then a value, as in price 30, but ${quote(key)} is left over.`,
      );
  }
  return Object.fromEntries(entries);
}

const defining = (consumable: boolean): MacroDefinition => ({
  tags: ['description', 'tags', 'unique', 'permanent', 'props'],
  handler(macro) {
    const [id, displayName = ''] = macro.args;
    const argumentsOf = (tag: string): unknown[] =>
      macro.payload.flatMap(({ name, args }) => (name === tag ? [...args] : []));
    if (hasStarted()) throw new Error(`${quote(id)} is defined too late. Define items in StoryInit.`);
    const definition = {
      displayName,
      consumable,
      description: findClause(macro, 'description')?.contents.trim() ?? '',
      // Even a line break is code, and so earns a Use link.
      handler: (consumable && macro.payload[0].contents) || null,
      unique: !!findClause(macro, 'unique'),
      permanent: !!findClause(macro, 'permanent'),
      props: readProps(argumentsOf('props')),
    };
    const item = Item.add(typeof id === 'string' ? id.trim() : id, definition, argumentsOf('tags'));
    if (item.description || item.handler) itemScopes.set(item, new Scope(macro));
  },
});

export const itemMacros = { item: defining(false), consumable: defining(true) };
