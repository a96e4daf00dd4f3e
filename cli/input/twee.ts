import { parseTwee } from 'extwee';
import { InputError } from '../input-error.js';
import { asOtherFormat, type Passage, type Story } from './passage.js';
import { quietly } from './quietly.js';

function readHeader(header: string): Pick<Passage, 'name' | 'tags'> {
  // extwee keeps code and the two special passages apart from the rest, without their names.
  const story = quietly(() => parseTwee(`${header.replaceAll('\t', ' ')}\ntext`));
  const [passage] = story.passages as Passage[];
  if (passage) return { name: passage.name, tags: passage.tags };
  const tags = story.storyJavaScript ? ['script'] : story.storyStylesheet ? ['stylesheet'] : [];
  return { name: header.slice(2).split(/[[{]/)[0]!.trim(), tags };
}

/** StoryData with a stray comma still says which format it is for. */
const dataField = (data: string, key: string): string | undefined =>
  new RegExp(`"${key}"\\s*:\\s*"([^"]*)"`).exec(data)?.[1];

/** Cuts the file at its headers first: extwee keeps no line numbers, and slows as a story grows. */
export function readTwee(source: string, file: string): Story {
  const passages: Passage[] = [];
  let line = 1;
  for (const section of source.split(/^(?<![^\n])(?=::)/m)) {
    if (section.startsWith('::')) {
      const [header = ''] = section.split('\n', 1);
      const text = section.slice(header.length + 1);
      try {
        passages.push({ ...readHeader(header), text, header, file, firstLine: line + 1 });
      } catch {
        throw new InputError(`${file}:${line}: this line starts a passage with "::" but gives it no name.`);
      }
    }
    line += section.split('\n').length - 1;
  }
  const data = passages.find(({ name }) => name === 'StoryData')?.text ?? '';
  return {
    passages: passages.filter(({ name }) => name !== 'StoryData' && name !== 'StoryTitle'),
    title: passages.find(({ name }) => name === 'StoryTitle')?.text.trim(),
    otherFormat: asOtherFormat(dataField(data, 'format'), dataField(data, 'format-version')),
  };
}
