// What can be checked in a story that is not for SugarCube 2: its links, and the kit's elements.
import type { ProblemAt } from '../findings.js';
import { hasMarkup, isPlayable, type Passage } from '../input/passage.js';
import type { Kit } from '../kit.js';
import { Speller } from '../speller.js';
import { readOtherFormat } from '../syntax/other-formats.js';
import { checkElement } from './attributes.js';
import { brokenLink } from './links.js';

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
      ],
    ];
  });
}
