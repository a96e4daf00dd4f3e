// Finds the parts of SugarCube markup that can hold code. It never throws, and its time is linear.
import { readLink, type Link } from './link.js';
import { Lookahead } from './lookahead.js';
import { endOfQuote, matchFrom, slice, type Piece } from './piece.js';

export interface Attribute {
  name: string;
  at: number;
  value: Piece;
}

type Content =
  | { kind: 'macro'; name: string; args: Piece }
  | { kind: 'closer'; name: string }
  | { kind: 'link'; link: Link }
  | { kind: 'variable'; name: string }
  | { kind: 'element'; name: string; attributes: Attribute[] }
  | { kind: 'comment'; body: Piece }
  | { kind: 'script'; body: Piece }
  /** A region between `@t3lt-parse-off` and `-on`. Its tokens follow, less the comments. */
  | { kind: 'skipped' };

export type Token = Content & { at: number; end: number };
export type MacroToken = Extract<Token, { kind: 'macro' }>;
export type ElementToken = Extract<Token, { kind: 'element' }>;

const address = String.raw`\b(?:file|https?|mailto|ftp|javascript|irc|news|data):[^\s'"<]+`;
const variable = String.raw`[$_][$A-Z_a-z][$\w]*`;
const anyStart = new RegExp(
  String.raw`<<|\[\[(?!\[)|\[[<>]?[Ii][Mm][Gg]\[|/[*%]|<!--|\{\{\{|"""|<[A-Za-z]|\$\$|__|//|${address}|${variable}`,
  'g',
);
const macroName = /(\/?)([A-Za-z][\w-]*|[=-])/y;
const property = /\.[$A-Z_a-z][$\w]*/y;
const elementName = /<([A-Za-z][^\s"'<>/=]*)/y;
const attribute = /\s+([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'=<>`]+)))?/y;
const elementEnd = /\s*\/?>/y;
const insideMacro = />>|["'`]|\/[*/]|\[\[/g;
const macroEnd = />>/g;
const lineEnd = /\n|$/g;
const linkEnd = /\]\]+/g;
const scriptMacroEnd = /<<(?:\/|end)script\s*>>/g;
const parseOn = /(?:\/[*%]|<!--)\s*@t3lt-parse-on\s*(?:[*%]\/|-->)/g;
const commentEnds: Record<string, RegExp> = { '/*': /\*\//g, '/%': /%\//g, '<!--': /-->/g };
const verbatimEnds: Record<string, RegExp> = { '{{{': /\}\}\}/g, '"""': /"""/g };
const rawElementEnds = new Map(
  ['script', 'style', 'nowiki', 'html'].map((name) => [name, new RegExp(`</${name}>`, 'gi')]),
);

// These two bound the work that is spent on text which only looks like markup.
const mostAttributes = 100;
const mostBrokenLinksPerLine = 10;

/** Whether the word at an offset is a jumble of signs, as swearing and radio noise are written. */
function isGarbled(text: string, at: number): boolean {
  const before = /[^\s<>]*$/.exec(text.slice(Math.max(at - 20, 0), at))![0];
  const after = /^[^\s<>]*/.exec(text.slice(at, at + 40))![0];
  return new Set((before + after).match(/[#%^*+=~]/g)).size > 2;
}

class Scanner {
  readonly tokens: Token[] = [];
  readonly #text: string;
  readonly #ahead: Lookahead;
  readonly #unclosedQuotes = new Set<string>();
  #hasRunawayMacro = false;
  #brokenLinks = { lineEnd: -1, count: 0 };

  constructor(
    readonly source: Piece,
    readonly isSkipped = false,
  ) {
    this.#text = source.text;
    this.#ahead = new Lookahead(source.text);
    for (let from = 0, match; (match = matchFrom(anyStart, this.#text, from));) {
      from = this.#read(match[0], match.index) ?? match.index + match[0].length;
    }
  }

  /** Each reader returns where to go on, or nothing if the mark was plain text after all. */
  #read(mark: string, start: number): number | undefined {
    if (mark === '<<') return this.#macro(start);
    if (mark in commentEnds) return this.#comment(mark, start);
    if (mark in verbatimEnds) return this.#ahead.find(verbatimEnds[mark]!, start + mark.length)?.end;
    if (mark.startsWith('[')) return this.#link(start);
    if (mark.startsWith('<')) return this.#element(start);
    if (/^[$_]/.test(mark) && mark !== '$$' && mark !== '__') return this.#variable(mark, start);
  }

  #add(content: Content, start: number, end: number): number {
    this.tokens.push(Object.assign(content, { at: this.source.at + start, end: this.source.at + end }));
    return end;
  }

  #variable(name: string, start: number): number {
    let end = start + name.length;
    while (matchFrom(property, this.#text, end)) end = property.lastIndex;
    // The middle of a word, as in Ke$ha or snake_case, is not meant as a variable.
    if (/[A-Za-z]/.test(this.#text[start - 1] ?? '')) return end;
    if (isGarbled(this.#text, start)) return end;
    return this.#add({ kind: 'variable', name }, start, end);
  }

  #comment(mark: string, start: number): number | undefined {
    const close = this.#ahead.find(commentEnds[mark]!, start + mark.length);
    if (!close || this.isSkipped) return close?.end;
    const body = slice(this.source, start + mark.length, close.start);
    if (body.text.trim() !== '@t3lt-parse-off') return this.#add({ kind: 'comment', body }, start, close.end);
    const end = this.#ahead.find(parseOn, close.end)?.end ?? this.#text.length;
    this.#add({ kind: 'skipped' }, start, end);
    for (const token of new Scanner(slice(this.source, close.end, end), true).tokens) this.tokens.push(token);
    return end;
  }

  #link(start: number): number | undefined {
    const end = this.#ahead.find(lineEnd, start)!.start;
    if (this.#brokenLinks.lineEnd !== end) this.#brokenLinks = { lineEnd: end, count: 0 };
    if (this.#brokenLinks.count > mostBrokenLinksPerLine) return;
    const read = readLink(slice(this.source, start, end));
    if (read) return this.#add({ kind: 'link', link: read.link }, start, start + read.length);
    this.#brokenLinks.count++;
  }

  #macro(start: number): number | undefined {
    const match = matchFrom(macroName, this.#text, start + 2);
    if (!match) return;
    const name = match[2]!;
    const argsStart = macroName.lastIndex;
    const argsEnd = this.#endOfArguments(argsStart);
    if (argsEnd === undefined) return;
    const end = argsEnd + 2;
    if (match[1]) return this.#add({ kind: 'closer', name }, start, end);
    const scriptEnd = name === 'script' ? this.#script(scriptMacroEnd, start, end) : undefined;
    return (
      scriptEnd ??
      this.#add({ kind: 'macro', name, args: slice(this.source, argsStart, argsEnd) }, start, end)
    );
  }

  #script(closer: RegExp, start: number, bodyStart: number): number | undefined {
    const close = this.#ahead.find(closer, bodyStart);
    if (!close) return;
    return this.#add({ kind: 'script', body: slice(this.source, bodyStart, close.start) }, start, close.end);
  }

  /** The first `>>` outside quotes, comments and links; failing that, the first of all. */
  #endOfArguments(start: number): number | undefined {
    for (let from = start, match; !this.#hasRunawayMacro;) {
      match = matchFrom(insideMacro, this.#text, from);
      if (!match) this.#hasRunawayMacro = true;
      else if (match[0] === '>>') return match.index;
      else from = this.#endOfEnclosed(match[0], match.index) ?? match.index + match[0].length;
    }
    return this.#ahead.find(macroEnd, start)?.start;
  }

  #endOfEnclosed(mark: string, start: number): number | undefined {
    if (mark === '/*') return this.#ahead.find(commentEnds[mark]!, start + 2)?.end;
    if (mark.length === 2) {
      const endOfLine = this.#ahead.find(lineEnd, start)!.start;
      const close = this.#ahead.find(mark === '//' ? macroEnd : linkEnd, start);
      const closesOnLine = close && close.start < endOfLine;
      if (mark === '//') return closesOnLine ? undefined : endOfLine;
      return closesOnLine ? close.end : undefined;
    }
    const end = this.#unclosedQuotes.has(mark) ? -1 : endOfQuote(this.#text, start);
    if (end >= 0) return end;
    this.#unclosedQuotes.add(mark);
  }

  #element(start: number): number | undefined {
    const name = matchFrom(elementName, this.#text, start)![1]!.toLowerCase();
    const attributes: Attribute[] = [];
    let end = elementName.lastIndex;
    for (let match; attributes.length < mostAttributes && (match = matchFrom(attribute, this.#text, end));) {
      const nameAt = this.source.at + end + match[0].search(/\S/);
      end = attribute.lastIndex;
      const quoted = match[2] ?? match[3];
      const text = quoted ?? match[4] ?? '';
      const at = this.source.at + end - text.length - (quoted === undefined ? 0 : 1);
      attributes.push({ name: match[1]!.toLowerCase(), at: nameAt, value: { text, at } });
    }
    if (!matchFrom(elementEnd, this.#text, end)) return;
    end = elementEnd.lastIndex;
    const closer = rawElementEnds.get(name);
    if (!closer) return this.#add({ kind: 'element', name, attributes }, start, end);
    return (name === 'script' ? this.#script(closer, start, end) : this.#ahead.find(closer, end)?.end) ?? end;
  }
}

export const scan = (source: Piece): Token[] => new Scanner(source).tokens;
