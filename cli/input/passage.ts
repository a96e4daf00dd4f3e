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

export interface Story {
  title?: string;
  passages: Passage[];
  /** The story format with its version, unless that is SugarCube 2 or is not given. */
  otherFormat?: string;
}

export function asOtherFormat(format?: string, version = ''): string | undefined {
  const isOther = format && (!/sugarcube/i.test(format) || version.startsWith('1.'));
  return isOther ? `${format} ${version}`.trim() : undefined;
}

/** The line that shows the passage's tags. */
export const headerOf = ({ header, tags }: Passage): string => header ?? `[${tags.join(' ')}]`;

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
export function offsetOfTag(passage: Passage, tag: string): number {
  const header = headerOf(passage);
  return Math.max(header.lastIndexOf(tag), 0) - header.length - 1;
}
