import type { Dice } from './notation.js';

export interface Die {
  face: number;
  sides: number;
  kept: boolean;
}

export interface Roll {
  total: number;
  /** Every die, in the order rolled. */
  dice: Die[];
}

export function rollDice({ terms, modifier }: Dice, random: () => number): Roll {
  let total = modifier;
  const dice = terms.flatMap(({ sign, count, sides, keep, keepsLowest }) => {
    const rolled = Array.from({ length: count }, () => ({
      face: Math.floor(random() * sides) + 1,
      sides,
      kept: false,
    }));
    for (const die of [...rolled]
      .sort((a, b) => (keepsLowest ? a.face - b.face : b.face - a.face))
      .slice(0, keep)) {
      die.kept = true;
      total += sign * die.face;
    }
    return rolled;
  });
  return { total, dice };
}
