import type { Passage } from '../input/passage.js';
import { readComment } from '../syntax/comment.js';
import { slice } from '../syntax/piece.js';
import type { Attribute, ElementToken, Token } from '../syntax/scanner.js';
import { addElementBindings, isBindingAttribute } from './bindings.js';
import { addDestination, addLink } from './links.js';
import { MacroReader, type StoryNames } from './macro-reader.js';
import { closedBy, nestingFaults } from './nesting.js';
import { PassageFacts } from './passage-facts.js';

const isCode = ({ name }: Attribute): boolean => /^(@|sc-eval:|data-setter$)/.test(name);

/** On these, `data-passage` names a passage that holds the picture or sound, and is no link. */
const mediaElements = new Set(['img', 'audio', 'video', 'source', 'track']);

function readElement(facts: PassageFacts, element: ElementToken): void {
  const { name, attributes, at, end } = element;
  const target = attributes.find((attribute) => attribute.name === 'data-passage')?.value;
  const isLink = target?.text && !mediaElements.has(name);
  const isLikeOurs = name.startsWith('tw-');
  if (isLink) facts.destinations.push({ name: target.text, at: target.at, length: target.text.length });
  if (isLikeOurs) {
    facts.elements.push(element);
    addElementBindings(facts, element);
  }
  if (attributes.some(isCode)) facts.items.push({ at, end });
  else if (isLink || isLikeOurs) facts.items.push({ at, end, isIncidental: true });
  for (const attribute of attributes) {
    if (isCode(attribute)) facts.addCode(attribute.value);
    else if (attribute.name.startsWith('on')) facts.looseCode.push(attribute.value.text);
    else if (!isLikeOurs || !isBindingAttribute(attribute)) facts.addString(attribute.value.text);
  }
}

export function readPassage(passage: Passage, tokens: Token[], story: StoryNames): PassageFacts {
  const facts = new PassageFacts(passage);
  facts.nestingFaults = nestingFaults(tokens, story.macros);
  const macros = new MacroReader(facts, story);
  for (const token of tokens) {
    const { at, end } = token;
    switch (token.kind) {
      case 'macro':
        facts.items.push({ at, end });
        if (!closedBy(token, story.macros)) macros.read(token);
        break;
      case 'closer':
        if (facts.nestingFaults.length) facts.items.push({ at, end, isIncidental: true });
        break;
      case 'link':
        facts.items.push({ at, end });
        addLink(facts, token.link, story.passageNames);
        if (token.link.target) addDestination(facts, token.link.target, story.passageNames);
        break;
      case 'variable':
        facts.items.push({ at, end, proseName: token.name });
        facts.uses.push({ name: token.name, at, role: 'prose' });
        break;
      case 'element':
        readElement(facts, token);
        break;
      case 'script':
        facts.items.push({ at, end });
        facts.looseCode.push(token.body.text);
        facts.inventory.readScript(token.body.text);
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
