import { watch } from '../../components/core/binding.js';
import { isObject } from '../../models/input.js';
import { contextUnder, renderMarkup, runSilently } from './markup.js';
import { readVariable, variablesIn, variablesOf, writeVariable, type Variables } from './paths.js';
import { StoryPart } from './story-part.js';

/** For each loop or widget, the temporary variables that have been seen to differ from one pass to the next. */
const varying = new WeakMap<object, Set<string>>();

function contextsAround({ parent }: MacroContext): MacroContext[] {
  return parent ? [parent, ...contextsAround(parent)] : [];
}

/** The variables that a `<<for>>` steps: those before `range`, or those that its first and last parts set. */
function steppedBy({ args: { raw } }: MacroContext): string[] {
  const [beforeRange, collection] = raw.split(/\brange\s/);
  return collection ? variablesIn(beforeRange!) : variablesIn(raw).filter((name) => assigns(raw, name));
}

/** Whether a path is only a widget's argument, or a variable that a loop round the macro steps. */
export const isCopy = (macro: MacroContext, path: string): boolean =>
  /^.args\[\d+\]$/.test(path) ||
  contextsAround(macro).some((context) => context.name === 'for' && steppedBy(context).includes(path));

const assigns = (code: string, name: string): boolean =>
  new RegExp(`${name.replaceAll('$', '\\$')}\\s*(\\sto\\s|[-+*/]?=(?!=)|\\+\\+|--)`).test(code);

/** Gives a variable a value, and returns a function that restores it and gives back what it held by then. */
function shadow(name: string, value: unknown): () => unknown {
  const [variables, key] = [variablesOf(name), name.slice(1)];
  const [existed, outer] = [Object.hasOwn(variables, key), variables[key]];
  variables[key] = value;
  return () => {
    const last = variables[key];
    // The code may have begun a turn, whose copy of the story variables must be restored too.
    for (const restored of name[0] === '$' ? [variables, State.variables] : [variables])
      if (existed) restored[key] = outer;
      else delete restored[key];
    return last;
  };
}

/**
 * Runs code as if it were still inside a macro: every callback, and all late drawing, goes through one of these.
 * It keeps what `<<capture>>` and widgets hold, the variables of the loops round the macro, and, once their turn
 * has ended, the temporary variables that the macro mentions.
 */
export class Scope {
  readonly #macro: MacroContext;
  readonly #given: Variables;
  readonly #kept = new Map<string, StoryPart>();
  /** A widget's arguments are each kept by themselves. */
  readonly #arguments = new Map<string, StoryPart[]>();
  /** Temporary variables that are not kept yet. The root of a path has the value that it was last seen with. */
  readonly #loose = new Map<string, { seen: unknown; part: StoryPart } | undefined>();
  readonly #temporary = State.temporary;
  readonly #variables = State.variables;
  readonly #paths: string[];
  readonly #placesToLook: (variables: Variables) => string[];

