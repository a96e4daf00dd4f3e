import type { AnyNode, Program } from 'acorn';
import { ancestor } from 'acorn-walk';
import { isName } from '../names.js';
import type { Piece } from './piece.js';
import { neededBy } from './self-update.js';
import { parseTwineScript } from './twinescript.js';
import { literalValue, typedValue, type Value } from './value.js';

export interface Use {
  name: string;
  at: number;
  /** Present where the variable is given a value. */
  assigned?: Value;
  /** The new value is made from the old one, which must therefore have been set elsewhere. */
  isUpdate?: boolean;
}

export interface MethodCall {
  /** What it is called on, as written. */
  holder: string;
  method: string;
  args: Value[];
}

export interface Expression {
  value: Value;
  uses: Use[];
  strings: string[];
  calls?: MethodCall[];
}

const comparisons = new Set(['==', '!=', '===', '!==', '<', '<=', '>', '>=', 'in', 'instanceof']);
/** Unlike `+=`, these give a sound value to a variable that had none. */
const initialisingOperators = new Set(['||=', '??=', '|=', '^=']);
const patterns = new Set(['ArrayPattern', 'ObjectPattern', 'RestElement']);

function nameOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return isName(node.name) ? node.name : undefined;
  if (node.type !== 'MemberExpression' || node.object.type !== 'Identifier') return;
  const { object, property, computed } = node;
  if (object.name !== 'setup' && object.name !== 'settings') return;
  const key = computed ? property.type === 'Literal' && property.value : (property as { name: string }).name;
  const name = `${object.name}.${String(key)}`;
  return typeof key === 'string' && isName(name) && !(key in Object.prototype) ? name : undefined;
}

function valueOf(node: AnyNode, source: Piece): Value {
  const piece = { text: source.text.slice(node.start, node.end), at: source.at + node.start };
  switch (node.type) {
    case 'Literal':
      if (node.regex || node.bigint) return piece;
      return node.value === null ? typedValue(piece, 'null') : literalValue(piece, node.value as string);
    case 'TemplateLiteral':
      if (node.expressions.length) return typedValue(piece, 'string');
      return literalValue(piece, node.quasis[0]!.value.cooked ?? '');
    case 'ArrayExpression':
      return typedValue(piece, 'array');
    case 'ObjectExpression':
      return typedValue(piece, 'object');
    case 'BinaryExpression':
      return comparisons.has(node.operator) ? typedValue(piece, 'boolean') : piece;
    case 'UnaryExpression': {
      if (node.operator === '!') return typedValue(piece, 'boolean');
      const isSigned = '+-'.includes(node.operator) && valueOf(node.argument, source).type === 'number';
      return isSigned ? typedValue(piece, 'number') : piece;
    }
    case 'Identifier':
      if (node.name === 'undefined') return typedValue(piece, 'undefined');
      if (node.name === 'NaN' || node.name === 'Infinity') return typedValue(piece, 'number');
  }
  return { text: piece.text, at: piece.at, variable: nameOf(node) };
}

function assignedTo(node: AnyNode, parent: AnyNode, source: Piece): Value | undefined {
  const unknownValue = { text: '', at: source.at + node.start };
  if (parent.type === 'AssignmentExpression' && parent.left === node) {
    if (parent.operator === '=') return valueOf(parent.right, source);
    return initialisingOperators.has(parent.operator) ? unknownValue : undefined;
  }
  const isBound =
    patterns.has(parent.type) ||
    (/^(AssignmentPattern|For(In|Of)Statement)$/.test(parent.type) &&
      'left' in parent &&
      parent.left === node) ||
    ('params' in parent && (parent.params as AnyNode[]).includes(node)) ||
    (parent.type === 'VariableDeclarator' && parent.id === node);
  return isBound ? unknownValue : undefined;
}

function analyse(source: Piece): Expression {
  const program = parseTwineScript(source.text) as Program;
  const uses: Use[] = [];
  const strings: string[] = [];
  const calls: MethodCall[] = [];
  // Like `$a += 1`, `$a to $a + 1` is one use.
  const oldValues = new Set<AnyNode>();
  function visit(node: AnyNode, _state: unknown, ancestors: AnyNode[]): void {
    const name = nameOf(node);
    if (!name || oldValues.has(node)) return;
    const parent = ancestors.at(-2)!;
    const assigned = assignedTo(node, parent, source);
    const needed = assigned && parent.type === 'AssignmentExpression' ? neededBy(parent.right) : [];
    const reads = needed.filter((part) => nameOf(part) === name);
    for (const read of reads) oldValues.add(read);
    uses.push({ name, at: source.at + node.start, assigned, isUpdate: reads.length > 0 });
  }
  ancestor(program, {
    Identifier: visit,
    MemberExpression: visit,
    Pattern: (node, state, ancestors) => node.type === 'Identifier' && visit(node, state, ancestors),
    CallExpression({ callee, arguments: args }) {
      if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return;
      const holder = source.text.slice(callee.object.start, callee.object.end);
      calls.push({ holder, method: callee.property.name, args: args.map((arg) => valueOf(arg, source)) });
    },
    Literal: ({ value }) => typeof value === 'string' && strings.push(value),
    TemplateLiteral: ({ quasis }) => strings.push(quasis.map(({ value }) => value.cooked).join(' ')),
  });
  const [first] = program.body;
  const isSingle = program.body.length === 1 && first?.type === 'ExpressionStatement';
  return { value: isSingle ? valueOf(first.expression, source) : source, uses, strings, calls };
}

/** Reads an expression or a list of statements. Gives nothing for code that does not parse. */
export function readExpression(source: Piece): Expression | undefined {
  const { text, at } = source;
  // Most code in a story is one variable, which needs no parser.
  if (/^[$_]/.test(text) && isName(text)) {
    return { value: { text, at, variable: text }, uses: [{ name: text, at }], strings: [] };
  }
  // In brackets, a leading brace is an object and not a block.
  const bracketed = { text: `(${text}\n)`, at: at - 1 };
  for (const attempt of /^\s*\{/.test(text) ? [bracketed, source] : [source]) {
    try {
      return analyse(attempt);
    } catch {
      // SugarCube reports syntax errors itself, and may accept what we cannot read.
    }
  }
}
