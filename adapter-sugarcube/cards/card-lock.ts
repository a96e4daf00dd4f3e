import type { TwCard } from '../../components/card-hand/tw-card.js';
import { say } from './helper-macros.js';
import { QBN } from './qbn.js';
import { cardOf, isCardTitle, reportFault } from './story-deck.js';

/** Requirements that depend on chance are rolled once for each card shown, not at every refresh. */
const rolls = new WeakMap<TwCard, Map<string, boolean>>();

function rollOnce(card: TwCard, requirement: string): boolean {
  const rolled = rolls.get(card) ?? new Map<string, boolean>();
  if (!rolled.has(requirement)) rolls.set(card, rolled.set(requirement, QBN.requirementMet(requirement)));
  return rolled.get(requirement)!;
}

/** An expression would show as code, so the author can end it with a comment for players to read. */
const wordsFor = (requirement: string): string | null =>
  /\s\/\/\s+(.+)/.exec(requirement)?.[1] ?? QBN.description(requirement);

/** Locks a card in a hand while any of its `also-` tags fails, and says which. */
export function updateLock(card: TwCard): void {
  const isKnown = isCardTitle(card.value);
  const failing = (isKnown ? QBN.why(card.value) : []).filter(
    ({ kind, holds, requirement }) => kind === 'also' && !(holds ?? rollOnce(card, requirement)),
  );
  for (const { tag, error } of failing) if (error) reportFault(cardOf(card.value), tag, error);
  const requirements = failing
    .flatMap(({ requirement, error }) => (!error && wordsFor(requirement)) || [])
    .join(say('cardAnd'));
  card.disabled = !isKnown || failing.length > 0;
  card.reason = failing.length
    ? say(requirements ? 'cardLocked' : 'cardLockedPlain', { requirements })
    : undefined;
}
