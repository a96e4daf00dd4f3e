import type { Config } from '../config/config.js';
import { hasMarkup, isPlayable, isScript, type Passage } from '../input/passage.js';
import type { Kit } from '../kit.js';
import { macroTable, type Macro } from '../macros/table.js';
import { holdsKit, withoutKit } from '../syntax/javascript.js';
import { scan, type Token } from '../syntax/scanner.js';
import { addCardBindings } from './bindings.js';
import { LooseWrites } from './loose-writes.js';
import { OwnMacros } from './own-macros.js';
import type { PassageFacts } from './passage-facts.js';
import { readPassage } from './passage-reader.js';
import { Scripts } from './scripts.js';
import { Temporaries } from './temporaries.js';

export interface StoryFacts {
  passages: PassageFacts[];
  passageNames: ReadonlySet<string>;
  macros: ReadonlyMap<string, Macro>;
  ownMacros: OwnMacros;
  /** The story holds the kit, or uses one of its macros or elements. */
  usesKit: boolean;
  /** Its JavaScript adds forms of card requirement. */
  hasOwnRequirements: boolean;
  scripts: Scripts;
  /** The names that some passage gives a value. */
  assigned: ReadonlySet<string>;
  /** The names that some macro makes up. */
  provided: ReadonlySet<string>;
  looseWrites: LooseWrites;
  temporaries: Temporaries;
}

function tokensOf(passage: Passage): Token[] {
  const { text } = passage;
  if (!isScript(passage)) return hasMarkup(passage) ? scan({ text, at: 0 }) : [];
  return [{ kind: 'script', body: { text: withoutKit(text), at: 0 }, at: 0, end: text.length }];
}

const closesDrop = (token: Token): boolean =>
  (token.kind === 'closer' && token.name === 'drop') || (token.kind === 'macro' && token.name === 'enddrop');

function markCards(passages: PassageFacts[], hasOwnRequirements: boolean): void {
  const addsCards = passages.some(({ mentioned }) => mentioned.has('addcard') || mentioned.has('tw-addcard'));
  for (const facts of passages) {
    facts.isCard =
      addsCards ||
      facts.cardTagLists.length > 0 ||
      facts.passage.tags.some((tag) => /^(sticky-)?card$/.test(tag));
    if (facts.isCard && !hasOwnRequirements) addCardBindings(facts);
  }
}

/** Reads a whole story once, for the rules and for `--init`. */
export function readFacts(story: Passage[], kit: Kit, project: Config['macros']): StoryFacts {
  const tokens = story.map(tokensOf);
  const ownMacros = new OwnMacros();
  story.forEach((passage, index) => ownMacros.read(passage, tokens[index]!));
  const hasKit = story.some((passage) => isScript(passage) && holdsKit(passage.text));
  const storyScripts = new Scripts(story.filter(isScript).map(({ text }) => withoutKit(text)));
  const passageNames = new Set(story.filter(isPlayable).map(({ name }) => name));
  const macros = macroTable({
    kit: kit.macros,
    project,
    own: ownMacros.list,
    mayBeOwn: (name) => ownMacros.isPartial && (!hasKit || storyScripts.mayDefine(name)),
    closesDrop: tokens.some((list) => list.some(closesDrop)),
  });
  const passages = story.map((passage, index) =>
    readPassage(passage, tokens[index]!, { macros, passageNames }),
  );
  const scripts = new Scripts(passages.flatMap(({ looseCode }) => looseCode));
  const hasOwnRequirements = scripts.match(/\bQBN\s*\.\s*functions\b/);
  markCards(passages, hasOwnRequirements);
  return {
    passages,
    passageNames,
    macros,
    ownMacros,
    scripts,
    hasOwnRequirements,
    usesKit:
      hasKit ||
      passages.some(
        ({ callsKit, elements }) => callsKit || elements.some(({ name }) => kit.elements.has(name)),
      ),
    assigned: new Set(
      passages.flatMap(({ uses }) => uses.filter(({ role }) => role === 'write').map(({ name }) => name)),
    ),
    provided: new Set(passages.flatMap(({ provided }) => [...provided])),
    looseWrites: new LooseWrites(passages),
    temporaries: new Temporaries(
      passages,
      ownMacros.list.filter(({ isWidget }) => isWidget),
    ),
  };
}
