// Finds links and the kit's elements in Harlowe, Chapbook, Snowman and the like.
import type { Destination } from './link.js';
import { Lookahead } from './lookahead.js';
import { matchFrom, slice, trim, type Piece } from './piece.js';
import { scan, type ElementToken } from './scanner.js';

const unshownStart = /<!--|<script\b|<style\b|<%|`+/gi;
const unshownEnds: Record<string, RegExp> = {
  '<!--': /-->/g,
  '<script': /<\/script>/gi,
  '<style': /<\/style>/gi,
  '<%': /%>/g,
  '`': /`+/g,
};
const link = /\[\[(?!\[)([^[\]\n]{1,500})\](?:\[[^\n\]]{0,500}\])?\]/dg;
const element = /<tw-(?:"[^"]{0,2000}"|[^<>"]){1,2000}>/gi;
const quoted = String.raw`(?:"([^"\\\n]+)"|'([^'\\\n]+)')`;
const harloweJump = new RegExp(
  String.raw`\((?:go-?to:|display:|redirect:|link-(?:reveal-)?goto:(?:\s*(?:"[^"\n]*"|'[^'\n]*')\s*,)?)\s*${quoted}\s*\)`,
  'dgi',
);
const chapbookInsert = new RegExp(
  String.raw`\{(?:link to|embed passage(?: named)?):\s*${quoted}\s*[,}]`,
  'dgi',
);
/** A variable, a macro, an insert, a list, or text that is joined in play. */
const madeInPlay = /\$\w|^_|\([\w-]+:|[{\0]|["']\s*\+|\+\s*["']|^["'].*["']$|^[\d\s.-]*,[\d\s.,-]*$/;

const blank = (text: string): string => text.replace(/[^\n]/g, '\0');

/** Blanks comments, code and verbatim text, keeping the offsets of the rest. */
function withoutUnshown(text: string): string {
  const ahead = new Lookahead(text);
  let shown = '';
  for (let from = 0, start; (start = matchFrom(unshownStart, text, from));) {
    from = start.index + start[0].length;
    const close = ahead.find(unshownEnds[start[0].toLowerCase()] ?? unshownEnds['`']!, from);
    if (!close) continue;
    shown += text.slice(shown.length, start.index) + blank(text.slice(start.index, close.end));
    from = close.end;
  }
  return shown + text.slice(shown.length);
}

/** Blanks Chapbook's vars section, and what follows a modifier for code or notes. */
function withoutChapbookCode(text: string): string {
  const varsEnd = Math.max(text.search(/^--$/m), 0);
  const blocks = text.slice(varsEnd).split(/^(?=\[[^[\n].*\]$)/m);
  const isCode = /^\[(?:javascript|css|note|note to myself|n\.?b\.?|todo|fixme)\]/i;
  return (
    blank(text.slice(0, varsEnd)) +
    blocks.map((block) => (isCode.test(block) ? blank(block) : block)).join('')
  );
}

/** As Twine's map reads it: after the last `->`, before the first `<-`, or after the last `|`. */
function targetOf(inside: Piece): Piece {
  const { text } = inside;
  if (text.includes('->')) return slice(inside, text.lastIndexOf('->') + 2);
  if (text.includes('<-')) return slice(inside, 0, text.indexOf('<-'));
  return slice(inside, text.lastIndexOf('|') + 1);
}

const captures = (text: string, pattern: RegExp): Piece[] =>
  [...text.matchAll(pattern)].map(({ indices }) => slice({ text, at: 0 }, ...(indices![1] ?? indices![2]!)));

export function readOtherFormat(
  source: string,
  format: string,
): { destinations: Destination[]; elements: ElementToken[] } {
  const isChapbook = /chapbook/i.test(format);
  const text = withoutUnshown(isChapbook ? withoutChapbookCode(source) : source);
  const targets = [
    ...captures(text, link).map(targetOf),
    ...(/harlowe/i.test(format) ? captures(text, harloweJump) : []),
    ...(isChapbook ? captures(text, chapbookInsert) : []),
  ];
  return {
    destinations: targets
      .map(trim)
      .filter((target) => target.text && !madeInPlay.test(target.text))
      .map(({ text: name, at }) => ({ name, at, length: name.length })),
    elements: [...text.matchAll(element)]
      .flatMap(({ 0: tag, index }) => scan({ text: source.slice(index, index + tag.length), at: index }))
      .filter((token) => token.kind === 'element'),
  };
}
