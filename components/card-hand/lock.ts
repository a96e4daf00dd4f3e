import type { Finding } from '../../models/cards/deck.js';
import { defineStrings } from '../core/strings.js';
import type { TwCard } from './tw-card.js';

export const say = defineStrings({
  cardAnd: ' and ',
  cardLocked: 'Needs {requirements}',
  cardLockedPlain: 'Locked',
});

/** How to judge and word one requirement. */
export interface LockRules {
  isMet(this: void, requirement: string): boolean;
  describe(this: void, requirement: string): string | null;
}

/** Requirements that depend on chance are rolled once for each card shown, not at every refresh. */
export const lockRolls = new WeakMap<TwCard, Map<string, boolean>>();

/** Locks a card while any of its `also-` tags fails, and says which. Returns those that fail. */
export function showLock(card: TwCard, findings: Finding[], { isMet, describe }: LockRules): Finding[] {
  function rollOnce(requirement: string): boolean {
    const rolled = lockRolls.get(card) ?? new Map<string, boolean>();
    if (!rolled.has(requirement)) lockRolls.set(card, rolled.set(requirement, isMet(requirement)));
    return rolled.get(requirement)!;
  }
  // An expression would show as code, so the author can end it with a comment for players to read.
  const wordsFor = (requirement: string): string | null =>
    /\s\/\/\s+(.+)/.exec(requirement)?.[1] ?? describe(requirement);

  const failing = findings.filter(
    ({ kind, holds, requirement }) => kind === 'also' && !(holds ?? rollOnce(requirement)),
  );
  const requirements = failing
    .flatMap(({ requirement, error }) => (!error && wordsFor(requirement)) || [])
    .join(say('cardAnd'));
  card.disabled = failing.length > 0;
  card.reason = failing.length
    ? say(requirements ? 'cardLocked' : 'cardLockedPlain', { requirements })
    : undefined;
  return failing;
}
