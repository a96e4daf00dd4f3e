// How version 2 shows an item: as markup, unless it is a defined id or an object with no text of its own.
import { readItem } from '../../components/core/items.js';
import { lookOf } from '../../components/core/value-looks.js';
import { isObject } from '../../models/input.js';
import { renderMarkup } from '../host/markup.js';

export const renderInline = (markup: unknown): Node =>
  renderMarkup(new DocumentFragment(), String(markup), true);

const isNamed = (item: unknown): boolean | undefined =>
  isObject(item) ? !item.toString || String(item).startsWith('[object ') : readItem(item).isDefined;

export const drawItem = (item: unknown): Node | string =>
  isNamed(item) ? lookOf(item, true) : renderInline(item);

/** For joining with other items into one text. */
export const textOf = (item: unknown): unknown => (isNamed(item) ? readItem(item).name : item);
