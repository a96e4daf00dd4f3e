import type { Quotation } from '../findings.js';
import { headerOf, type Passage } from './passage.js';

/** A line of a script may be a whole library. */
const mostAround = 160;
const markable = /^(?:<<\/?[\w=-]+|"[^"\n]*"|'[^'\n]*'|(?:setup\.|settings\.)?[$\p{ID_Continue}-]+|.)/u;

/** The line that holds an offset, cut around what stands there. Negative offsets count back into the header. */
export function quote(passage: Passage, offset: number, length?: number): Quotation {
  const text = offset < 0 ? headerOf(passage) : passage.text;
  const at = offset < 0 ? text.length + 1 + offset : offset;
  const before = text
    .slice(Math.max(at - mostAround - 1, 0), at)
    .split('\n')
    .at(-1)!;
  const rest = text.slice(at, at + 2 * mostAround + 1).split('\n', 1)[0]!;
  const marked = rest.slice(0, Math.min(length ?? markable.exec(rest)?.[0].length ?? 0, mostAround));
  const after = rest.slice(marked.length);
  return {
    before: before.length > mostAround ? `…${before.slice(1)}` : before,
    marked,
    after: after.length > mostAround ? `${after.slice(0, mostAround)}…` : after,
  };
}
