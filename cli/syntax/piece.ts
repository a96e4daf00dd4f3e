/** A stretch of a passage, and the offset where it starts. */
export interface Piece {
  text: string;
  at: number;
}

export const slice = ({ text, at }: Piece, start: number, end?: number): Piece => ({
  text: text.slice(start, end),
  at: at + start,
});

export const trim = ({ text, at }: Piece): Piece => ({
  text: text.trim(),
  at: at + text.length - text.trimStart().length,
});

/** Matches a sticky or global pattern from an offset. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

/** The offset after the quote that closes the one at `start`, or -1 if there is none before `limit`. */
export function endOfQuote(text: string, start: number, limit = text.length): number {
  for (let index = start + 1; index < limit; index++) {
    if (text[index] === text[start]) return index + 1;
    if (text[index] === '\\') index++;
  }
  return -1;
}
