import { InputError } from '../input-error.js';
import type { FoundFile } from './find-files.js';
import { holdsStory, readHtml } from './html.js';
import { isPlayable, type Passage, type StoryFile } from './passage.js';
import { readText } from './text-file.js';
import { readTwee } from './twee.js';

const list = (files: FoundFile[]): string => files.map(({ shown }) => shown).join(', ');

/** A page found beside Twee files is what they compile to, so it counts only when it is named or alone. */
function chooseStoryFiles(files: FoundFile[]): FoundFile[] {
  const twee = files.filter(({ kind }) => kind === 'twee');
  const pages = files.filter(({ kind }) => kind === 'html');
  const named = pages.filter(({ origin }) => origin === 'named');
  const chosen = named.length || twee.length ? named : pages.filter((page) => holdsStory(readText(page)));
  if (chosen.length > 1) {
    throw new InputError(`There are several published stories: ${list(chosen)}. Name one to check.`);
  }
  return [...chosen, ...twee];
}

function readStoryFile(file: FoundFile): Passage[] {
  const read = file.kind === 'html' ? readHtml : readTwee;
  const { passages, format, formatVersion = '' }: StoryFile = read(readText(file), file.shown);
  if (format && (!/sugarcube/i.test(format) || formatVersion.startsWith('1.'))) {
    const written = `${format} ${formatVersion}`.trim();
    throw new InputError(`${file.shown} is written for ${written}. Only SugarCube 2 stories can be checked.`);
  }
  return passages;
}

/** Tweego adds the `.js` files of a source folder to Story JavaScript. */
function readScriptFile(file: FoundFile): Passage[] {
  const text = readText(file);
  if (/^\s*window\.storyFormat\(/.test(text)) return [];
  return [{ name: 'Story JavaScript', tags: ['script'], text, file: file.shown, firstLine: 1 }];
}

/** The passages and scripts of all the files, as one story. */
export function readStory(files: FoundFile[], paths: string[]): Passage[] {
  const storyFiles = chooseStoryFiles(files);
  if (!storyFiles.length) {
    throw new InputError(`No story files (.twee, .tw or a published .html) in: ${paths.join(', ')}`);
  }
  const passages = storyFiles.flatMap(readStoryFile);
  if (!passages.some(isPlayable)) {
    throw new InputError(
      `No passages in ${list(storyFiles)}. In Twee, each starts with a line like ":: Start".`,
    );
  }
  const isPublished = storyFiles.every(({ kind }) => kind === 'html');
  const scripts = files.filter(
    ({ kind, origin }) => kind === 'script' && (origin === 'named' || !isPublished),
  );
  return [...passages, ...scripts.flatMap(readScriptFile)];
}
