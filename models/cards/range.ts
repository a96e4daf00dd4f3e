import { quote, toNumber } from '../input.js';

/** The label of the band that a number is in. `spec` is labels and rising boundaries; a boundary is in the band above. */
export function bandOf(value: number, spec: readonly unknown[]): string | undefined {
  if (spec.length < 2) throw new Error('a range needs at least two labels and numbers.');
  // Text such as "5" is a boundary, unless it stands beside a real number.
  const numbers = spec.map((item, index) =>
    typeof item === 'string' && [spec[index - 1], spec[index + 1]].some((other) => typeof other === 'number')
      ? NaN
      : toNumber(item),
  );
  let band: string | undefined;
  let boundary = -Infinity;
  spec.forEach((item, index) => {
    const number = numbers[index]!;
    if (!Number.isNaN(number)) {
      if (number <= boundary && index)
        throw new Error(`a range's numbers must rise, but ${number} follows ${boundary}.`);
      boundary = number;
      if (value >= boundary) band = undefined;
    } else if (typeof item !== 'string')
      throw new Error(`a range is made of labels and numbers, not ${quote(item)}.`);
    else if (index && Number.isNaN(numbers[index - 1]))
      throw new Error(`a range needs a number between ${quote(spec[index - 1])} and "${item}".`);
    else if (value >= boundary) band = item;
  });
  return band;
}
