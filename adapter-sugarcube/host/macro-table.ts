// Offers our macros without ever being in the way of a story's own. Until the first passage, a name is given to
// `Macro.add` only for the moment in which it is parsed.
import { shared } from '../../components/core/shared.js';
import { storyText } from './story.js';

export interface OfferedMacro extends SugarCubeMacro {
  /** Set on the entry for a child tag, which only explains where the tag belongs. */
  parents?: string[];
}

const table = shared('macros', () => ({
  offered: new Map<string, OfferedMacro>(),
  /** The names that `Macro.add` has for as long as the story defines nothing. */
  listed: [] as string[],
  /** The name that it has for the tag being parsed. */
  lent: [] as string[],
}));

export const offeredMacro = (name: string): OfferedMacro | undefined => table.offered.get(name);

export const offerMacro = (name: string, macro: OfferedMacro): void => void table.offered.set(name, macro);

/** Whether the story has a macro, widget or child tag where we would have a macro. */
export const isTakenName = (name: string): boolean =>
  isForeignMacro(name) || (!offeredMacro(name)?.parents && Macro.tags.has(name));

export const skippedNames = (): string[] => [...table.offered.keys()].filter(isTakenName);

/** Whether `<<name>>` is SugarCube's or the story's, and not ours. */
export const isForeignMacro = (name: string): boolean =>
  !!Macro.get(name) && Macro.get(name)?.handler !== offeredMacro(name)?.handler;

/** Whether `<<name>>` can be called, be it SugarCube's, the story's or ours. */
export const hasMacro = (name: string): boolean =>
  isForeignMacro(name) || (table.offered.has(name) && !offeredMacro(name)!.parents);

/** Whether `<<name>>` is anyone's macro or child tag. */
export const isKnownTag = (name: string): boolean =>
  table.offered.has(name) || !!Macro.get(name) || Macro.tags.has(name);

/** Gives a name to `Macro.add` if it is free, and notes it in `added`. */
function add(name: string, added: string[]): void {
  const macro = offeredMacro(name);
  if (!macro || Macro.get(name) || Macro.tags.has(name)) return;
  const { tags, ...rest } = macro;
  Macro.add(name, rest);
  // Child tags that are assigned afterwards are parsed without being reserved.
  if (tags) Macro.get(name)!.tags = tags;
  added.push(name);
}

function withdraw(added: string[]): void {
  for (const name of added.splice(0)) if (!isForeignMacro(name)) Macro.delete(name);
}

/** Once the story has defined its own, makes `Macro.has` know the rest. */
export function listMacros(): void {
  // A script that is still loading may yet want any name.
  if (/importScripts\s*\(/.test(storyText())) return;
  for (const [name, { parents }] of table.offered) if (!parents) add(name, table.listed);
}

const openingTag = /<<([\w-]+)/y;

/** Wraps the macro parser, to lend it our names and to call `onMacro` as each macro starts. */
export function interceptMacros(onMacro: () => void): void {
  const parser = Wikifier.Parser.get('macro');
  const parse = parser.handler.bind(parser);
  parser.handler = (run) => {
    openingTag.lastIndex = run.matchStart;
    const name = openingTag.exec(run.source)?.[1] ?? '';
    const mayDefine =
      table.listed.length &&
      (name === 'widget' || ((name === 'script' || name === 'run') && run.source.includes('Macro.add')));
    onMacro();
    withdraw(table.lent);
    if (mayDefine) withdraw(table.listed);
    add(name, table.lent);
    try {
      parse(run);
    } finally {
      withdraw(table.lent);
      if (mayDefine) listMacros();
    }
  };
}