  /** `given` are more variables, such as `_this`. With `paths`, the scope serves those alone. */
  constructor(macro: MacroContext, given: Variables = {}, paths: string[] = []) {
    const around = contextsAround(macro);
    const loops = around.filter(({ name }) => name === 'for');
    const code = paths.join(' ') || macro.source;
    const mentioned = variablesIn(code);
    const names = [
      ...macro.shadowView,
      ...loops.flatMap(steppedBy),
      // In a loop, whatever picks one thing out of many: `$i` in `$packs[$i]`, and `_hero` in `_hero.bag`.
      ...paths.flatMap((path) =>
        variablesIn(path).filter((name, place) => loops.length && (place || name[0] === '_')),
      ),
    ].filter((name) => !(name in given) && (!paths.length || mentioned.includes(name)));
    const likeliest = around.flatMap(({ args }) => variablesIn(args.raw)).map((name) => name.slice(1));
    this.#macro = macro;
    this.#given = given;
    this.#paths = paths;
    this.#placesToLook = (variables) =>
      [...likeliest, ...Object.keys(variables)].filter((key) => key !== 'args' && !names.includes(`$${key}`));

    for (const name of names) this.#keep(name, readVariable(name));
    for (const name of mentioned)
      if (name[0] === '_' && !(name in given) && !this.#kept.has(name)) this.#loose.set(name, undefined);
    const repeater = loops.at(-1) ?? around.find(({ self }) => self.isWidget)?.self;
    if (repeater && this.#loose.size) this.#keepWhatVaries(repeater, code);
  }

  /** Whether the variable may mean something else here than outside. */
  governs(name: string): boolean {
    return this.#kept.has(name) || this.#loose.has(name);
  }

  /** Calls a function with the scope's variables in place, and any more. Links drawn meanwhile keep them too. */
  enter<Result>(run: () => Result, more?: Variables, contextName = this.#macro.name): Result {
    this.#followLoose();
    const values: Variables = {};
    for (const [name, part] of this.#kept) values[name] = part.value;
    for (const [name, parts] of this.#arguments)
      parts.forEach((part, index) => part.isInStory && ((values[name] as unknown[])[index] = part.value));
    const exits = Object.entries(Object.assign(values, this.#given, more)).map(
      ([name, value]) => [name, shadow(name, value)] as const,
    );
    const parser = Wikifier.Parser.get('macro');
    const [outerContext, outerBreak] = [parser.context, TempState.break];
    (parser.context = contextUnder(this.#macro, contextName)).addShadow(...Object.keys(values));
    try {
      return run();
    } finally {
      parser.context = outerContext;
      // No loop is left to clear a `<<break>>` or `<<continue>>`, which would cut short all markup from now on.
      TempState.break = outerBreak;
      for (const [name, exit] of exits) {
        const last = exit();
        if (Object.is(last, values[name]) || (more && name in more)) continue;
        if (name in this.#given) this.#given[name] = last;
        else this.#keep(name, last);
      }
    }
  }

  /** Renders markup at the end of `output`. Drawn because the player acted, it is a callback too. */
  draw<Output extends Node>(output: Output, markup: string, more?: Variables, isCallback = false): Output {
    return this.enter(() => renderMarkup(output, markup), more, isCallback ? 'link' : undefined);
  }

  /** Runs a callback, which prints nothing but its errors. SugarCube allows `<<redo>>` only under a link. */
  run(code: string, near?: Element, more?: Variables): void {
    if (code.trim()) this.enter(() => runSilently(code, near), more, 'link');
  }

  /** Sets a path. One that is only another name for something, such as `_args[0]`, changes that thing. */
  write(path: string, value: unknown): void {
    const held = this.enter(() => readVariable(path));
    const [, name = path, index] = /^(.args)\[(\d+)\]$/.exec(path) ?? [];
    const part = index
      ? this.#arguments.get(name)?.[+index]
      : (this.#kept.get(name) ?? this.#loose.get(name)?.part);
    if (part && Array.isArray(held) && Array.isArray(value) && (part.isInStory || this.#kept.has(name)))
      held.splice(0, Infinity, ...(value as unknown[]));
    else if (part?.isInStory) part.replace(value);
    else this.enter(() => writeVariable(path, value));
  }

  /** Follows a value that may be part of a story variable from turn to turn. */
  partOf(value: unknown, variables = State.variables): StoryPart {
    return new StoryPart(value, variables, this.#placesToLook);
  }

  #keep(name: string, value: unknown, variables?: Variables): void {
    const isArguments = /^.args$/.test(name) && Array.isArray(value);
    this.#loose.delete(name);
    this.#arguments.delete(name);
    this.#kept.set(name, isArguments ? this.partOf(value, {}) : this.partOf(value, variables));
    if (isArguments)
      this.#arguments.set(
        name,
        value.map((member) => this.partOf(member)),
      );
  }

  /** Once the loop has finished, keeps the variables that it went on to change, unless the macro sets them itself. */
  #keepWhatVaries(repeater: object, code: string): void {
    const before = [...this.#loose.keys()].map((name) => [name, readVariable(name)] as const);
    const names = varying.get(repeater) ?? new Set();
    varying.set(repeater, names);
    const settle = (): void => {
      unwatch();
      for (const [name, value] of before.splice(0)) {
        if (!Object.is(value, this.#temporary[name.slice(1)])) names.add(name);
        if (names.has(name) && !assigns(code, name)) this.#keep(name, value, this.#variables);
      }
    };
    // Whichever comes first: a refresh may have been asked for already.
    const unwatch = watch(settle);
    queueMicrotask(settle);
  }

  #followLoose(): void {
    for (const [name, last] of this.#loose) {
      const key = name.slice(1);
      const value = this.#temporary[key];
      const hasEnded = this.#temporary !== State.temporary;
      if (!hasEnded && !this.#paths.some((path) => path.startsWith(name))) continue;
      const part = last && last.seen === value ? last.part : this.partOf(value, this.#variables);
      if (!hasEnded) {
        if (part.isInStory) this.#temporary[key] = part.value;
        this.#loose.set(name, { seen: this.#temporary[key], part });
        continue;
      }
      this.#loose.delete(name);
      // A bound `_progress`, outside the passage, follows each turn's own.
      if (part.isInStory || (value !== undefined && (isObject(value) || !this.#paths.includes(name))))
        this.#kept.set(name, part);
    }
  }
}
