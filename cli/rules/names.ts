// The rules about a name alone: undeclared, used-before-declared, never-set and unknown-type.
import type { NameUse } from '../facts/passage-facts.js';
import { suggesting, type Problem, type ProblemAt } from '../findings.js';
import { placeIn } from '../input/passage.js';
import { isUnknown } from '../types.js';
import type { Scope } from './scope.js';

const isNeverSet = (name: string, scope: Scope): boolean =>
  !scope.story.config.variables && name.startsWith('$') && !scope.mayBeSet(name);

function problemWith({ name, at, role }: NameUse, scope: Scope): Problem | undefined {
  const type = scope.declaredType(name, at);
  if (type)
    return isUnknown(type) ? { rule: 'unknown-type', message: `${name} is declared unknown.` } : undefined;
  const comment = scope.firstComment(name);
  if (comment !== undefined) {
    const { line } = placeIn(scope.facts.passage, comment);
    return {
      rule: 'used-before-declared',
      message: `${name} is used before its declaration on line ${line}.`,
    };
  }
  if (role === 'prose' && scope.isPlainWord(name, at)) return;
  if (scope.isUndeclared(name, at)) {
    return { rule: 'undeclared', ...scope.notDeclared(name) };
  }
  if (isNeverSet(name, scope)) {
    return {
      rule: 'never-set',
      ...suggesting(`${name} is read, but nothing gives it a value.`, scope.suggest(name), ''),
    };
  }
}

export function* checkNames(scope: Scope): Iterable<ProblemAt> {
  for (const use of scope.facts.uses) {
    const problem = problemWith(use, scope);
    if (problem) yield { ...problem, at: use.at };
  }
}
