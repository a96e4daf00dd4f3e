import type { Outcome } from '../../models/dice/stat.js';
import { defineStrings } from '../core/strings.js';

export const say = defineStrings({
  checkOdds: '{percent}%',
  checkSuccess: 'Success',
  checkFailure: 'Failure',
  checkTie: 'Tie',
  checkAgainst: 'against',
});

export const outcomeWord = (outcome: Outcome): string =>
  say(outcome === 'success' ? 'checkSuccess' : outcome === 'tie' ? 'checkTie' : 'checkFailure');
