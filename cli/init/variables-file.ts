// Adds lines to the text of variables.twee-config.yaml, so that all the author wrote there stays as it is.
import { isMap, isScalar, Scalar, YAMLMap, type Node, type Pair } from 'yaml';
import { addTo } from '../collections.js';
import { YamlFile } from '../config/yaml-file.js';
import { InputError } from '../input-error.js';
import { writeType } from '../types.js';
import type { Proposal } from './proposals.js';

export const variablesFileName = 'variables.twee-config.yaml';

export const emptyVariablesFile = `# The story's variables and their types, for twine-kit check. Edit them freely.
sugarcube-2: { macros: {} } # keeps Twee 3 Language Tools from rejecting this file
twine-kit:
  variables:
`;

type Entry = Pair<Scalar, Node | null>;

const entryOf = (map: unknown, key: string): Entry | undefined =>
  isMap(map) ? (map.items as Entry[]).find((entry) => entry.key.value === key) : undefined;

const isEmpty = (node: unknown): boolean => !node || (isScalar(node) && node.value === null);

function variablesEntry({ document }: YamlFile): Entry | undefined {
  const section = entryOf(document.contents, 'twine-kit')?.value;
  const entry = isMap(section) && !section.flow ? entryOf(section, 'variables') : undefined;
  const value = entry?.value;
  const takesLines = isMap(value) ? !value.flow : isScalar(value) && value.source === '';
  return takesLines ? entry : undefined;
}

/** Rewrites a file whose `variables` is missing, or written in braces, so that it can take more lines. */
function withRoomForLines({ document, file }: YamlFile): string {
  const open = (node: unknown, name: string): YAMLMap => {
    if (!isEmpty(node) && !isMap(node)) {
      throw new InputError(`Cannot add to ${file}: ${name} must hold lines like "name: value".`);
    }
    return Object.assign(isMap(node) ? node : new YAMLMap(), { flow: false });
  };
  const root = (document.contents = open(document.contents, 'the file'));
  if (!root.has('sugarcube-2')) root.set('sugarcube-2', document.createNode({ macros: {} }, { flow: true }));
  const section = open(root.get('twine-kit', true), 'twine-kit');
  const variables = open(section.get('variables', true), 'variables');
  root.set('twine-kit', section);
  section.delete('variables');
  section.set(
    'variables',
    variables.items.length ? variables : Object.assign(new Scalar(null), { source: '' }),
  );
  return document.toString({ lineWidth: 0 });
}

const lineFor = ({ name, type, comment }: Proposal): string =>
  type ? `${name}: ${writeType(type)} # ${comment}` : `# ${name}: unknown # ${comment}`;

/** Leaves out the names that the text already has commented out, unless the story now sets them. */
export function missingFrom(text: string, proposals: Proposal[]): Proposal[] {
  const commentedOut = new Set([...text.matchAll(/^[ \t]*#[ \t]*([^\s:]+):/gm)].map(([, name]) => name));
  return proposals.filter(({ name, type }) => type || !commentedOut.has(name));
}

/** Puts each proposal, of a sorted list, after the last of the leading entries that sort before it. */
export function addDeclarations(original: string, file: string, proposals: Proposal[]): string {
  let text = original.endsWith('\n') ? original : `${original}\n`;
  let entry = variablesEntry(new YamlFile(text, file));
  if (!entry) {
    text = withRoomForLines(new YamlFile(text, file));
    entry = variablesEntry(new YamlFile(text, file))!;
  }
  const existing = isMap(entry.value) ? (entry.value.items as Entry[]) : [];
  const columnOf = ({ key }: Entry): number => key.range![0] - text.lastIndexOf('\n', key.range![0]) - 1;
  const indent = ' '.repeat(existing[0] ? columnOf(existing[0]) : columnOf(entry) + 2);

  const insertions = new Map<number, string[]>();
  let passed = 0;
  for (const proposal of proposals) {
    while (passed < existing.length && String(existing[passed]!.key.value) < proposal.name) passed++;
    const before = existing[passed - 1];
    const end = (before?.value ?? before?.key ?? entry.key).range![1];
    addTo(insertions, text.indexOf('\n', end - 1) + 1, `${indent}${lineFor(proposal)}\n`);
  }
  const cuts = [0, ...insertions.keys()];
  return cuts
    .map((cut, index) => (insertions.get(cut) ?? []).join('') + text.slice(cut, cuts[index + 1]))
    .join('');
}
