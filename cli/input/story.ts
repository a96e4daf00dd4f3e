import { InputError } from '../input-error.js';
import { readHtml } from './html.js';
import { isPlayable, type Passage, type Story } from './passage.js';
import type { FileKind } from './source-file.js';
import { readTwee } from './twee.js';

export interface TextFile {
  name: string;
  kind: FileKind;
  text: string;
}

/** Tweego adds the `.js` files of a source folder to Story JavaScript. */
function readScript({ name, text }: TextFile): Passage[] {
  if (/^\s*window\.storyFormat\(/.test(text)) return [];
  return [{ name: 'Story JavaScript', tags: ['script'], text, file: name, firstLine: 1 }];
}

const join = (parts: Story[]): Story => ({
  title: parts.find(({ title }) => title)?.title,
  otherFormat: parts.find(({ otherFormat }) => otherFormat)?.otherFormat,
  passages: parts.flatMap(({ passages }) => passages),
});

/** All the files are one story, unless several are published or archived: then each of those stands alone. */
export function readStories(files: TextFile[]): Story[] {
  const ofKind = (...kinds: FileKind[]): TextFile[] => files.filter(({ kind }) => kinds.includes(kind));
  const published = ofKind('html').flatMap(({ name, text }) => readHtml(text, name));
  const sources = [
    ...ofKind('twee').map(({ name, text }) => readTwee(text, name)),
    { passages: ofKind('script').flatMap(readScript) },
  ];
  const stories = published.length > 1 ? [...published, join(sources)] : [join([...published, ...sources])];
  const playable = stories.filter(({ passages }) => passages.some(isPlayable));
  if (playable.length) return playable;
  const list = ofKind('html', 'twee')
    .map(({ name }) => name)
    .join(', ');
  throw new InputError(
    list
      ? `No passages in ${list}. In Twee, each starts with a line like ":: Start".`
      : 'There is no story among these files. Give a published .html file, or .twee or .tw files.',
  );
}
