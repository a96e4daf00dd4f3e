// Reading what authors really type, and quoting it back to them.

/** A number, or a string that holds one; anything else gives NaN. */
export const toNumber = (value: unknown): number =>
  typeof value === 'number' || (typeof value === 'string' && value.trim()) ? Number(value) : NaN;

/** The keyword that the value spells, in any letter case and with any stray spaces. */
export const toKeyword = <Keyword extends string>(
  value: unknown,
  keywords: readonly Keyword[],
): Keyword | undefined =>
  keywords.find(
    (keyword) => typeof value === 'string' && keyword.toLowerCase() === value.trim().toLowerCase(),
  );

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** A value as an error message shows it. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return isObject(value) ? 'an object' : String(value);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
