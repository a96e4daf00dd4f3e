import { lookOf } from '../../components/core/value-looks.js';
import type { TwDrop } from '../../components/drop/tw-drop.js';
import { quote } from '../../models/input.js';
import { readAttributes } from '../host/attributes.js';
import { parseArguments, renderMarkup } from '../host/markup.js';
import { capturedVariables, createScope } from '../host/scope.js';
import { checkWritable, isVariableName, quotedPath, storeFor } from '../host/variables.js';
import { applyItemAttributes } from './item.js';

/** Reads `<<fromSource '$path' ['_alias'] [itemAttributes]>> pattern`, and binds the container. */
export function bindToSource(macro: MacroContext, container: TwDrop, { args, contents }: MacroClause): void {
  const path = quotedPath(args, 0);
  checkWritable(path);
  const rest = args.slice(1);
  const hasAlias = typeof rest[0] === 'string' && (!rest[0] || isVariableName(rest[0].trim()));
  if (
    rest.length &&
    (rest[0] === undefined ||
      (typeof rest[0] === 'string' && /^\w+$/.test(rest[0]) && !hasAlias && rest.length < 2))
  ) {
    throw new Error(`the alias must be a variable's name in quotes, such as "_item", not ${quote(rest[0])}.`);
  }
  const alias = (hasAlias && (rest.shift() as string).trim()) || '_item';
  const perItem = rest.length === 1 && typeof rest[0] === 'string' ? rest[0] : undefined;
  const forAll = readAttributes(perItem === undefined ? rest : []);
  const pattern = contents.trim();
  const captured = capturedVariables(macro);

  container.bind = path;
  container.store = storeFor(macro, path);
  container.drawItem = (item) => {
    item.classList.add('macro-drag');
    applyItemAttributes(item, forAll);
    if (!pattern) item.append(lookOf(item.value));
    if (!pattern && !perItem) return;
    createScope(macro, { ...captured, [alias]: item.value, _this: jQuery(item) })(() => {
      if (perItem) applyItemAttributes(item, readAttributes(parseArguments(perItem)));
      if (pattern) renderMarkup(item, pattern);
    });
  };
}
