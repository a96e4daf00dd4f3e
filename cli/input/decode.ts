import { InputError } from '../input-error.js';
import { largestFile, tooLarge, type SourceFile } from './source-file.js';

export interface Decoded {
  /** With the file's own line ends. */
  text: string;
  /** Says so, if the encoding was a guess. */
  remark?: string;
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

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

// Without `stream`, some Node versions read Windows-1252 as Latin-1, which has no curly quotes.
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });

function decode({ name, bytes }: SourceFile, encoding?: string): Decoded {
  const utf16 = utf16Kind(bytes);
  const text = new TextDecoder(utf16 ?? 'utf-8').decode(bytes);
  if (utf16 || !text.includes('\uFFFD') || isUtf8(bytes)) return { text };
  if (encoding) return { text: decodeAs(encoding, bytes) };
  // One damaged letter among sound ones does not make a file Windows-1252.
  const isMostlyUtf8 = countOf(text, /\uFFFD/g) <= countOf(text, /[\x80-\uFFFC]/g);
  return {
    text: isMostlyUtf8 ? text : decodeAs('windows-1252', bytes),
    remark:
      `The encoding of ${name} cannot be told, so it was read as ${isMostlyUtf8 ? 'UTF-8' : 'Windows-1252'}. ` +
      'If its letters look wrong, save it as UTF-8.',
  };
}

/** A stray control character is harmless, but pictures and word-processor files are full of them. */
const isBinary = (text: string): boolean => countOf(text, /[^\P{Cc}\s]/gu) > text.length / 50 + 2;

/** `encoding` is for files that are neither UTF-8 nor UTF-16, which tell their own. */
export function decodeFile(file: SourceFile, encoding?: string): Decoded {
  if (file.bytes.length > largestFile) throw tooLarge(file.name);
  const decoded = decode(file, encoding);
  if (!isBinary(decoded.text)) return decoded;
  throw new InputError(`Cannot read ${file.name}: it is not plain text. Save it as UTF-8 text.`);
}

/** Joined files leave byte-order marks at the start of lines. */
export const cleanLines = (text: string): string => text.replace(/\r\n?/g, '\n').replace(/^\uFEFF/gm, '');
