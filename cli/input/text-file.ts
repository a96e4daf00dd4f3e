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
  const zeros = [0, 0];
  bytes.subarray(0, 2000).forEach((byte, index) => (zeros[index % 2]! += byte ? 0 : 1));
  if (zeros[0] !== zeros[1]) return zeros[1]! > zeros[0]! ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(utf16Kind(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, some Node versions read this encoding as Latin-1, which has no curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** A file's text in any usual encoding, with its own line ends. */
export function readRawText(file: FileName): string {
  return attempt('read', file, () => {
    if (statSync(file.path).size > largestFile) throw new Error('it is larger than the limit of 10 MB');
    const text = decode(readFileSync(file.path));
    // eslint-disable-next-line no-control-regex
    if (/[\0-\x08]/.test(text)) throw new Error('it is not plain text. Save it as UTF-8 text');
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
