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

const nextStart = /\S/g;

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

/** The argument that the text starts with. An unclosed quote or link takes all that is left. */
function readFirst(rest: Piece): Argument {
  if (!/^["'`[]/.test(rest.text)) return readBare(slice(rest, 0, /^\S+/.exec(rest.text)![0].length));
  if (rest.text.startsWith('[')) {
    const read = readLink(rest);
    if (read) return { ...slice(rest, 0, read.length), form: 'link', link: read.link };
  } else {
    const end = endOfQuote(rest.text, 0);
    if (end >= 0) return readQuoted(slice(rest, 0, end));
  }
  return { ...rest, form: 'code' };
}

/** Splits a macro's arguments as SugarCube does. */
export function readArguments(source: Piece): Argument[] {
  const args: Argument[] = [];
  for (let from = 0, start; (start = matchFrom(nextStart, source.text, from));) {
    const argument = readFirst(slice(source, start.index));
    args.push(argument);
    from = start.index + argument.text.length;
  }
  return args;
}
