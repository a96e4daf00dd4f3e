import type { MacroDefinition } from '../config/config.js';
import { parseParameters, type Pattern } from './parameters.js';
import { expressionMacros, sugarCubeParameters } from './sugarcube.js';

export interface Macro extends MacroDefinition {
  owner: 'sugarcube' | 'kit' | 'story';
  /** Without the kit's `tw-`. */
  name: string;
}

export interface MacroSources {
  kit: ReadonlyMap<string, MacroDefinition>;
  project: ReadonlyMap<string, MacroDefinition>;
  /** The story's widgets, and the macros that its JavaScript adds. */
  storyNames: Iterable<string>;
  closesDrop: boolean;
}

/** What each macro name means in one story. */
export function macroTable({ kit, project, storyNames, closesDrop }: MacroSources): Map<string, Macro> {
  const table = new Map<string, Macro>();
  for (const [name, definition] of kit)
    table.set(name, { ...definition, owner: 'kit', name: name.replace(/^tw-/, '') });
  const inventoryDrop = table.get('dropitem');
  if (inventoryDrop && !closesDrop) table.set('drop', inventoryDrop);
  for (const name of expressionMacros) table.set(name, { owner: 'sugarcube', name, skipArgs: true });
  for (const [name, parameters] of sugarCubeParameters) {
    const overloads = parameters?.map((text) => parseParameters(text) as Pattern);
    table.set(name, { owner: 'sugarcube', name, overloads });
  }
  for (const name of storyNames) table.set(name, { owner: 'story', name });
  for (const [name, definition] of project) {
    table.set(name, {
      ...definition,
      owner: table.get(name)?.owner ?? 'story',
      name: table.get(name)?.name ?? name,
    });
  }
  return table;
}
