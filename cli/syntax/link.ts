import { endOfQuote, matchFrom, slice, trim, type Piece } from './piece.js';

/** `[[label|target][setter]]` or `[img[label|picture][target][setter]]`. */
export interface Link {
  isImage: boolean;
  label?: Piece;
  picture?: Piece;
  target?: Piece;
  setter?: Piece;
}

/** A passage that is named in plain text. */
export interface Destination {
  name: string;
  at: number;
  length?: number;
}

const opening = /\[([<>]?img)?\[/iy;
const delimiter = /\||->|<-/y;

/** Reads link or image markup from the start of a line's remainder. */
export function readLink(source: Piece): { link: Link; length: number } | undefined {
  const { text } = source;
  const start = matchFrom(opening, text, 0);
  if (!start) return;
  const isImage = !!start[1];
  const parts: Piece[] = [];
  let split: RegExpExecArray | null = null;
  let partStart = start[0].length;
  let depth = 0;

  for (let index = partStart; index < text.length; index++) {
    const char = text[index]!;
    const inSetter = parts.length === (isImage ? 2 : 1);
    if (char === '"' || (char === "'" && inSetter)) {
      index = endOfQuote(text, index) - 1;
      if (index < 0) return;
    } else if (char === '[') depth++;
    else if (char === ']' && depth) depth--;
    else if (char === ']') {
      parts.push(slice(source, partStart, index));
      if (text[++index] === ']')
        return { link: assemble(isImage, parts, split, source.at), length: index + 1 };
      if (text[index] !== '[' || inSetter) return;
      partStart = index + 1;
    } else if (!parts.length && '|-<'.includes(char)) split ??= matchFrom(delimiter, text, index);
  }
}

function assemble(isImage: boolean, parts: Piece[], split: RegExpExecArray | null, at: number): Link {
  let main = parts[0]!;
  let label: Piece | undefined;
  if (split) {
    const offset = at + split.index - main.at;
    const sides = [slice(main, 0, offset), slice(main, offset + split[0].length)];
    [label, main] = (split[0] === '<-' ? sides.reverse() : sides) as [Piece, Piece];
  }
  const [first, second, third] = [main, ...parts.slice(1)].map(trim);
  return isImage
    ? { isImage, label, picture: first, target: second, setter: third }
    : { isImage, label, target: first, setter: second };
}
