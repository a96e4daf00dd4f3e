import type { MacroDefinition } from '../config/config.js';
import type { AddedMacro } from '../syntax/added-macros.js';
import { kitExpressionMacros } from './kit.js';
import { parseParameters, type Pattern } from './parameters.js';
import { expressionMacros, sugarCubeContainers, sugarCubeParameters, sugarCubeParents } from './sugarcube.js';

export interface Macro extends MacroDefinition {
  owner: 'sugarcube' | 'kit' | 'story';
  /** Without the kit's `tw-`. */
  name: string;
  /** It has the name of one of the kit's, but may be a macro of the story's that could not be read. */
  isDoubtful?: boolean;
  /** For a macro of a script that the kit replaces, the kit's macro that does the same. */
  standsFor?: string;
  readsRawText?: boolean;
}

type StoryMacro = AddedMacro & { original?: string };

export interface MacroSources {
  kit: ReadonlyMap<string, MacroDefinition>;
  project: ReadonlyMap<string, MacroDefinition>;
  /** The story's widgets, and the macros that its JavaScript adds. */
  own: StoryMacro[];
  mayBeOwn: (name: string) => boolean;
  closesDrop: boolean;
}

type Table = Map<string, Macro>;

function addKit(table: Table, { kit, closesDrop, mayBeOwn }: MacroSources): void {
  for (const [written, definition] of kit) {
    const meant = written === 'drop' && !closesDrop && kit.has('dropitem') ? 'dropitem' : written;
    const name = meant.replace(/^tw-/, '');
    const { overloads, skipArgs, isContainer = false, parents } = kit.get(meant) ?? definition;
    table.set(written, {
      owner: 'kit',
      name,
      overloads,
      skipArgs: skipArgs || kitExpressionMacros.has(name),
      ...(!written.startsWith('tw-') && mayBeOwn(written) ? { isDoubtful: true } : { isContainer, parents }),
    });
  }
}

function addSugarCube(table: Table): void {
  for (const name of [...expressionMacros, ...sugarCubeParameters.keys()]) {
    table.set(name, {
      owner: 'sugarcube',
      name,
      skipArgs: expressionMacros.includes(name),
      overloads: sugarCubeParameters.get(name)?.map((text) => parseParameters(text) as Pattern),
      isContainer: sugarCubeContainers.has(name),
      parents: sugarCubeParents.get(name),
    });
  }
}

function addOwn(table: Table, own: StoryMacro[]): void {
  for (const { name, isContainer, parents, readsRawText, original } of own) {
    const earlier = table.get(name);
    const macro: Macro = { owner: 'story', name, readsRawText };
    if (original) macro.standsFor = name === 'drop' && !isContainer ? 'dropitem' : name;
    // Macros may share a child tag. Of any other two meanings, only play can tell which holds.
    if (parents && (!earlier || earlier.parents)) macro.parents = [...parents, ...(earlier?.parents ?? [])];
    if (earlier?.owner !== 'story' || earlier.isContainer === isContainer) macro.isContainer = isContainer;
    table.set(name, macro);
  }
}

/** What each macro name means in one story. */
export function macroTable(sources: MacroSources): Table {
  const table: Table = new Map();
  addKit(table, sources);
  addSugarCube(table);
  addOwn(table, sources.own);
  for (const [name, { overloads, skipArgs, isContainer }] of sources.project) {
    const known = table.get(name);
    // What code shows of a macro's tags is surer than what a file says, but one of the kit's names may be the story's own.
    const tags = known?.owner === 'kit' ? { isContainer, parents: undefined, isDoubtful: true } : {};
    table.set(name, { owner: 'story', name, isContainer, ...known, ...tags, overloads, skipArgs });
  }
  return table;
}
