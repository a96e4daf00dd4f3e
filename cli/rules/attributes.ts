// The kit's elements written as HTML, in any story format.
import { nearestWord } from '../../models/did-you-mean.js';
import { toKeyword } from '../../models/input.js';
import { excerpt, suggesting, type Complaint, type ProblemAt } from '../findings.js';
import type { AttributeDefinition, Kit } from '../kit.js';
import type { ElementToken } from '../syntax/scanner.js';

const everyElements = new Set([
  'id',
  'class',
  'style',
  'title',
  'role',
  'lang',
  'dir',
  'hidden',
  'name',
  'part',
]);
/** Some story format fills this in before the element sees it. */
const filledInPlay = /[$({]|<%|<<|^_/;

function wrongValue(
  name: string,
  value: string,
  { isNumber, words }: AttributeDefinition,
): Complaint | undefined {
  const written = `"${excerpt(value)}"`;
  // No story format fills in a bare variable.
  if (isNumber && /^\$\w+$/.test(value))
    return { message: `${name} must be a number, not ${written}. Only bind attributes take a variable.` };
  if (!value.trim() || filledInPlay.test(value)) return;
  // A stack whose quantity is no number never runs out.
  if (isNumber && name !== 'quantity' && !/\d|Infinity/.test(value)) {
    return { message: `${name} must be a number, not ${written}.` };
  }
  const meant = words && !toKeyword(value, words) ? nearestWord(value.trim(), words) : undefined;
  return meant ? suggesting(`${name} cannot be ${written}.`, meant) : undefined;
}

export function* checkElement(element: ElementToken, elements: Kit['elements']): Iterable<ProblemAt> {
  const rule = 'bad-attribute';
  const definitions = elements.get(element.name);
  if (!definitions) {
    const stem = (tag: string): string => tag.slice('tw-'.length);
    const meant = nearestWord(stem(element.name), [...elements.keys()].map(stem));
    const complaint = suggesting(`The kit has no <${element.name}>.`, `<tw-${meant}>`, '');
    if (meant) yield { rule, at: element.at + 1, ...complaint };
    return;
  }
  for (const { name, at, value } of element.attributes) {
    const definition = definitions.get(name);
    if (definition) {
      const complaint =
        /^[“”‘’]/.test(value.text) && value.at - at === name.length + 1
          ? { message: `${name} has curly quotes, which HTML reads as part of the value. Use straight ones.` }
          : wrongValue(name, value.text, definition);
      if (complaint) yield { rule, at: value.at, length: value.text.length, ...complaint };
    } else if (/^[a-z]/.test(name) && !everyElements.has(name)) {
      const meant = nearestWord(name, definitions.keys());
      if (meant) yield { rule, at, ...suggesting(`<${element.name}> has no attribute "${name}".`, meant) };
    }
  }
}
