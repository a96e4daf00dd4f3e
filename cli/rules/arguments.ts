import type { Call } from '../facts/passage-facts.js';
import { suggesting, type ProblemAt } from '../findings.js';
import { fitsSomeOverload, isMarkupOption, typeTakenBy } from '../macros/matching.js';
import type { Option } from '../macros/parameters.js';
import type { Argument } from '../syntax/arguments.js';
import { describeType, isUnknown, typeFits, unknownType, type Type } from '../types.js';
import type { Scope } from './scope.js';

function describeOptions(options: Option[]): string {
  const forVariables = options.filter((option) => !isMarkupOption(option));
  const phrases = (forVariables.length ? forVariables : options).map((option) => {
    if ('word' in option) return `"${option.word}"`;
    if (isMarkupOption(option)) return `${option.type.replace('NoSetter', '')} markup`;
    return option.type === 'text' ? 'text' : describeType(typeTakenBy(option)) || option.type;
  });
  return [...new Set(phrases)].join(' or ');
}

function problemWith({ name, macro, args, parameters }: Call, scope: Scope): ProblemAt | undefined {
  const typeOf = (arg: Argument): Type => (arg.variable ? scope.typeOf(arg) : unknownType);
  const index = args.findIndex(
    (arg, position) =>
      !isUnknown(typeOf(arg)) &&
      !parameters[position]!.some((option) => typeFits(typeOf(arg), typeTakenBy(option))),
  );
  if (index < 0 || fitsSomeOverload(macro.overloads!, args, typeOf)) return;
  const culprit = args[index]!;
  const variable = culprit.variable!;
  const options = parameters[index]!;
  const needs = `<<${name}>> needs ${describeOptions(options)}`;
  const lacksQuotes = options.some(({ type }) => type === 'receiver') && /^[$_]/.test(variable);
  const complaint = lacksQuotes
    ? suggesting(`${needs}.`, `"${variable}"`, '')
    : { message: `${needs}; ${variable} is ${describeType(typeOf(culprit))}.` };
  return { ...complaint, rule: 'wrong-argument', at: culprit.at, blames: [variable] };
}

export function* checkArguments(scope: Scope): Iterable<ProblemAt> {
  for (const call of scope.facts.calls) {
    const problem = problemWith(call, scope);
    if (problem) yield problem;
  }
  for (const target of scope.facts.linkTargets) {
    const type = scope.typeOf(target);
    if (typeFits(type, ['passage'])) continue;
    const message = `A link needs a passage; ${target.variable} is ${describeType(type)}.`;
    yield { rule: 'wrong-argument', message, at: target.at, blames: [target.variable!] };
  }
}
