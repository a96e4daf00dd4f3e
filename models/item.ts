// What a value says of itself as an item.
import { isObject } from './input.js';
import { memberOf } from './members.js';

/** One detail of an object or Map, such as its `price`. Other values have none. */
export const ownDetail = (value: unknown, key: string): unknown =>
  isObject(value) && !Array.isArray(value) ? memberOf(value, key) : undefined;

/** The first of these details that is text or a number. */
export function ownText(value: unknown, ...keys: string[]): string | undefined {
  for (const key of keys) {
    const detail = ownDetail(value, key);
    if (typeof detail === 'number' || (typeof detail === 'string' && detail)) return String(detail);
  }
}

/** What to call a value. An object that says nothing of itself has no name. */
export function ownName(value: unknown): string | undefined {
  if (!isObject(value)) return String(value ?? '');
  if (Array.isArray(value)) return value.map(ownName).join(', ');
  const name =
    ownText(value, 'name', 'title', 'label', 'id') ?? ('toString' in value ? String(value) : undefined);
  return name?.startsWith('[object ') ? undefined : name;
}
