// Story variables that are named in text, for the kit to look up.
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
