import { keepProgress, kept } from '../core/progress.js';
import type { TwCard } from './tw-card.js';

/** Where a passage keeps its progress, a hand-written card that has left its hand does not come back. */
export function keepWrittenCards(hand: Element & { cards: TwCard[] }): void {
  if (!kept.progress) return;
  const written = hand.cards;
  keepProgress<number[]>({
    name: `cards ${hand.id}`,
    anchor: hand,
    note() {
      const gone = written.flatMap((card, place) => (hand.contains(card) ? [] : place));
      return gone.length ? gone : undefined;
    },
    restore: (gone) => gone.forEach((place) => written[place]?.remove()),
  });
}
