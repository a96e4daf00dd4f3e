import { lookOf } from '../../components/core/value-looks.js';
import type { TwDrop } from '../../components/drop/tw-drop.js';
import { quote } from '../../models/input.js';
import { readAttributes } from '../host/attributes.js';
import { parseArguments, renderMarkup } from '../host/markup.js';
import { checkEvaluable } from '../host/paths.js';
import { Scope } from '../host/scope.js';
import { checkWritable, isVariableName, isLiteral, quotedPath, storeFor } from '../host/variables.js';
import { applyItemAttributes, counterIn } from './item.js';

/** Takes the alias off the front of the arguments, if there is one. */
function takeAlias(args: unknown[]): string {
  const [first] = args;
  if (typeof first === 'string' && (!first || isVariableName(first.trim())))
    return (args.shift() as string).trim() || '_item';
  // An unquoted `_thing` arrives as undefined, and one word alone cannot be attributes.
  const isSlip =
    args.length &&
    (first === undefined || (args.length === 1 && typeof first === 'string' && /^\w+$/.test(first)));
  if (isSlip)
    throw new Error(`the alias must be a variable's name in quotes, such as "_item", not ${quote(first)}.`);
  return '_item';
}

/** Reads `<<fromSource '$path' ['_alias'] [itemAttributes]>> pattern`, and binds the container. */
export function bindToSource(macro: MacroContext, container: TwDrop, { args, contents }: MacroClause): void {
  const path = quotedPath(args, 0);
  checkWritable(path);
  const rest = args.slice(1);
  const alias = takeAlias(rest);
  const perItem = rest.length === 1 && typeof rest[0] === 'string' ? rest[0] : undefined;
  const forAll = readAttributes(perItem === undefined ? rest : []);
  const pattern = contents.trim();
  const scope = new Scope(macro);
  if (perItem && !isLiteral(args, args.length - 1)) checkEvaluable(perItem);

  const counter = counterIn(perItem ?? '', alias);

  container.bind = path;
  container.details = [];
  container.store = storeFor(macro, path);
  container.drawItem = (item) => {
    item.classList.add('macro-drag');
    item.counter = counter;
    applyItemAttributes(item, forAll);
    if (!pattern) item.append(lookOf(item.value));
    if (!pattern && !perItem) return;
    const draw = (): void => {
      if (perItem) applyItemAttributes(item, readAttributes(parseArguments(perItem)));
      if (pattern) renderMarkup(item, pattern);
    };
    scope.enter(draw, { [alias]: item.value, _this: jQuery(item) });
  };
}
