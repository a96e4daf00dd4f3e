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

/** Milliseconds, from a CSS time such as `250ms` or `2s`; anything else gives NaN. */
export function toMilliseconds(value: unknown): number {
  const [, amount, unit] = /^\s*(\d*\.?\d+)(m?s)\s*$/i.exec(String(value)) ?? [];
  return Number(amount) * (unit?.length === 1 ? 1000 : 1);
}

/** A CSS length, where a bare number means pixels. */
export const toLength = (value: unknown): string =>
  toNumber(value) >= 0 ? `${toNumber(value)}px` : String(value).trim();
