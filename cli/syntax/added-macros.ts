// The macros that a story's JavaScript defines, told without running it.
import { parse, type AnyNode, type CallExpression } from 'acorn';
import { simple } from 'acorn-walk';
import type { Piece } from './piece.js';
import { lenientSyntax } from './twinescript.js';

export interface AddedMacro {
  name: string;
  at: number;
  /** Absent where the definition cannot be read. */
  isContainer?: boolean;
  /** Only child tags have parents. */
  parents?: string[];
  /** It reads its arguments as they are written, so `$bag` may be a name for it to set. */
  readsRawText?: boolean;
}

export interface AddedMacros {
  macros: AddedMacro[];
  /** The script may define more than could be read. */
  isPartial: boolean;
}

const addCall = /\bMacro\s*\.\s*add\b/;
const namedAddCall = /\bMacro\s*\.\s*add\s*\(\s*(["'`])([\w-]+)\1/g;
/** Scripts fetched in play, the old `macros` table, widgets written in strings, and `Macro` under another name. */
const otherWays =
  /\bimportScripts\s*\(|\bgetScript\s*\(|createElement\(\s*["']script|(?<![\w.])macros\s*(?:\.\w+|\[[^\]\n]{1,60}\])\s*=(?!=)|<<widget\s|\bMacro\s*\[|[=(,]\s*(?:\w+\.){0,2}Macro\s*[;,)\n]|\bMacro\s*\.\s*add\s*[^\s(]/;

class AddReader {
  readonly result: AddedMacros = { macros: [], isPartial: false };

  constructor(readonly source: Piece) {}

  #textOf({ start, end }: AnyNode): string {
    return this.source.text.slice(start, end);
  }

  #namesIn(node: AnyNode | null | undefined): AddedMacro[] {
    if (node?.type === 'ArrayExpression') return node.elements.flatMap((element) => this.#namesIn(element));
    const isPlainTemplate = node?.type === 'TemplateLiteral' && !node.expressions.length;
    const name = isPlainTemplate ? node.quasis[0]!.value.cooked : node?.type === 'Literal' && node.value;
    if (typeof name === 'string') return [{ name, at: this.source.at + node!.start }];
    this.result.isPartial = true;
    return [];
  }

  read({ callee, arguments: [names, definition] }: CallExpression): void {
    if (callee.type !== 'MemberExpression' || this.#textOf(callee.property) !== 'add') return;
    if (!/(^|\.)Macro$/.test(this.#textOf(callee.object))) return;
    const fields = definition?.type === 'ObjectExpression' ? definition.properties : undefined;
    const tags = fields
      ?.filter((field) => field.type === 'Property')
      .find(({ key }) => /^\W?tags\W?$/.test(this.#textOf(key)))?.value;
    const isPlain =
      fields?.every(({ type }) => type === 'Property') &&
      (!tags || tags.type === 'ArrayExpression' || this.#textOf(tags) === 'null');
    const readsRawText = !!definition && /\bargs\s*\.\s*raw\b/.test(this.#textOf(definition));
    const macros = this.#namesIn(names);
    const parents = macros.map(({ name }) => name);
    const children = tags?.type === 'ArrayExpression' ? this.#namesIn(tags) : [];
    // A definition that cannot be read may bring child tags. An alias brings no new ones.
    if (!isPlain && definition?.type !== 'Literal') this.result.isPartial = true;
    this.result.macros.push(
      ...macros.map((macro) => ({ ...macro, readsRawText, isContainer: isPlain ? !!tags : undefined })),
      ...children.map((child) => ({ ...child, parents })),
    );
  }
}

/** The macros and child tags given to `Macro.add`. */
export function addedMacros(source: Piece): AddedMacros {
  const reader = new AddReader(source);
  reader.result.isPartial = otherWays.test(source.text);
  if (!addCall.test(source.text)) return reader.result;
  try {
    simple(parse(source.text, lenientSyntax), { CallExpression: (call) => reader.read(call) });
    return reader.result;
  } catch {
    // TypeScript and TwineScript do not parse, but still run in the end.
    const calls = [...source.text.matchAll(namedAddCall)];
    return { macros: calls.map((call) => ({ name: call[2]!, at: source.at + call.index })), isPartial: true };
  }
}
