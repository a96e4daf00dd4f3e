// Story variables that are named in text, for the kit to look up.
import { parseTagsInto } from '../../models/cards/comment-tags.js';
import { fitsNoForm, patterns, readComparison } from '../../models/cards/requirement.js';
import { offsetOfTag } from '../input/passage.js';
import { rootOf } from '../names.js';
import { readExpression } from '../syntax/expression.js';
import { trim, type Piece } from '../syntax/piece.js';
import type { Attribute, ElementToken } from '../syntax/scanner.js';
import type { Binding, PassageFacts } from './passage-facts.js';

/** The story variables that an expression reads. */
export function bindingsInCode(code: Piece): Binding[] {
  const uses = readExpression(code)?.uses ?? [];
  return uses
    .filter(({ name, assigned }) => name.startsWith('$') && !assigned)
    .map(({ name, at }) => ({ name, at }));
}

export const isBindingAttribute = ({ name }: Attribute): boolean => /^(bind|bind-[a-z]+|when)$/.test(name);

export function addElementBindings(facts: PassageFacts, element: ElementToken): void {
  for (const { name: attribute, value } of element.attributes.filter(isBindingAttribute)) {
    const { text, at } = trim(value);
    const start = /^not\s+/.exec(text)?.[0].length ?? 0;
    const path = text.slice(start);
    const name = /^(_|setup\.|settings\.)/.test(path) ? undefined : rootOf(path.replace(/^\$?/, '$$'));
    if (!name) continue;
    const isWhole = !/[.[]/.test(path);
    const isFillable = isWhole && /^tw-(drop|slot)$/.test(element.name);
    if (isWhole && attribute === 'bind-last') facts.provided.add(name);
    else facts.bindings.push({ name, at: at + start, length: path.length, isInElement: true, isFillable });
  }
}

function wordsReadBy(requirement: string): string[] {
  const inner = requirement.replace(/^(not-)+/, '');
  if (fitsNoForm(inner)) return [];
  const form = Object.values(patterns).find((pattern) => pattern.test(inner));
  if (form !== patterns.compare) return form ? [] : [inner];
  const { name, against, operand } = readComparison(form.exec(inner)!);
  return against === 'variable' ? [name, operand] : [name];
}

/** `placeOf` finds a part of the tag in the story's text. */
function bindingsInTag(tag: string, placeOf: (part: string) => number): Binding[] {
  const requirement = /^(?:req|also)-([^]+)$/.exec(tag)?.[1];
  if (!requirement) return [];
  const code = patterns.twinescript.exec(requirement)?.[1];
  if (code !== undefined) {
    return bindingsInCode({ text: code, at: 0 }).map(({ name }) => ({ name, at: placeOf(name) }));
  }
  return wordsReadBy(requirement).flatMap((word) => {
    const name = rootOf(`$${word}`);
    return name ? { name, at: placeOf(tag), length: tag.length, mayBeTemporary: true } : [];
  });
}

function tagsIn({ text }: Piece): string[] {
  try {
    return parseTagsInto(text, []);
  } catch {
    // `bad-requirement` says why.
    return [];
  }
}

export function addCardBindings(facts: PassageFacts): void {
  const { passage, cardTagLists } = facts;
  const found = [
    ...passage.tags.flatMap((tag) => bindingsInTag(tag, () => offsetOfTag(passage, tag))),
    ...cardTagLists.flatMap((list) =>
      tagsIn(list).flatMap((tag) =>
        bindingsInTag(tag, (part) => list.at + Math.max(list.text.indexOf(part), 0)),
      ),
    ),
  ];
  for (const binding of found) facts.bindings.push({ ...binding, isInTags: true });
}
