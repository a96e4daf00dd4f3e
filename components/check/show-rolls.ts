import { parseDice } from '../../models/dice/notation.js';
import type { Roll } from '../../models/dice/roll.js';
import type { Contest, Outcome } from '../../models/dice/stat.js';
import { announce } from '../core/announce.js';
import { createElement } from '../core/dom.js';
import { isRestoring } from '../core/progress.js';
import type { TwDice } from '../dice/tw-dice.js';
import { outcomeWord, say } from './strings.js';

/** All that is needed to show a contest again. */
export interface Rolled extends Pick<Contest, 'ours' | 'theirs' | 'dice'> {
  rolls: Roll[];
}

const createDice = ({ total, dice }: Roll, stat: number, constant: number): TwDice =>
  Object.assign(createElement('tw-dice'), {
    faces: dice.map(({ face }) => face),
    sides: dice.map(({ sides }) => sides),
    dropped: dice.flatMap(({ kept }, index) => (kept ? [] : index)),
    modifier: stat + constant,
    total: stat + total,
  });

/** Shows each side's dice after a check. There are none if a missing stat decided it. */
export function showRolls(check: Element, outcome: Outcome, { rolls, ...contest }: Rolled): void {
  const { modifier } = parseDice(contest.dice);
  const [ours, theirs] = rolls.map((roll, side) =>
    createDice(roll, (side ? contest.theirs : contest.ours)!, modifier),
  );
  if (ours) check.after(ours, ` ${say('checkAgainst')} `, theirs ?? `${contest.theirs}`);
  if (isRestoring()) return;
  // One announcement for all of it, which takes the place of those that the dice are about to make.
  setTimeout(() => {
    const totals = ours
      ? [
          ours.getAttribute('aria-label'),
          say('checkAgainst'),
          theirs?.getAttribute('aria-label') ?? `${contest.theirs}.`,
        ]
      : [];
    announce([...totals, outcomeWord(outcome)].join(' '));
  });
}
