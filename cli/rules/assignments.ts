import type { Assignment } from '../facts/passage-facts.js';
import { excerpt, suggesting, type Complaint, type ProblemAt } from '../findings.js';
import { receiverRoot } from '../names.js';
import { stringIn, type Value } from '../syntax/value.js';
import { describeType, typeFits, type Type } from '../types.js';
import type { Scope } from './scope.js';

const checkedWriters = new Set(['textbox', 'textarea', 'numberbox', 'checkbox', 'radiobutton']);

function nameMisfit(
  text: string,
  { text: written, at }: Value,
  wanted: Type,
  scope: Scope,
): Complaint | undefined {
  const { facts, passageSpeller } = scope.story;
  const root = wanted.includes('receiver') ? receiverRoot(text) : undefined;
  if (wanted.includes('passage') && facts.passageNames.has(text)) return;
  if (root && !scope.isUndeclared(root, at)) return;
  if (root) return scope.notDeclared(root);
  if (!wanted.includes('passage')) return { message: `${excerpt(written)} names no variable.` };
  return suggesting(`${excerpt(written)} names no passage.`, passageSpeller.nearest(text));
}

/** Why a variable of the wanted type cannot hold the value, if it cannot. */
function misfit(value: Value, wanted: Type, scope: Scope): Complaint | undefined {
  const given = scope.typeOf(value);
  if (typeFits(given, wanted)) return;
  if (value.type === 'string' && (wanted.includes('passage') || wanted.includes('receiver'))) {
    const text = stringIn(value);
    // Text that is typed or put together in play may well be the right name.
    return text === undefined ? undefined : nameMisfit(text, value, wanted, scope);
  }
  return { message: `${excerpt(value.text)} is ${describeType(given)}.` };
}

function problemWith({ name, at, value, writer }: Assignment, scope: Scope): ProblemAt | undefined {
  const wanted = scope.declaredType(name, at);
  if (!wanted || (writer && !checkedWriters.has(writer))) return;
  const reason = misfit(value, wanted, scope);
  if (!reason) return;
  const found = { ...reason, at, blames: [name, value.variable ?? name] };
  const holder = `${name} is ${describeType(wanted)}`;
  if (!writer) return { ...found, rule: 'wrong-assignment', message: `${holder}; ${reason.message}` };
  const message = value.text
    ? `<<${writer}>> writes ${excerpt(value.text)}, but ${holder}; ${reason.message}`
    : `<<${writer}>> writes ${describeType(scope.typeOf(value))}; ${holder}.`;
  return { ...found, rule: 'wrong-argument', message };
}

export function* checkAssignments(scope: Scope): Iterable<ProblemAt> {
  let reportedAt: number | undefined;
  for (const assignment of scope.facts.assignments) {
    // Both values of a checkbox are one mistake.
    const problem = assignment.at === reportedAt ? undefined : problemWith(assignment, scope);
    if (!problem) continue;
    reportedAt = problem.at;
    yield problem;
  }
}
