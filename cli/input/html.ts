import { parseTwine2HTML } from 'extwee';
import { InputError } from '../input-error.js';
import type { Passage, StoryFile } from './passage.js';
import { quietly } from './quietly.js';
import { cleanLines } from './text-file.js';

/** extwee compares each passage with all before it, so it gets a few at a time. */
const batchSize = 100;

const storyStart = /<tw-storydata\s(?=[^<>]*\bname=)[^<>]*>/g;

export const holdsStory = (source: string): boolean => source.search(storyStart) >= 0;

/** The scripts and passages of the story whose start tag ends at `from`, and where the story ends. */
function cutStory(source: string, from: number, file: string): [string[], string[], number] {
  const scripts: string[] = [];
  const passages: string[] = [];
  const nextTag = /<(script|style|tw-passagedata)\b[^>]*>|<\/tw-storydata>/g;
  nextTag.lastIndex = from;
  for (let tag = nextTag.exec(source); tag; tag = nextTag.exec(source)) {
    const [, element] = tag;
    if (!element) return [scripts, passages, nextTag.lastIndex];
    const close = source.indexOf(`</${element}>`, nextTag.lastIndex);
    if (close < 0) break;
    if (element === 'script') scripts.push(source.slice(nextTag.lastIndex, close));
    if (element === 'tw-passagedata') passages.push(`${source.slice(tag.index, close)}</${element}>`);
    nextTag.lastIndex = close;
  }
  throw new InputError(`${file} stops in the middle of its story. Publish or export it again.`);
}

/** Reads a story that Twine 2 or a Twee compiler published or exported. */
export function readHtml(source: string, file: string): StoryFile {
  const [start] = source.matchAll(storyStart);
  if (!start) {
    throw new InputError(
      /\btiddler=/.test(source)
        ? `${file} was made by Twine 1. Only Twine 2 stories and Twee files can be checked.`
        : `${file} holds no Twine story. In Twine, choose Build, then Publish to File.`,
    );
  }
  const [scripts, elements, end] = cutStory(source, start.index + start[0].length, file);
  if (/^\s*<tw-storydata\s/.test(source.slice(end))) {
    throw new InputError(`${file} is an archive of several stories. Publish the one to check by itself.`);
  }
  const passages: Passage[] = scripts.map((text) => ({
    name: 'Story JavaScript',
    tags: ['script'],
    text,
    file,
  }));
  for (let index = 0; index < elements.length; index += batchSize) {
    const batch = `<tw-storydata>${elements.slice(index, index + batchSize).join('')}</tw-storydata>`;
    const story = quietly(() => parseTwine2HTML(batch));
    for (const { name, tags, text } of story.passages as Passage[]) {
      passages.push({ name, tags, text: cleanLines(text), file });
    }
    const { storyJavaScript: text } = story;
    if (text) passages.push({ name: 'Story JavaScript', tags: ['script'], text, file });
  }
  const attribute = (name: string): string | undefined =>
    new RegExp(`\\s${name}=["']([^"']*)`).exec(start[0])?.[1];
  return { passages, format: attribute('format'), formatVersion: attribute('format-version') };
}
