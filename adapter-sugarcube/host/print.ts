declare const stringFrom: ((value: unknown) => string) | undefined;
declare function toStringOrDefault(value: unknown, fallback: string): string;

/** The text that `<<print>>` makes of a value. For `null` and `undefined` there is none. */
export const printed = (value: unknown): string =>
  value === null || value === undefined
    ? ''
    : typeof stringFrom === 'function'
      ? stringFrom(value)
      : toStringOrDefault(value, '');
