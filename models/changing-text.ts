/** Which of `count` clauses a text shows when it has been shown `times` before. */
export const clauseIndex = (times: number, count: number, cycles: boolean): number =>
  cycles ? times % count : Math.min(times, count - 1);

/**
 * The counter's key for a text with no name: a hash of the text, less its white space, which `nobr` changes.
 * Saves hold these keys, so this function must never change.
 */
export function keyOfText(text: string): string {
  let [first, second] = [0x811c9dc5, 0x1505];
  for (const character of text.replace(/\s/g, '')) {
    const code = character.codePointAt(0)!;
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second, 33) ^ code;
  }
  return `~${(first >>> 0).toString(36)}${(second >>> 0).toString(36)}`;
}

/** The prefix makes `__proto__` a name like any other. */
export const keyOfName = (name: string): string => `#${name.trim()}`;
