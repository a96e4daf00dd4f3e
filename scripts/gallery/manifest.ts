import type { AttributeControl, ElementFacts } from '../../stories/gallery/assets.js';
import { elementsManifest } from '../lib/editor-files.js';

export interface ManifestEntry {
  name: string;
  description?: string;
  type?: { text: string };
  default?: string;
}

interface ManifestMember extends ManifestEntry {
  kind: 'field' | 'method';
  attribute?: string;
  static?: boolean;
  privacy?: string;
}

export interface ManifestElement {
  tagName: string;
  summary?: string;
  attributes?: ManifestEntry[];
  members?: ManifestMember[];
  events?: ManifestEntry[];
  slots?: ManifestEntry[];
  cssParts?: ManifestEntry[];
  cssProperties?: ManifestEntry[];
}

let elements: ManifestElement[] | undefined;

/** Read from the source, so that no build is needed. */
export const readElements = (): ManifestElement[] =>
  (elements ??= elementsManifest()
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName) as ManifestElement[]);

/** What an author writes for the attribute. A keyword's type is only a name, so its words come from the description. */
export function controlFor({ name, type, description = '' }: ManifestEntry): AttributeControl {
  const hint = description.replaceAll('`', '');
  const typeText = type?.text.replace(' | undefined', '');
  if (typeText === 'boolean') return { name, hint, kind: 'switch' };
  if (typeText === 'number') return { name, hint, kind: 'number' };
  const choices = /(`\w+`, )*`\w+`,? or `\w+`/.exec(description)?.[0].match(/(?<=`)\w+(?=`)/g);
  return choices ? { name, hint, kind: 'choice', choices } : { name, hint, kind: 'text' };
}

/** What the live examples need to know of the elements. */
export function elementFacts(): ElementFacts {
  return {
    controls: Object.fromEntries(
      readElements().map(({ tagName, attributes = [] }) => [tagName, attributes.map(controlFor)]),
    ),
    events: [...new Set(readElements().flatMap(({ events = [] }) => events.map(({ name }) => name)))],
  };
}
