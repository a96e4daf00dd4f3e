import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../models/input.js';
import { InputError } from '../input-error.js';

export interface FileName {
  path: string;
  /** As messages show it. */
  shown: string;
}

const largestFile = 10 * 1024 * 1024;

const causes: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  EROFS: 'the disk is read-only',
};

/** Does something to a file, and explains a failure in plain words. */
export function attempt<Result>(verb: string, file: FileName, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot ${verb} ${file.shown}: ${cause}.`);
  }
}

function utf16Kind(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, the zero half of each plain letter gives it away.
  const sample = bytes.subarray(0, 2000);
  const surplus = sample.reduce((total, byte, index) => total + (byte ? 0 : index % 2 ? 1 : -1), 0);
  if (Math.abs(surplus) > sample.length / 16 + 1) return surplus > 0 ? 'utf-16le' : 'utf-16be';
}

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Kind(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  // One damaged letter among sound ones does not make a file Windows-1252.
  if (utf16 || !text.includes('\uFFFD') || countOf(text, /\uFFFD/g) <= countOf(text, /[\x80-\uFFFC]/g))
    return text;
  // Without `stream`, some Node versions read this encoding as Latin-1, which has no curly quotes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

/** A stray control character is harmless, but pictures and word-processor files are full of them. */
const isBinary = (text: string): boolean => countOf(text, /[^\P{Cc}\s]/gu) > text.length / 50 + 2;

/** A file's text in any usual encoding, with its own line ends. */
export function readRawText(file: FileName): string {
  return attempt('read', file, () => {
    if (statSync(file.path).size > largestFile) throw new Error('it is larger than the limit of 10 MB');
    const text = decode(readFileSync(file.path));
    if (isBinary(text)) throw new Error('it is not plain text. Save it as UTF-8 text');
    return text;
  });
}

/** Joined files leave byte-order marks at the start of lines. */
export const cleanLines = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/^\uFEFF/gm, '');

export const readText = (file: FileName): string => cleanLines(readRawText(file));

export function writeText(file: FileName, text: string): void {
  attempt('write', file, () => {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, text);
  });
}
