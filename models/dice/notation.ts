import { quote } from '../input.js';

const maxDice = 1000;
const maxSides = 1_000_000;

/** Some dice of one kind, such as `4d6kh3`. */
export interface Term {
  sign: number;
  count: number;
  sides: number;
  keep: number;
  keepsLowest: boolean;
}

export interface Dice {
  terms: Term[];
  modifier: number;
}

export function parseDice(notation: unknown): Dice {
  const fail = (why: string): never => {
    throw new Error(`the dice ${quote(notation)} ${why}`);
  };
  const notNotation = 'make no sense. Write them like d20, 2d6+1, 4d6kh3, 2d20kl1 or d%.';
  // A space may go anywhere but inside a number.
  const text =
    typeof notation === 'string' && !/\d\s+\d/.test(notation)
      ? notation.replace(/\s/g, '').toLowerCase()
      : '';
  const dice: Dice = { terms: [], modifier: 0 };
  let total = 0;
  // `"2d6+" + $modifier` gives two signs together when the modifier is negative.
  const signed = text.replace(/(?<=.)([+-])-/g, (_, first) => (first === '+' ? '-' : '+'));
  for (const part of signed.split(/(?=[+-])/)) {
    const [, minus, constant, number, faces, end, kept] =
      /^(?:\+|(-))?(?:(\d+)|(\d*)d(\d+|%)(?:k([hl])(\d+))?)$/.exec(part) ?? fail(notNotation);
    const sign = minus ? -1 : 1;
    if (constant) {
      dice.modifier += sign * Number(constant);
      continue;
    }
    const count = Number(number || 1);
    const term = {
      sign,
      count,
      sides: faces === '%' ? 100 : Number(faces),
      keep: Number(kept ?? count),
      keepsLowest: end === 'l',
    };
    if (!term.sides || !term.keep || term.keep > count) fail(notNotation);
    if ((total += count) > maxDice || term.sides > maxSides)
      fail('are too many. The limits are 1,000 dice and 1,000,000 sides.');
    dice.terms.push(term);
  }
  return dice.terms.length ? dice : fail(notNotation);
}
