import { stringify } from 'yaml';
import { featureMacros, type MacroDescription } from './macro-descriptions.js';

type Definition = Omit<MacroDescription, 'name' | 'usage'>;

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

const hoverText = ({ usage, description }: MacroDescription): string =>
  `\`\`\`\n${usage.trim()}\n\`\`\`\n\n${description.trim()}`;

/** One name has one definition, so a child tag that several macros have must suit them all. */
function merge(entries: MacroDescription[]): Definition {
  const { container, children, deprecated, deprecatedSuggestions } =
    entries.find(({ parents }) => !parents) ?? entries[0]!;
  const overloads = entries.flatMap(({ parameters }) => (parameters?.length === 0 ? '' : (parameters ?? [])));
  const parents = entries.flatMap((entry) => entry.parents ?? []).flatMap((name) => [name, `tw-${name}`]);
  return {
    description: unique(entries.map(hoverText)).join('\n\n---\n\n'),
    container,
    children,
    parents: entries.every((entry) => entry.parents) ? unique(parents) : undefined,
    skipArgs: entries.some(({ skipArgs }) => skipArgs) || undefined,
    parameters: entries.every(({ parameters }) => parameters) ? unique(overloads) : undefined,
    deprecated,
    deprecatedSuggestions,
  };
}

const dropNote =
  '\n\nFor the inventory, write `<<dropitem>>`. Its other name, `<<drop>>` with no closing tag, plays but is marked here as a mistake.';

/** The text of `twine-kit.twee-config.yaml`, for Twee 3 Language Tools and `twine-kit check`. */
export function tweeConfig(descriptions = featureMacros().flatMap(({ macros }) => macros)): string {
  const macros: Record<string, Definition> = {};
  for (const name of unique(descriptions.map((entry) => entry.name))) {
    const entries = descriptions.filter((entry) => entry.name === name);
    const wholeMacros = entries.filter(({ parents }) => !parents);
    macros[name] = merge(entries);
    if (wholeMacros.length) macros[`tw-${name}`] = merge(wholeMacros);
  }
  if (macros.drop && macros.dropitem) macros.drop.description += dropNote;
  const header =
    "# twine-kit's macros, for Twee 3 Language Tools. Copy this file into your story's folder.\n";
  return header + stringify({ 'sugarcube-2': { macros } }, { aliasDuplicateObjects: false, lineWidth: 0 });
}
