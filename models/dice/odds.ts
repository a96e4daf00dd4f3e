import type { Dice, Term } from './notation.js';

/** `chances[i]` is the probability of a total of `lowest + i`. */
export interface Distribution {
  lowest: number;
  chances: Float64Array;
}

/** About a second of arithmetic. */
const maxSteps = 3e8;

/** Adds one die, as a moving sum over the last `sides` totals. */
function addDie(chances: Float64Array, sides: number): Float64Array {
  let window = 0;
  return new Float64Array(chances.length + sides - 1).map((_, total) => {
    if (total < chances.length) window += chances[total]!;
    if (total >= sides) window -= chances[total - sides]!;
    return window / sides;
  });
}

/** Adds `from`, shifted and scaled, into `into`. */
function pour(from: Float64Array, into: Float64Array, shift: number, scale: number): void {
  for (let index = 0; index < from.length && index + shift < into.length; index++)
    into[index + shift]! += from[index]! * scale;
}

/** The sum of the highest `keep` dice, counting faces from 0. It settles how many dice show each face, highest first. */
function keepHighest({ count, sides, keep }: Term): Float64Array {
  const blank = (): Float64Array => new Float64Array(keep * (sides - 1) + 1);
  const finished = blank();
  let bySettled = Array.from({ length: keep }, blank);
  bySettled[0]![0] = 1;
  for (let face = sides - 1; face >= 0; face--) {
    const next = bySettled.map(blank);
    bySettled.forEach((sums, settled) => {
      const left = count - settled;
      let chance = (face / (face + 1)) ** left;
      let remaining = 1;
      for (let showing = 0; face && settled + showing < keep; showing++) {
        pour(sums, next[settled + showing]!, showing * face, chance);
        remaining -= chance;
        chance *= (left - showing) / (showing + 1) / face;
      }
      pour(sums, finished, (keep - settled) * face, remaining);
    });
    bySettled = next;
  }
  return finished;
}

/** The exact chance of every total, or undefined if working it out would take too long. */
export function distributionOf({ terms, modifier }: Dice): Distribution | undefined {
  const range = terms.reduce((sum, { keep, sides }) => sum + keep * sides, 0);
  const steps = terms.reduce(
    (sum, { count, keep, sides }) =>
      sum + (keep === count ? count * range : keep * sides * (range + keep * keep * sides)),
    0,
  );
  if (steps > maxSteps) return;

  let lowest = modifier;
  let chances: Float64Array = Float64Array.of(1);
  for (const term of terms) {
    const { sign, count, sides, keep, keepsLowest } = term;
    lowest += sign > 0 ? keep : -keep * sides;
    if (keep === count) for (let die = 0; die < count; die++) chances = addDie(chances, sides);
    else {
      const kept = keepHighest(term);
      // Keeping the lowest mirrors the totals, and so does subtracting.
      if (keepsLowest !== sign < 0) kept.reverse();
      const sums = new Float64Array(chances.length + kept.length - 1);
      kept.forEach((chance, shift) => pour(chances, sums, shift, chance));
      chances = sums;
    }
  }
  return { lowest, chances };
}

/** The chance that a roll beats `margin`, or if opposed, beats a second roll of the same dice plus `margin`. */
export function chanceToBeat({ lowest, chances }: Distribution, margin: number, isOpposed: boolean): number {
  let sum = 0;
  const atLeast = chances
    .slice()
    .reverse()
    .map((chance) => (sum += chance))
    .reverse();
  const above = (index: number): number => (index < 0 ? 1 : (atLeast[Math.floor(index) + 1] ?? 0));
  const chance = isOpposed
    ? chances.reduce((total, theirs, index) => total + theirs * above(index + margin), 0)
    : above(margin - lowest);
  // Rounding takes off the dust of floating-point sums, so that a certainty is exactly 1.
  return Math.max(0, Number(chance.toPrecision(13)));
}
