import { readExpression } from '../syntax/expression.js';
import type { Link } from '../syntax/link.js';
import { slice, type Piece } from '../syntax/piece.js';
import { scan } from '../syntax/scanner.js';
import { stringIn, type Value } from '../syntax/value.js';
import type { PassageFacts } from './passage-facts.js';

/** SugarCube tries a target as a passage's name, then as code, and else keeps it as text. */
function readAddress(
  facts: PassageFacts,
  address: Piece,
  passageNames: ReadonlySet<string>,
): Value | undefined {
  const code = address.text.startsWith('~') ? slice(address, 1) : address;
  if (passageNames.has(code.text) || !/[$_]|set(up|tings)/.test(code.text)) return;
  // A file such as _cover.png would parse as a variable's property.
  if (/^_[\w-]*(\/|\.(png|jpe?g|gif|webp|svg|avif|html?)$)/i.test(code.text)) return;
  const expression = readExpression(code);
  if (expression) facts.addExpression(code, expression);
  return expression?.value;
}

/** Words such as `Go to bed` and `Room (2)` also parse as code, but would not run. */
const looksLikeCode = /(?<![\p{L}\d])[$_][$A-Z_a-z]|[\w\]][([]|["'`].*["'`]|[A-Za-z]\.[A-Za-z_$]/u;

export function addDestination(facts: PassageFacts, target: Piece, passageNames: ReadonlySet<string>): void {
  const { text, at } = target;
  if (!text || passageNames.has(text)) return;
  const value = looksLikeCode.test(text) ? readExpression(target)?.value : undefined;
  const name = value ? stringIn(value) : text;
  if (name) facts.destinations.push({ name, at, length: text.length });
}

export function addLink(facts: PassageFacts, link: Link, passageNames: ReadonlySet<string>): void {
  const { label, picture, target, setter } = link;
  for (const token of label && /[$_]/.test(label.text) ? scan(label) : []) {
    if (token.kind === 'variable') facts.uses.push({ name: token.name, at: token.at, role: 'prose' });
  }
  if (picture) readAddress(facts, picture, passageNames);
  const value = target && readAddress(facts, target, passageNames);
  if (value?.variable) facts.linkTargets.push(value);
  if (setter) facts.addCode(setter);
}
