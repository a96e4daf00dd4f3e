// Offers our macros without ever being in the way of a story's own. They go in SugarCube's fallback table,
// `macros`, which `Macro.get` reads only when no ordinary macro or widget has the name.
import { shared } from '../../components/core/shared.js';
import { storyText } from './story.js';

export interface OfferedMacro extends SugarCubeMacro {
  /** Set on the entry for a child tag, which only explains where the tag belongs. */
  parents?: string[];
}

const table = shared('macros', () => ({
  offered: new Map<string, OfferedMacro>(),
  /** The names that we have also given to `Macro.add`. */
  listed: [] as string[],
}));

export const offeredMacro = (name: string): OfferedMacro | undefined => table.offered.get(name);

export function offerMacro(name: string, macro: OfferedMacro): void {
  // Without this mark, SugarCube calls the handler as version 1 did.
  Object.assign(macro, { _MACRO_API: true });
  if (macros[name] === offeredMacro(name)) macros[name] = macro;
  table.offered.set(name, macro);
}

/** Whether the story has a macro, widget or child tag where we would have a macro. */
export const isTakenName = (name: string): boolean =>
  isForeignMacro(name) || (!offeredMacro(name)?.parents && Macro.tags.has(name));

export const skippedNames = (): string[] => [...table.offered.keys()].filter(isTakenName);

/** Whether `<<name>>` is SugarCube's or the story's, and not ours. */
export const isForeignMacro = (name: string): boolean =>
  !!Macro.get(name) && Macro.get(name)?.handler !== offeredMacro(name)?.handler;

/** Whether `<<name>>` can be called, be it SugarCube's, the story's or ours. */
export const hasMacro = (name: string): boolean => {
  const macro: OfferedMacro | null = Macro.get(name);
  return !!macro && !macro.parents;
};

/** Whether `<<name>>` is anyone's macro or child tag. */
export const isKnownTag = (name: string): boolean => !!Macro.get(name) || Macro.tags.has(name);

/** Once the story has defined its own, makes `Macro.has` know the rest. */
export function listMacros(): void {
  // A script that is still loading may yet want any name.
  if (/importScripts\s*\(/.test(storyText())) return;
  for (const [name, macro] of table.offered) {
    if (macro.parents || isTakenName(name) || Macro.has(name)) continue;
    const { tags, ...rest } = macro;
    Macro.add(name, rest);
    // Child tags that are assigned afterwards are parsed without being reserved.
    if (tags) Macro.get(name)!.tags = tags;
    table.listed.push(name);
  }
}

/** Parses a macro. If it may define another in mid-story, our names are freed while it runs. */
export function runDefinitionsFirst(run: WikifierRun, parse: (run: WikifierRun) => void): void {
  const { source, matchStart } = run;
  const mayDefine =
    table.listed.length &&
    (source.startsWith('<<widget', matchStart) ||
      ((source.startsWith('<<script', matchStart) || source.startsWith('<<run', matchStart)) &&
        source.includes('Macro.add')));
  if (!mayDefine) return parse(run);
  for (const name of table.listed.splice(0)) if (!isForeignMacro(name)) Macro.delete(name);
  try {
    parse(run);
  } finally {
    listMacros();
  }
}
