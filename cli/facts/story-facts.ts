import type { Config } from '../config/config.js';
import { hasMarkup, isPlayable, isScript, type Passage } from '../input/passage.js';
import { macroTable } from '../macros/table.js';
import { readArguments } from '../syntax/arguments.js';
import { readComment } from '../syntax/comment.js';
import { addedMacros, withoutKit, type MacroName } from '../syntax/javascript.js';
import { slice } from '../syntax/piece.js';
import { scan, type Attribute, type Token } from '../syntax/scanner.js';
import { stringIn } from '../syntax/value.js';
import { addLink } from './links.js';
import { LooseWrites } from './loose-writes.js';
import { MacroReader, type StoryNames } from './macro-reader.js';
import { PassageFacts } from './passage-facts.js';
import { Temporaries } from './temporaries.js';

export interface OwnMacro extends MacroName {
  passage: Passage;
  isWidget: boolean;
}

export interface StoryFacts {
  passages: PassageFacts[];
  passageNames: ReadonlySet<string>;
  ownMacros: OwnMacro[];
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

function macrosDefinedBy(token: Token, passage: Passage): OwnMacro[] {
  if (token.kind === 'script' || (token.kind === 'macro' && token.name === 'run')) {
    const added = addedMacros(token.kind === 'script' ? token.body : token.args);
    return added.map((macro) => ({ ...macro, passage, isWidget: false }));
  }
  const first = token.kind === 'macro' && token.name === 'widget' ? readArguments(token.args)[0] : undefined;
  const name = stringIn(first);
  return name ? [{ name, at: first!.at, passage, isWidget: true }] : [];
}

const isCode = ({ name }: Attribute): boolean => /^(@|sc-eval:|data-setter$)/.test(name);

function readPassage(passage: Passage, tokens: Token[], story: StoryNames): PassageFacts {
  const facts = new PassageFacts(passage);
  const macros = new MacroReader(facts, story);
  for (const token of tokens) {
    const { at, end } = token;
    switch (token.kind) {
      case 'macro':
        facts.items.push({ at, end });
        macros.read(token);
        break;
      case 'link':
        facts.items.push({ at, end });
        addLink(facts, token.link, story.passageNames);
        break;
      case 'variable':
        facts.items.push({ at, end, proseName: token.name });
        facts.uses.push({ name: token.name, at, role: 'prose' });
        break;
      case 'element':
        if (token.attributes.some(isCode)) facts.items.push({ at, end });
        for (const attribute of token.attributes) {
          if (isCode(attribute)) facts.addCode(attribute.value);
          else if (attribute.name.startsWith('on')) facts.looseCode.push(attribute.value.text);
          else facts.addString(attribute.value.text);
        }
        break;
      case 'script':
        facts.items.push({ at, end });
        facts.looseCode.push(token.body.text);
        break;
      case 'comment': {
        const heading = passage.text.startsWith('/*', at) && /^\s*QBN\s/.exec(token.body.text);
        if (heading) facts.cardTagLists.push(slice(token.body, heading[0].length));
        else facts.directives.push({ ...readComment(token.body.text), at, end });
        break;
      }
      case 'skipped':
        facts.skipped.push({ at, end });
    }
  }
  return facts;
}

const closesDrop = (token: Token): boolean =>
  (token.kind === 'closer' && token.name === 'drop') || (token.kind === 'macro' && token.name === 'enddrop');

/** Reads a whole story once, for the rules and for `--init`. */
export function readFacts(story: Passage[], kit: Config['macros'], project: Config['macros']): StoryFacts {
  const tokens = story.map(tokensOf);
  const ownMacros = story.flatMap((passage, index) =>
    tokens[index]!.flatMap((token) => macrosDefinedBy(token, passage)),
  );
  const passageNames = new Set(story.filter(isPlayable).map(({ name }) => name));
  const macros = macroTable({
    kit,
    project,
    storyNames: ownMacros.map(({ name }) => name),
    closesDrop: tokens.some((list) => list.some(closesDrop)),
  });
  const passages = story.map((passage, index) =>
    readPassage(passage, tokens[index]!, { macros, passageNames }),
  );
  return {
    passages,
    passageNames,
    ownMacros,
    assigned: new Set(
      passages.flatMap(({ uses }) => uses.filter(({ role }) => role === 'write').map(({ name }) => name)),
    ),
    provided: new Set(passages.flatMap(({ provided }) => [...provided])),
    looseWrites: new LooseWrites(passages),
    temporaries: new Temporaries(
      passages,
      ownMacros.filter(({ isWidget }) => isWidget),
    ),
  };
}
