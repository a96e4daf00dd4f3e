import { didYouMean } from '../did-you-mean.js';
import { isObject, quote, toKeyword, toNumber } from '../input.js';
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

const resultOf = (roll1: number, roll2: number, result: number, meet = false): CheckResult => ({
  roll1,
  roll2,
  result,
  success: result > 0 || (meet && !result),
  failure: result < 0,
});

export type Outcome = 'success' | 'failure' | 'tie';

export const outcomeOf = ({ success, failure }: CheckResult): Outcome =>
  success ? 'success' : failure ? 'failure' : 'tie';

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
  /** Equal totals are a success. */
  meet: boolean;
  /** Says which stat is missing, if one is. */
  lack?: string;
}

const finite = (value: unknown): number | undefined => [toNumber(value)].find(Number.isFinite);

/** Whether the arguments begin with a number, in place of a character and the name of their stat. */
export const beginsWithNumber = ([first, second]: readonly unknown[]): boolean =>
  !isObject(first) && (typeof second !== 'string' || finite(second) !== undefined);

function describeLack(who: string, character: unknown, stat: string): string {
  const holders = isObject(character) ? [character, character.stats].filter(isObject) : [];
  const stats = holders.flatMap((holder) =>
    Object.keys(holder).filter((key) => finite(holder[key]) !== undefined),
  );
  return `the ${who} has no stat "${stat}".${didYouMean(stat, stats)}`;
}

/**
 * Reads the arguments of `check` and `chance`: a number or `character, stat`, then `target` or
 * `opponent, counterStat`, then `{ dice, meet }`.
 */
export function readContest(
  args: unknown[],
  get: typeof readStat,
  defaults: Pick<Contest, 'dice' | 'meet'>,
): Contest {
  const isPlain = beginsWithNumber(args);
  const [character, stat] = args;
  const [target, ...rest] = args.slice(isPlain ? 1 : 2);
  const [counterStat] = rest;
  const isOpposed = typeof counterStat === 'string' && Number.isNaN(toNumber(target));
  if (!isPlain && typeof stat !== 'string')
    throw new Error(`the stat must be a name in quotes, not ${quote(stat)}.`);
  if (!isOpposed && finite(target) === undefined)
    throw new Error(`the target must be a number, or an opponent and their stat, not ${quote(target)}.`);
  const options = rest[+isOpposed] as { dice?: unknown; meet?: unknown } | undefined;
  const meet = options?.meet ?? defaults.meet;
  const ours = finite(isPlain ? character : get(character, stat as string));
  const theirs = finite(isOpposed ? get(target, counterStat) : target);
  const contest: Contest = {
    ours,
    theirs,
    isOpposed,
    dice: options?.dice ?? defaults.dice,
    meet: !!meet && !toKeyword(meet, ['false']),
  };
  if (theirs === undefined) contest.lack = describeLack('opponent', target, counterStat as string);
  if (ours === undefined)
    contest.lack = isPlain
      ? `the stat is ${quote(character)}, which is no number.`
      : describeLack('character', character, stat as string);
  return contest;
}

/** Rolls a contest. There are no rolls if a missing stat decides it. */
export function resolveContest(
  { ours, theirs, isOpposed, dice, meet }: Contest,
  random: () => number,
): { outcome: CheckResult; rolls: Roll[] } {
  const parsed = parseDice(dice);
  if (ours === undefined || theirs === undefined)
    return { outcome: ours === undefined ? autoFailure : autoSuccess, rolls: [] };
  const rolls = Array.from({ length: isOpposed ? 2 : 1 }, () => rollDice(parsed, random));
  const [roll1 = 0, roll2 = 0] = rolls.map(({ total }) => total);
  return { outcome: resultOf(roll1, roll2, ours + roll1 - (theirs + roll2), meet), rolls };
}

const distributions = new Map<unknown, Distribution | undefined>();

export function chanceOf({ ours, theirs, isOpposed, dice, meet }: Contest): number {
  if (!distributions.has(dice)) distributions.set(dice, distributionOf(parseDice(dice)));
  const distribution = distributions.get(dice);
  if (!distribution) throw new Error(`the dice ${quote(dice)} have too many outcomes to work out the odds.`);
  return ours === undefined
    ? 0
    : theirs === undefined
      ? 1
      : chanceToBeat(distribution, meet ? Math.ceil(theirs - ours) - 1 : theirs - ours, isOpposed);
}
