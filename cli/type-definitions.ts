import { compareText } from './collections.js';
import type { Declaration } from './config/config.js';
import { prefixOf, withoutPrefix, type Prefix } from './names.js';
import type { TypeName } from './types.js';

const interfaces: [Prefix, string][] = [
  ['$', 'SugarCubeStoryVariables'],
  ['_', 'SugarCubeTemporaryVariables'],
  ['setup.', 'SugarCubeSetupObject'],
  ['settings.', 'SugarCubeSettingVariables'],
];

const inTypeScript: Partial<Record<TypeName, string>> = {
  passage: 'PassageName',
  receiver: 'Receiver',
  array: 'unknown[]',
  object: 'Record<string, any>',
};

/** A `.d.ts` file that adds the story's variables to `@types/twine-sugarcube`. */
export function typeDefinitions(
  declarations: Iterable<[string, Declaration]>,
  passageNames: Iterable<string>,
): string {
  const sorted = [...declarations].sort(([a], [b]) => compareText(a, b));
  const members = (prefix: Prefix): string[] =>
    sorted
      .filter(([name]) => prefixOf(name) === prefix)
      .map(
        ([name, { type }]) =>
          `    ${withoutPrefix(name)}: ${type.map((member) => inTypeScript[member] ?? member).join(' | ')};`,
      );
  const passages = [...passageNames].sort(compareText).map((name) => `\n  | ${JSON.stringify(name)}`);
  return [
    '// Written by twine-kit check --types. Change the declarations and run it again; edits here are lost.',
    "import 'twine-sugarcube';",
    '',
    `export type PassageName =${passages.join('')};`,
    '',
    'export type Receiver = `$${string}` | `_${string}`;',
    '',
    "declare module 'twine-sugarcube' {",
    ...interfaces.flatMap(([prefix, name]) => [`  interface ${name} {`, ...members(prefix), '  }']),
    '}',
    '',
  ].join('\n');
}
