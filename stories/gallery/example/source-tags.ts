// Reads and changes attributes in an example's own text, and leaves the rest as the author typed it.
import { escapeHtml } from '../support/escape-html.js';

export interface SourceTag {
  name: string;
  /** Where its attributes are in the source. */
  start: number;
  end: number;
  attributes: Map<string, string>;
}

const openingTag = /<!--[^]*?-->|<(tw-[\w-]+)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/g;
const attribute = /\s+([^\s=/]+)(?:\s*=\s*(?:"[^"]*"|'[^']*'|\S+))?/g;

function readAttributes(text: string): Map<string, string> {
  const template = document.createElement('template');
  template.innerHTML = `<p${text}>`;
  const attributes = template.content.firstElementChild?.attributes ?? [];
  return new Map([...attributes].map(({ name, value }) => [name, value]));
}

export const findTags = (source: string): SourceTag[] =>
  [...source.matchAll(openingTag)].flatMap(({ 1: name, 2: text = '', index }) => {
    if (!name) return [];
    const start = index + 1 + name.length;
    return { name, start, end: start + text.length, attributes: readAttributes(text) };
  });

/** `true` writes the name alone. `false` and empty text remove the attribute. */
export function withAttribute(source: string, tag: SourceTag, name: string, value: string | boolean): string {
  const written = value ? ` ${name}${value === true ? '' : `="${escapeHtml(value)}"`}` : '';
  const text = source.slice(tag.start, tag.end);
  const changed = tag.attributes.has(name)
    ? text.replace(attribute, (whole, found: string) => (found.toLowerCase() === name ? written : whole))
    : text + written;
  return source.slice(0, tag.start) + changed + source.slice(tag.end);
}
