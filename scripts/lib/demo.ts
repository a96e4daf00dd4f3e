import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fromRoot } from './paths.js';
import { svgAddress } from './pictures.js';

const folder = fromRoot('stories', 'demo');

const read = (file: string): string => readFileSync(file, 'utf8').trim();

const filesIn = (directory: string, extension: string): string[] =>
  readdirSync(directory)
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => join(directory, name));

/** Named after its file, as Tweego would name it. */
const imagePassage = (file: string): string =>
  `:: ${basename(file, '.svg')} [Twine.image]\n${svgAddress(file)}`;

/** The demo game as one Twee text. The kit, if given, goes first so that the story's script can use it. */
export function demoTwee(kit?: string): string {
  const passages = [
    ...(kit === undefined ? [] : [`:: twine-kit [script]\n${kit.trim()}`]),
    ...filesIn(folder, '.twee').map(read),
    `:: Story Stylesheet [stylesheet]\n${read(join(folder, 'style.css'))}`,
    ...filesIn(join(folder, 'art'), '.svg').map(imagePassage),
  ];
  return `${passages.join('\n\n\n')}\n`;
}
