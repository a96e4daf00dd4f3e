import { checkSettings as settings } from '../../components/check/settings.js';
import { tellAuthor } from '../../components/core/author-note.js';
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

/** `Stat.get` is looked up each time, since a story may replace it. */
export const contestFor = (args: unknown[]): Contest =>
  readContest(args, (character, stat) => Stat.get(character, stat), settings);

/** The same, for a call from story code, whose warning goes at the end of the passage. */
function warnedContestFor(args: unknown[]): Contest {
  const contest = contestFor(args);
  if (contest.lack && Config.debug) {
    queueMicrotask(() => {
      const end = document
        .querySelector('#passages > :last-child')
        ?.appendChild(document.createElement('span'));
      if (end) tellAuthor(end, `Stat: ${contest.lack}`);
      end?.remove();
    });
  }
  return contest;
}

export const Stat = {
  RESULT_AUTOFAILURE: autoFailure,
  RESULT_AUTOSUCCESS: autoSuccess,
  get: readStat,
  check: (...args: unknown[]): CheckResult => resolveContest(warnedContestFor(args), State.random).outcome,
  chance: (...args: unknown[]): number => chanceOf(warnedContestFor(args)),
  roll(this: void, notation: unknown = settings.dice): { total: number; faces: number[] } {
    const { total, dice } = rollDice(parseDice(notation), State.random);
    return { total, faces: dice.map(({ face }) => face) };
  },
};
