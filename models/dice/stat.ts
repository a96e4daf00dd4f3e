import { isObject, quote, toNumber } from '../input.js';
import { parseDice } from './notation.js';
import { chanceToBeat, distributionOf, type Distribution } from './odds.js';
import { rollDice, type Roll } from './roll.js';

export interface CheckResult {
  roll1: number;
  roll2: number;
  /** Our total minus theirs. */
  result: number;
  success: boolean;
  failure: boolean;
}

const resultOf = (roll1: number, roll2: number, result: number): CheckResult => ({
  roll1,
  roll2,
  result,
  success: result > 0,
  failure: result < 0,
});

export const autoFailure = Object.freeze(resultOf(0, 0, -100));
export const autoSuccess = Object.freeze(resultOf(0, 0, 100));

/** `character[stat]`, then `character.stats[stat]`, if that is a finite number. */
export function readStat(character: unknown, stat: string): number | undefined {
  if (!isObject(character)) return;
  return [character, character.stats]
    .map((holder) => (isObject(holder) ? toNumber(holder[stat]) : NaN))
    .find(Number.isFinite);
}

export interface Contest {
  /** Our stat, and their stat or the fixed number. Undefined where a character lacks the stat. */
  ours?: number;
  theirs?: number;
  isOpposed: boolean;
  dice: unknown;
}

/** Reads the arguments of `check` and `chance`: `character, stat`, then `target` or `opponent, counterStat`, then `{ dice }`. */
export function readContest(
  [character, stat, target, ...rest]: unknown[],
  get: typeof readStat,
  defaultDice: string,
): Contest {
  const isOpposed = typeof rest[0] === 'string' && Number.isNaN(toNumber(target));
  if (typeof stat !== 'string') throw new Error(`the stat must be a name in quotes, not ${quote(stat)}.`);
  if (!isOpposed && !Number.isFinite(toNumber(target)))
    throw new Error(`the target must be a number, or an opponent and their stat, not ${quote(target)}.`);
  const finite = (value: unknown): number | undefined => [toNumber(value)].find(Number.isFinite);
  const options = rest[+isOpposed] as { dice?: unknown } | undefined;
  return {
    ours: finite(get(character, stat)),
    theirs: finite(isOpposed ? get(target, rest[0] as string) : target),
    isOpposed,
    dice: options?.dice ?? defaultDice,
  };
}

/** Rolls a contest. There are no rolls if a missing stat decides it. */
export function resolveContest(
  { ours, theirs, isOpposed, dice }: Contest,
  random: () => number,
): { outcome: CheckResult; rolls: Roll[] } {
  const parsed = parseDice(dice);
  if (ours === undefined || theirs === undefined)
    return { outcome: ours === undefined ? autoFailure : autoSuccess, rolls: [] };
  const rolls = Array.from({ length: isOpposed ? 2 : 1 }, () => rollDice(parsed, random));
  const [roll1 = 0, roll2 = 0] = rolls.map(({ total }) => total);
  return { outcome: resultOf(roll1, roll2, ours + roll1 - (theirs + roll2)), rolls };
}

const distributions = new Map<unknown, Distribution | undefined>();

export function chanceOf({ ours, theirs, isOpposed, dice }: Contest): number {
  if (!distributions.has(dice)) distributions.set(dice, distributionOf(parseDice(dice)));
  const distribution = distributions.get(dice);
  if (!distribution) throw new Error(`the dice ${quote(dice)} have too many outcomes to work out the odds.`);
  return ours === undefined
    ? 0
    : theirs === undefined
      ? 1
      : chanceToBeat(distribution, theirs - ours, isOpposed);
}
