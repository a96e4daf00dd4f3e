import { matchFrom } from './piece.js';

/** Searches forward for closing marks. It remembers each answer, so a mark that never comes is sought once. */
export class Lookahead {
  readonly #answers = new Map<RegExp, { from: number; match: RegExpExecArray | null }>();

  constructor(readonly text: string) {}

  /** The pattern must be global. */
  find(pattern: RegExp, from: number): { start: number; end: number } | undefined {
    let answer = this.#answers.get(pattern);
    if (!answer || from < answer.from || (answer.match && answer.match.index < from)) {
      answer = { from, match: matchFrom(pattern, this.text, from) };
      this.#answers.set(pattern, answer);
    }
    const { match } = answer;
    return match ? { start: match.index, end: match.index + match[0].length } : undefined;
  }
}
