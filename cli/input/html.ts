import { parseTwine2HTML } from 'extwee';
import { InputError } from '../input-error.js';
import { matchFrom } from '../syntax/piece.js';
import { cleanLines } from './decode.js';
import { asOtherFormat, type Passage, type Story } from './passage.js';
import { quietly } from './quietly.js';

/** extwee compares each passage with all before it, so it gets a few at a time. */
const batchSize = 100;

const storyStart = /<tw-storydata\s(?=[^<>]*\bname=)[^<>]*>/g;
/** A story format's own code may hold the start tag too, so in an archive only white space may come between. */
const nextStoryStart = new RegExp(String.raw`\s*${storyStart.source}`, 'y');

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

function readStory(startTag: string, scripts: string[], elements: string[], file: string): Story {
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
    new RegExp(`\\s${name}=(["'])(.*?)\\1`).exec(startTag)?.[2];
  const { name: title } = quietly(() => parseTwine2HTML(`${startTag}</tw-storydata>`));
  return { title, passages, otherFormat: asOtherFormat(attribute('format'), attribute('format-version')) };
}

/** Reads what Twine 2 or a Twee compiler published or exported. An archive holds several stories. */
export function readHtml(source: string, file: string): Story[] {
  const stories: Story[] = [];
  for (let start = matchFrom(storyStart, source, 0); start;) {
    const [scripts, elements, end] = cutStory(source, start.index + start[0].length, file);
    stories.push(readStory(start[0].trim(), scripts, elements, file));
    start = matchFrom(nextStoryStart, source, end);
  }
  if (stories.length) return stories;
  throw new InputError(
    /\btiddler=/.test(source)
      ? `${file} was made by Twine 1. Only Twine 2 stories and Twee files can be checked.`
      : `${file} holds no Twine story. In Twine, choose Build, then Publish to File.`,
  );
}
