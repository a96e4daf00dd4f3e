// never-set, for variables that are named in text: in a card's tag, in `bind`, or quoted for one of the kit's macros.
import type { Binding } from '../facts/passage-facts.js';
import { suggesting, type ProblemAt } from '../findings.js';
import { NameSet } from '../names.js';
import { isSlipFor } from '../speller.js';
import type { Scope } from './scope.js';

function isSet({ name, at, mayBeTemporary, isFillable }: Binding, scope: Scope): boolean {
  const { facts } = scope.story;
  const temporary = `_${name.slice(1)}`;
  if (mayBeTemporary && (facts.temporaries.isSetAnywhere(temporary) || scope.isImplied(temporary)))
    return true;
  if (scope.declaredType(name, at)) return true;
  return isFillable
    ? facts.assigned.has(name) || facts.looseWrites.mayBeSetByCode(name)
    : scope.mayBeSet(name);
}

/** These stay warnings where variables are declared, so that they fail no story that passed without them. */
export function* checkBindings(scope: Scope): Iterable<ProblemAt> {
  for (const binding of scope.facts.bindings) {
    const { name, at, length, isInTags, isInElement } = binding;
    if (isSet(binding, scope) || (isInElement && scope.story.hasOwnStore)) continue;
    const meant = NameSet.suggest(name, scope.story.names);
    if (binding.isFillable && !isSlipFor(name, meant)) continue;
    const complaint = suggesting(`${name} is read, but nothing gives it a value.`, meant, '');
    yield { rule: 'never-set', at, length, isInTags, ...complaint };
  }
}
