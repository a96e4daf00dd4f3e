// Text copied from a web page or a word processor holds spaces that look plain, but that YAML reads as letters.
import { parse } from 'yaml';
import { InputError } from '../input-error.js';

const odd = String.raw`(?! )[\p{Zs}\u200B\u2060\uFEFF]`;
const anywhere = new RegExp(odd, 'gu');
const inLayout = new RegExp(String.raw`(?<=^[ -]*|^[^#\n]*[:,{[] *)${odd}|${odd}(?= *[:#])`, 'mu');
const isZeroWidth = (space: string): boolean => !/\p{Zs}/u.test(space);

const withPlainSpaces = (text: string): string =>
  text.replace(anywhere, (space) => (isZeroWidth(space) ? '' : ' '));

/** What the text says, whatever the spacing inside its values. Nothing if it is not YAML. */
function meaningOf(text: string): string | undefined {
  try {
    const data: unknown = parse(text, { merge: true, uniqueKeys: false, logLevel: 'error' });
    return JSON.stringify(data, (_key, value: unknown) =>
      typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : value,
    ).replace(/(?! )\p{Zs}/gu, ' ');
  } catch {
    return undefined;
  }
}

/** Stops at such a space if it changes what the file says. In a comment or a description it is harmless. */
export function refuseOddSpaces(text: string, file: string): void {
  const first = text.search(anywhere);
  if (first < 0) return;
  const meant = meaningOf(withPlainSpaces(text));
  if (meant === undefined || meant === meaningOf(text)) return;
  const at = inLayout.exec(text)?.index ?? first;
  const lines = text.slice(0, at).split('\n');
  const space = text[at]!;
  const code = `U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  const kind = /[\u00A0\u2007\u202F]/.test(space) ? 'a non-breaking space' : 'an unusual space';
  throw new InputError(
    `${file}:${lines.length}:${lines.at(-1)!.length + 1} has ` +
      (isZeroWidth(space)
        ? `an invisible character (${code}). Delete it.`
        : `${kind} (${code}). Type a plain space in its place.`),
  );
}
