import { rootOf } from '../names.js';
import { readExpression, type Expression } from './expression.js';
import { readLink, type Link } from './link.js';
import { endOfQuote, matchFrom, slice, type Piece } from './piece.js';
import { literalValue, typedValue, type Value } from './value.js';

export interface Argument extends Value {
  /** `code` is a variable, a path or a backquoted expression. */
  form: 'quoted' | 'bare' | 'code' | 'link';
  expression?: Expression;
  link?: Link;
}

const word = /\S+/g;

const writtenAs = (form: Argument['form'], value: Value): Argument => Object.assign(value, { form });

function readCode({ text, at }: Piece, code: Piece): Argument {
  const expression = readExpression(code);
  const { type, literal, variable }: Partial<Value> = expression?.value ?? {};
  return { text, at, type, literal, variable, form: 'code', expression };
}

function readQuoted(piece: Piece): Argument {
  if (piece.text.startsWith('`')) return readCode(piece, slice(piece, 1, -1));
  const inner = piece.text.slice(1, -1);
  const literal = inner.includes('\\') ? readExpression(piece)?.value.literal : inner;
  return writtenAs('quoted', literalValue(piece, literal ?? inner));
}

function readBare(piece: Piece): Argument {
  const { text, at } = piece;
  const root = rootOf(text);
  if (root || /^(setup|settings)\[/.test(text)) {
    const argument = readCode(piece, piece);
    if (argument.expression || !root) return argument;
    return { ...argument, expression: { value: piece, uses: [{ name: root, at }], strings: [] } };
  }
  if (text === 'null' || text === 'undefined') return writtenAs('bare', typedValue(piece, text));
  const isNumber = text === 'NaN' || !Number.isNaN(Number(text));
  const literal = isNumber ? Number(text) : text === 'true' || text === 'false' ? text === 'true' : text;
  return writtenAs('bare', literalValue(piece, literal));
}

/** Splits a macro's arguments as SugarCube does. An unclosed quote or link takes all that is left. */
export function readArguments(source: Piece): Argument[] {
  const args: Argument[] = [];
  for (
    let from = 0, match;
    (match = matchFrom(word, source.text, from));
    from = match.index + args.at(-1)!.text.length
  ) {
    const rest = slice(source, match.index);
    const unreadable: Argument = { text: rest.text, at: rest.at, form: 'code' };
    if (/^["'`]/.test(rest.text)) {
      const end = endOfQuote(rest.text, 0);
      args.push(end < 0 ? unreadable : readQuoted(slice(rest, 0, end)));
    } else if (rest.text.startsWith('[')) {
      const read = readLink(rest);
      args.push(read ? { ...slice(rest, 0, read.length), form: 'link', link: read.link } : unreadable);
    } else args.push(readBare(slice(rest, 0, match[0].length)));
  }
  return args;
}
