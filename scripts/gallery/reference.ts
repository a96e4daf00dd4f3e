// Writes the generated reference as Markdown, so that it is shown, linked and searched like the rest of a page.
import { didYouMean } from '../../models/did-you-mean.js';
import { featureMacros, type MacroDescription } from '../lib/macro-descriptions.js';
import { controlFor, readElements, type ManifestEntry } from './manifest.js';

const code = (text: string): string => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

function table(title: string, columns: string[], rows: string[][]): string {
  if (!rows.length) return '';
  const lines = [[title, ...columns], [title, ...columns].map(() => '---'), ...rows];
  const cell = (text: string): string => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');
  return lines.map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}

function describeMacro(macro: MacroDescription): string {
  const { name, usage, description, parents, deprecated } = macro;
  const place = parents && `Goes inside ${parents.map((parent) => code(`<<${parent}>>`)).join(' or ')}.`;
  return [
    `#### ${code(`<<${name}>>`)}`,
    `~~~usage\n${usage}\n~~~`,
    [deprecated && '**Kept for older stories.**', description, place].filter(Boolean).join(' '),
  ].join('\n\n');
}

function macroReference(name: string): string {
  const all = featureMacros();
  const found = all.find(({ feature }) => feature === name);
  const known = all.map(({ feature }) => feature);
  if (!found) throw new Error(`No feature "${name}" has macros.${didYouMean(name, known)}`);
  return ['### Macros', ...found.macros.map(describeMacro)].join('\n\n');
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

/** What a page says in place of its tables, to people who read it as a plain file. */
const pointerToGallery = /^Run `npm start` to see the full reference here.*$/gm;

/** Replaces each line `<!-- reference: macros FEATURE -->` or `<!-- reference: element TAG -->`. */
export const expandReferences = (markdown: string): string =>
  markdown.replace(pointerToGallery, '').replace(/^<!-- reference: (.*?) -->$/gm, (line, subject: string) => {
    const [kind, name = ''] = subject.split(' ');
    if (kind === 'macros') return `\n${macroReference(name)}\n`;
    if (kind === 'element') return `\n${elementReference(name)}\n`;
    throw new Error(`${line} must ask for "macros FEATURE" or "element TAG".`);
  });
