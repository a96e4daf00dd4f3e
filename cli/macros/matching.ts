// Matches a macro's arguments with its overloads.
import { receiverRoot } from '../names.js';
import type { Argument } from '../syntax/arguments.js';
import { isUnknown, typeFits, type Type, type TypeName } from '../types.js';
import type { Option, Pattern } from './parameters.js';

/** The options taken so far, last first. */
interface Trail {
  options: Option[];
  before?: Trail;
}

/** Every number of arguments that can have been used up, with one way to get there. */
type Progress = Map<number, Trail | undefined>;
type Accepts = (option: Option, argument: Argument) => boolean;

function match(overloads: Pattern[], args: Argument[], accepts: Accepts): Option[][] | undefined {
  function advance(pattern: Pattern, from: Progress): Progress {
    if (!from.size) return from;
    const to: Progress = new Map();
    const keep = (more: Progress): Progress => {
      const added: Progress = new Map();
      for (const [used, trail] of more) {
        if (to.has(used)) continue;
        to.set(used, trail);
        added.set(used, trail);
      }
      return added;
    };
    switch (pattern.kind) {
      case 'one':
        for (const [used, before] of from) {
          const { options } = pattern;
          const argument = args[used];
          if (argument && options.some((option) => accepts(option, argument)))
            to.set(used + 1, { options, before });
        }
        break;
      case 'sequence':
        return pattern.parts.reduce((progress, part) => advance(part, progress), from);
      case 'either':
        for (const part of pattern.parts) keep(advance(part, from));
        break;
      case 'optional':
        keep(from);
        keep(advance(pattern.part, from));
        break;
      case 'repeat':
        for (let added = keep(from); added.size;) added = keep(advance(pattern.part, added));
    }
    return to;
  }

  const reached = advance({ kind: 'either', parts: overloads }, new Map([[0, undefined]]));
  if (!reached.has(args.length)) return;
  const taken: Option[][] = [];
  for (let trail = reached.get(args.length); trail; trail = trail.before) taken.push(trail.options);
  return taken.reverse();
}

export const isMarkupOption = ({ type }: Option): boolean => /^(link|image)/.test(type);

/** Written arguments are the editor's to judge. Here they only help to pick the overload, so this is generous. */
function acceptsWritten(option: Option, { form, link, literal, type, text }: Argument): boolean {
  if (link) return option.type.startsWith(link.isImage ? 'image' : 'link');
  const word = String(literal ?? text).trim();
  if ('word' in option) return word.toLowerCase() === option.word.toLowerCase();
  switch (option.type) {
    case 'text':
    case 'passage':
      return true;
    case 'string':
    case 'bareword':
      return type === 'string';
    case 'number':
      return type === 'number' || (word !== '' && !Number.isNaN(Number(word)));
    case 'bool':
    case 'boolean':
      return type === 'boolean';
    case 'receiver':
      return form === 'quoted' && !!receiverRoot(word);
    default:
      return type === 'undefined' || option.type === text;
  }
}

const typesTaken: Record<string, TypeName[]> = {
  text: ['string', 'number', 'boolean', 'null'],
  string: ['string'],
  bareword: ['string'],
  number: ['number'],
  NaN: ['number'],
  bool: ['boolean'],
  boolean: ['boolean'],
  true: ['boolean'],
  false: ['boolean'],
  null: ['null'],
  passage: ['passage'],
  receiver: ['receiver'],
  var: ['unknown'],
};

/** The types of variable that a parameter takes. */
export function typeTakenBy(option: Option): Type {
  if (!('word' in option)) return typesTaken[option.type] ?? [];
  if (option.word === 'true' || option.word === 'false') return ['string', 'boolean'];
  return option.word.trim() && !Number.isNaN(Number(option.word)) ? ['string', 'number'] : ['string'];
}

/** What each argument stands for, whatever the types of its variables. Nothing if no overload has this shape. */
export function bindArguments(overloads: Pattern[], args: Argument[]): Option[][] | undefined {
  const bind = (acceptsCode: (option: Option) => boolean): Option[][] | undefined =>
    match(overloads, args, (option, arg) =>
      arg.form === 'code' ? acceptsCode(option) : acceptsWritten(option, arg),
    );
  return bind((option) => !isMarkupOption(option)) ?? bind(() => true);
}

/** Whether some overload takes the arguments, given the types of the variables among them. */
export const fitsSomeOverload = (
  overloads: Pattern[],
  args: Argument[],
  typeOf: (arg: Argument) => Type,
): boolean =>
  !!match(overloads, args, (option, arg) => {
    if (arg.form !== 'code') return acceptsWritten(option, arg);
    const type = typeOf(arg);
    return isUnknown(type) || typeFits(type, typeTakenBy(option));
  });
