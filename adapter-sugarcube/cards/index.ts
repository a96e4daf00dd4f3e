import '../../components/card-hand/index.js';
import '../../components/pile/index.js';
import '../../components/target/index.js';
import { followDrags } from '../dragging/drag-variable.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal } from '../host/globals.js';
import { isForeignMacro, isTakenName } from '../host/macro-table.js';
import { defineMacro } from '../host/macros.js';
import { useSeededRandom } from '../host/seed.js';
import { beforeStoryInit } from '../host/hooks.js';
import { storedPassages } from '../host/passages.js';
import { storyText } from '../host/story.js';
import { styleCardBoxes } from './box-look.js';
import { choicesMacro } from './choices-macro.js';
import { deckMacros } from './deck-macros.js';
import { handMacro } from './hand-macro.js';
import { helperMacros } from './helper-macros.js';
import { includeMacros } from './include-macros.js';
import { passageCards } from './passage-cards.js';
import { QBN } from './qbn.js';
import { beginTurn, spendCurrentPassage, departures } from './story-deck.js';
import { tableMacros } from './table-macros.js';

const macrosOfTheDeck = { ...deckMacros, ...includeMacros, choices: choicesMacro };

function storyUsesCards(): boolean {
  const isTheStorys = (name: string): boolean =>
    isTakenName(name) || new RegExp(`<<widget\\s+["']?${name}\\b`).test(storyText());
  const calls = new RegExp(`<<(tw-)?(${Object.keys(macrosOfTheDeck).join('|')})[\\s>]`, 'g');
  const called = new Set([...storyText().matchAll(calls)].map(([, prefix = '', name]) => prefix + name));
  return (
    [...called].some((name) => name.startsWith('tw-') || !isTheStorys(name)) ||
    /\bQBN\b/.test(storyText()) ||
    storedPassages(({ tags }) => tags.includes('card') || tags.includes('sticky-card')).length > 0
  );
}

installFeature('cards', () => {
  exposeGlobal('QBN', QBN);
  for (const [name, definition] of Object.entries({
    ...macrosOfTheDeck,
    ...helperMacros,
    ...tableMacros,
    hand: handMacro,
  }))
    defineMacro(name, definition);
  jQuery(document).on(':passageinit', beginTurn);
  followDrags();

  // Only these stories get a seed and `$QBN`: either would change every other story's saves.
  beforeStoryInit(() => {
    // The original script, if it is still there, keeps the deck.
    if (['addcard', 'includeall'].every(isForeignMacro)) return;
    jQuery(document).on(':passagestart', spendCurrentPassage);
    if (!storyUsesCards()) return;
    useSeededRandom();
    departures();
    passageCards();
    jQuery(document).on(':passagestart', styleCardBoxes);
  });
});
