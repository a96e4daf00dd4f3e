// Reaches inside objects, arrays and Maps alike. Harlowe's datamaps are Maps.

export const memberOf = (holder: unknown, key: unknown): unknown =>
  holder instanceof Map ? holder.get(key) : (holder as Record<string, unknown> | undefined)?.[key as string];

export const readAt = (root: unknown, keys: readonly unknown[]): unknown => keys.reduce(memberOf, root);

export function writeAt(root: unknown, keys: readonly unknown[], value: unknown): void {
  const holder = readAt(root, keys.slice(0, -1));
  if (holder instanceof Map) holder.set(keys.at(-1), value);
  else (holder as Record<string, unknown>)[keys.at(-1) as string] = value;
}
