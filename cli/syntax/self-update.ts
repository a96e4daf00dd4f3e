import type { AnyNode } from 'acorn';

const arithmetic = new Set(['+', '-', '*', '/', '%', '**']);
const conversions = new Set(['Number', 'String', 'parseInt', 'parseFloat']);

const isCalculation = (callee: AnyNode): boolean =>
  callee.type === 'Identifier'
    ? conversions.has(callee.name)
    : callee.type === 'MemberExpression' &&
      callee.object.type === 'Identifier' &&
      callee.object.name === 'Math';

/** The parts that must have a value for the whole to have a sound one. `$a || 0` and `not $a` have none. */
function neededParts(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case 'BinaryExpression':
      return arithmetic.has(node.operator) ? [node.left, node.right] : [];
    case 'UnaryExpression':
      return arithmetic.has(node.operator) ? [node.argument] : [];
    case 'TemplateLiteral':
      return node.expressions;
    case 'MemberExpression':
      return [node.object];
    case 'CallExpression':
      return isCalculation(node.callee) ? node.arguments : [node.callee];
    case 'ArrayExpression':
      return node.elements.flatMap((element) => (element?.type === 'SpreadElement' ? element.argument : []));
    default:
      return [];
  }
}

/** The value, and all that it cannot do without. `$a to $a + 1` needs `$a`, so it cannot be what first sets it. */
export function neededBy(value: AnyNode): AnyNode[] {
  const needed = [value];
  for (const node of needed) needed.push(...neededParts(node));
  return needed;
}
