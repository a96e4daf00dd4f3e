// Reaches inside objects, arrays and Maps alike. Harlowe's datamaps are Maps.

export const memberOf = (holder: unknown, key: unknown): unknown =>
  holder instanceof Map ? holder.get(key) : (holder as Record<string, unknown> | undefined)?.[key as string];

export const readAt = (root: unknown, keys: readonly unknown[]): unknown => keys.reduce(memberOf, root);

export function writeAt(root: unknown, keys: readonly unknown[], value: unknown): void {
  const holder = readAt(root, keys.slice(0, -1));
  if (holder instanceof Map) holder.set(keys.at(-1), value);
  else (holder as Record<string, unknown>)[keys.at(-1) as string] = value;
}

/** A deep copy. What has a `clone` method copies itself, and may answer with itself. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || !value) return value;
  const { clone } = value as { clone?: () => Value };
  if (typeof clone === 'function') return clone.call(value);
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, copyOf(member)])) as Value;
  if (value instanceof Set || value instanceof Date || value instanceof RegExp) return structuredClone(value);
  const members = Object.entries(value).map(([key, member]) => [key, copyOf(member)] as const);
  return Object.setPrototypeOf(Object.fromEntries(members), Object.getPrototypeOf(value) as object) as Value;
}
