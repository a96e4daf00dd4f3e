// Every passage as a card, since any can be added to the deck.
import { Card } from '../../models/cards/card.js';
import { readCommentTags } from '../../models/cards/comment-tags.js';
import { messageOf } from '../../models/input.js';
import { showPassageError } from '../host/markup.js';
import { passageName, storedPassages } from '../host/passages.js';
import { storyText } from '../host/story.js';

/** In SugarCube's order, not the file's: what a seed deals depends on it. Only a change makes a new list. */
let list: Card[] | undefined;
const known = new Map<string, { passage: Passage; card: Card }>();
/** SugarCube tells nobody of a new passage. Looking costs more than a deal, so only these stories look each time. */
let changesPassages = false;

function toCard(passage: Passage, mayHaveComments: boolean): Card {
  const title = passageName(passage);
  const report = (comment: string, error: unknown): unknown =>
    jQuery(document).one(':passageend', () =>
      showPassageError(
        'card',
        `the comment ${comment} in "${title}" is ignored: ${messageOf(error)}`,
        comment,
      ),
    );
  const card = new Card(
    title,
    passage.tags.concat(mayHaveComments ? readCommentTags(passage.text, report) : []),
  );
  known.set(title, { passage, card });
  return card;
}

function readPassages(mayHaveComments: boolean): Card[] {
  const cards = storedPassages().map((passage) => {
    const entry = known.get(passageName(passage));
    return entry?.passage === passage ? entry.card : toCard(passage, mayHaveComments);
  });
  const isSame = list?.length === cards.length && list.every((card, index) => card === cards[index]);
  return (list = isSame ? list! : cards);
}

export function passageCards(): Card[] {
  if (list) return changesPassages ? readPassages(true) : list;
  changesPassages = /\bStory\s*\.\s*(add|delete)\b/.test(storyText());
  return readPassages(changesPassages || /\/\*\s*QBN\s/.test(storyText()));
}

/** Whether anything has asked for the cards. Until then, playing a passage spends nothing. */
export const hasReadCards = (): boolean => !!list;

export function passageCard(title: string): Card | undefined {
  if (!list) passageCards();
  if (!Story.has(title)) return;
  if (known.get(title)?.passage !== Story.get(title)) readPassages(true);
  return known.get(title)?.card;
}
