// The generated parts of the manual. `npm run docs` writes them into the Markdown, between markers.
import { didYouMean } from '../../models/did-you-mean.js';
import { featureMacros, type MacroDescription } from '../lib/macro-descriptions.js';
import { readRecipe, recipeFence } from '../lib/recipes.js';
import { readStrings } from '../lib/strings.js';
import { controlFor, readElements, type ManifestEntry } from './manifest.js';

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function table(title: string, columns: string[], rows: string[][]): string {
  if (!rows.length) return '';
  const lines = [[title, ...columns], ...rows];
  const cell = (text: string): string =>
    text
      .replaceAll('|', '\\|')
      .replace(/\s*\n\s*/g, ' ')
      .trim();
  const [head, ...body] = lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`);
  return [head, `|${'---|'.repeat(columns.length + 1)}`, ...body].join('\n');
}

function describeMacro({ usage, description, parents, deprecated }: MacroDescription): string[] {
  const place = parents && `Goes inside ${parents.map((parent) => code(`<<${parent}>>`)).join(' or ')}.`;
  return [
    usage
      .trim()
      .split(/\s*\n\s*/)
      .map(code)
      .join('<br>'),
    [deprecated && '**Kept for older stories.**', description.trim(), place].filter(Boolean).join(' '),
  ];
}

function macroReference(name: string): string {
  const all = featureMacros();
  const found = all.find(({ feature }) => feature === name);
  const known = all.map(({ feature }) => feature);
  if (!found) throw new Error(`No feature "${name}" has macros.${didYouMean(name, known)}`);
  return table('Macro', ['What it does'], found.macros.map(describeMacro));
}

function describeAttribute(attribute: ManifestEntry): string[] {
  const takes = { switch: 'No value', number: 'A number', choice: 'A word', text: 'Text' };
  const { kind } = controlFor(attribute);
  const fallback = kind === 'switch' ? '' : attribute.default?.replace(/^'(.*)'$|^\[\]$/, '$1');
  return [
    code(attribute.name),
    attribute.description ?? '',
    `${takes[kind]}${fallback ? `; ${code(fallback)} by default` : ''}`,
  ];
}

function elementReference(tag: string): string {
  const all = readElements();
  const element = all.find(({ tagName }) => tagName === tag);
  const known = all.map(({ tagName }) => tagName);
  if (!element) throw new Error(`There is no element "${tag}".${didYouMean(tag, known)}`);
  const plain = (title: string, entries: ManifestEntry[] = []): string =>
    table(
      title,
      ['Meaning'],
      entries.map(({ name, description = '' }) => [name ? code(name) : 'Between its tags', description]),
    );
  const members = (element.members ?? []).filter(
    (member) => member.description && !member.attribute && !member.static && !member.privacy,
  );
  return [
    `### ${code(`<${tag}>`)}`,
    element.summary,
    table('Attribute', ['Meaning', 'Takes'], (element.attributes ?? []).map(describeAttribute)),
    plain('Content', element.slots),
    plain('Event', element.events),
    plain('CSS property', element.cssProperties),
    plain('CSS part', element.cssParts),
    plain(
      'In JavaScript',
      members.map((member) => ({
        ...member,
        name: member.kind === 'method' ? `${member.name}()` : member.name,
      })),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const stringsReference = (): string =>
  table(
    'Name',
    ['English'],
    readStrings().map(([name, text]) => [code(name), code(JSON.stringify(text))]),
  );

function generate(subject: string): string {
  const [kind, name = ''] = subject.split(' ');
  if (kind === 'macros') return macroReference(name);
  if (kind === 'element') return elementReference(name);
  if (kind === 'recipe') return recipeFence(readRecipe(name));
  if (kind === 'strings') return stringsReference();
  throw new Error(
    `"reference: ${subject}" must ask for "macros FEATURE", "element TAG", "recipe NAME" or "strings".`,
  );
}

/** A marker, with what was last written for it. A new marker has nothing yet, and no end. */
const generatedPart =
  /^<!-- reference: (.*?) -->$(?:(?:(?!^<!-- reference: )[^])*?^<!-- \/reference -->$)?/gm;

/** Fills in each line such as `<!-- reference: macros meter -->`, afresh. */
export const withReferences = (markdown: string): string =>
  markdown.replace(
    generatedPart,
    (_, subject: string) => `<!-- reference: ${subject} -->\n\n${generate(subject)}\n\n<!-- /reference -->`,
  );
