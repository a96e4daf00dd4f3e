/** What a notice compares: a number, how many there are of each thing in a list, or any other value as words. */
export type Summary = number | ReadonlyMap<string, number> | string;

export interface Change {
  /** How far a number has moved. */
  by?: number;
  gained?: [name: string, count: number][];
  lost?: [name: string, count: number][];
  /** The new words. */
  now?: string;
}

const nothing = new Map<string, number>();
const countsIn = (summary: Summary): ReadonlyMap<string, number> =>
  typeof summary === 'object' ? summary : nothing;

const surplus = (of: Summary, over: Summary): [string, number][] =>
  [...countsIn(of)]
    .map(([name, count]): [string, number] => [name, count - (countsIn(over).get(name) ?? 0)])
    .filter(([, count]) => count > 0);

/** What is worth telling. A variable with no value, summed up as '', counts as 0 or as an empty list. */
export function changeBetween(before: Summary, after: Summary): Change {
  if (typeof after === 'object' || (typeof before === 'object' && after === ''))
    return { gained: surplus(after, before), lost: surplus(before, after) };
  if (typeof after === 'number' && (typeof before === 'number' || before === ''))
    // Rounded, so that 0.1 + 0.2 leaves no dust.
    return { by: Number((after - Number(before)).toFixed(9)) };
  return before === after ? {} : { now: String(after) };
}
