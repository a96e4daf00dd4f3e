import { showLock } from '../../components/card-hand/lock.js';
import type { TwCard } from '../../components/card-hand/tw-card.js';
import { QBN } from './qbn.js';
import { cardOf, isCardTitle, reportFault } from './story-deck.js';

/** Locks a card in a hand by its `also-` tags, and one that is no card for good. */
export function updateLock(card: TwCard): void {
  const isKnown = isCardTitle(card.value);
  const failing = showLock(card, isKnown ? QBN.why(card.value) : [], {
    isMet: (requirement) => QBN.requirementMet(requirement),
    describe: (requirement) => QBN.description(requirement),
  });
  for (const { tag, error } of failing) if (error) reportFault(cardOf(card.value), tag, error);
  card.disabled ||= !isKnown;
}
