import { defineSettings } from '../../components/core/settings.js';
import { parseDice } from '../../models/dice/notation.js';
import { rollDice } from '../../models/dice/roll.js';
import {
  autoFailure,
  autoSuccess,
  chanceOf,
  readContest,
  readStat,
  resolveContest,
  type CheckResult,
  type Contest,
} from '../../models/dice/stat.js';

const settings = defineSettings('check', { dice: '1d8' });

/** `Stat.get` is looked up each time, since a story may replace it. */
export const contestFor = (args: unknown[]): Contest =>
  readContest(args, (character, stat) => Stat.get(character, stat), settings.dice);

export const Stat = {
  RESULT_AUTOFAILURE: autoFailure,
  RESULT_AUTOSUCCESS: autoSuccess,
  get: readStat,
  check: (...args: unknown[]): CheckResult => resolveContest(contestFor(args), State.random).outcome,
  chance: (...args: unknown[]): number => chanceOf(contestFor(args)),
  roll(this: void, notation: unknown = settings.dice): { total: number; faces: number[] } {
    const { total, dice } = rollDice(parseDice(notation), State.random);
    return { total, faces: dice.map(({ face }) => face) };
  },
};
