import { countUpTo } from '../collections.js';
import type { Place } from '../findings.js';

/** A passage, or a piece of Story JavaScript. */
export interface Passage {
  name: string;
  tags: string[];
  text: string;
  file: string;
  /** The line of the file where the text starts. A story published by Twine has no lines worth giving. */
  firstLine?: number;
  /** The `::` line above the text. */
  header?: string;
}

export interface StoryFile {
  passages: Passage[];
  format?: string;
  formatVersion?: string;
}

export const isScript = ({ tags }: Passage): boolean => tags.includes('script');

/** Whether a link can lead to it. */
export const isPlayable = (passage: Passage): boolean =>
  !isScript(passage) && !passage.tags.includes('stylesheet');

export const hasMarkup = (passage: Passage): boolean =>
  isPlayable(passage) && !passage.tags.some((tag) => /^Twine\.(image|audio|video|vtt|private)$/.test(tag));

const lineStarts = new WeakMap<Passage, { at: number }[]>();

/** Where an offset into the text is. Negative offsets count back into the header. */
export function placeIn(passage: Passage, offset: number): Place {
  const { file, name, text, firstLine, header } = passage;
  const place = { file, passage: name, isInPassage: firstLine === undefined };
  if (offset < 0) {
    return header
      ? { ...place, line: firstLine! - 1, column: header.length + 2 + offset }
      : { ...place, line: 1, column: 1 };
  }
  if (!lineStarts.has(passage)) {
    lineStarts.set(passage, [
      { at: 0 },
      ...[...text.matchAll(/\n/g)].map(({ index }) => ({ at: index + 1 })),
    ]);
  }
  const starts = lineStarts.get(passage)!;
  const index = countUpTo(starts, offset) - 1;
  return { ...place, line: (firstLine ?? 1) + index, column: offset - starts[index]!.at + 1 };
}

/** The negative offset of a tag in the header. */
export const offsetOfTag = ({ header = '' }: Passage, tag: string): number =>
  Math.max(header.lastIndexOf(tag), 0) - header.length - 1;
