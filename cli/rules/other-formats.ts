// What can be checked in a story that is not for SugarCube 2: its links, and the kit's elements.
import type { ProblemAt } from '../findings.js';
import { hasMarkup, isPlayable, type Passage } from '../input/passage.js';
import type { Kit } from '../kit.js';
import { Speller } from '../speller.js';
import { readOtherFormat } from '../syntax/other-formats.js';
import type { ElementToken } from '../syntax/scanner.js';
import { checkElement } from './attributes.js';
import { brokenLink } from './links.js';

/** An element that is left open, or written `<tw-meter />`, swallows the rest of the passage. */
function unclosedElements(elements: ElementToken[], text: string, kit: Kit): ProblemAt[] {
  const closed = new Set(text.toLowerCase().match(/(?<=<\/)tw-[\w-]+/g));
  return elements
    .filter(({ name }) => kit.elements.has(name) && !closed.has(name))
    .map(({ name, at }) => ({
      rule: 'bad-attribute',
      at: at + 1,
      message: `<${name}> needs its closing tag, </${name}>.`,
    }));
}

export function checkOtherFormat(passages: Passage[], format: string, kit: Kit): [Passage, ProblemAt[]][] {
  const names = new Set(passages.filter(isPlayable).map(({ name }) => name.trim()));
  const speller = new Speller(names);
  return passages.filter(hasMarkup).map((passage) => {
    const { destinations, elements } = readOtherFormat(passage.text, format);
    const lost = destinations.filter(({ name }) => !names.has(name));
    return [
      passage,
      [
        ...lost.flatMap((destination) => brokenLink(destination, speller) ?? []),
        ...elements.flatMap((element) => [...checkElement(element, kit.elements)]),
        ...unclosedElements(elements, passage.text, kit),
      ],
    ];
  });
}
