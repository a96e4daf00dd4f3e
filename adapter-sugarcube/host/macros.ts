import { messageOf } from '../../models/input.js';
import { isForeignMacro, offeredMacro, offerMacro } from './macro-table.js';

export interface MacroDefinition {
  /** The child tags. Giving this, even empty, means the macro needs a closing tag. */
  tags?: string[];
  /** Child tags that give way to the story's own macro or widget of that name, even inside this macro. */
  yielding?: string[];
  /** The macro, or these of its tags, take a raw expression in place of arguments. */
  skipArgs?: true | string[];
  /** An error thrown here is shown in place of the macro. */
  handler: (macro: MacroContext) => void;
}

const count = (text: string, pattern: string): number => text.split(new RegExp(pattern)).length - 1;

/** SugarCube gives a macro every child tag in its body, even one that belongs to another macro inside it. */
function returnNestedTags(clauses: MacroClause[], yielding: string[]): void {
  for (let index = 1; index < clauses.length; index++) {
    const previous = clauses[index - 1]!;
    const clause = clauses[index]!;
    const isNested =
      previous.contents.includes('<<') &&
      offeredMacro(clause.name)?.parents?.some(
        (parent) =>
          count(previous.contents, `<<(?:tw-)?${parent}[\\s>]`) >
            count(previous.contents, `<<(?:/|end)(?:tw-)?${parent}>>`) &&
          clauses.slice(index).some(({ contents }) => count(contents, `<<(?:/|end)(?:tw-)?${parent}>>`)),
      );
    if (!isNested && !(yielding.includes(clause.name) && isForeignMacro(clause.name))) continue;
    previous.contents += clause.source + clause.contents;
    clauses.splice(index--, 1);
  }
}

/** Splits arguments as written: quoted text, a backquoted expression or a link is one word. */
export const rawWords = ({ raw }: MacroArguments): string[] =>
  raw.match(/(["'`])(?:\\.|(?!\1).)*\1|\[(?:img)?\[.*?\]\]+|\S+/gi) ?? [];

function rejectCurlyQuotes({ args }: Pick<MacroClause, 'args'>): void {
  const word = /[‘’“”„]/.test(args.raw) && rawWords(args).find((text) => /^[‘’“”„]/.test(text));
  if (word) throw new Error(`${word} has curly quotes. Type straight ones instead: ' or ".`);
}

export function toSugarCubeMacro({
  tags,
  yielding = [],
  skipArgs,
  handler,
}: MacroDefinition): SugarCubeMacro {
  return {
    // SugarCube 2.31 asks whether this exists, not what it holds.
    ...(tags && { tags }),
    ...(skipArgs && { skipArgs }),

    handler() {
      try {
        if (tags) returnNestedTags(this.payload, yielding);
        for (const clause of tags ? this.payload : [this]) rejectCurlyQuotes(clause);
        handler(this);
      } catch (error) {
        this.error(messageOf(error));
      }
    },
  };
}

function offerChildTag(tag: string, parent: string): void {
  const parents = [...(offeredMacro(tag)?.parents ?? []), parent];
  offerMacro(tag, {
    parents,
    handler() {
      this.error(`this tag belongs inside <<${parents.join('>> or <<')}>>.`);
    },
  });
}

/** Defines `<<tw-NAME>>`, and `<<NAME>>` unless the story defines that itself. */
export function defineMacro(name: string, definition: MacroDefinition): void {
  for (const alias of [name, `tw-${name}`]) offerMacro(alias, toSugarCubeMacro(definition));
  for (const tag of definition.tags ?? []) offerChildTag(tag, name);
}

/** The first child tag of that name. */
export const findClause = (macro: MacroContext, name: string): MacroClause | undefined =>
  macro.payload.find((clause, index) => index && clause.name === name);
