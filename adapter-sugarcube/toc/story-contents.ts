import { createElement } from '../../components/core/dom.js';
import { applyAttributes, readAttributes, readKeyword } from '../host/attributes.js';
import type { MacroDefinition } from '../host/macros.js';
import { findPassages, passageName } from '../host/passages.js';
import { passageLink, titleOf } from '../host/story.js';

/** A first word that is none of these is the tag. */
const attributeNames = /^(order|only|id|class|style|title|role|lang|dir|(data|aria)-.*)$/i;

function titlesTagged(tag: string, order: string): string[] {
  const titles = findPassages(({ tags }) => tags.includes(tag)).map(passageName);
  if (!titles.length) throw new Error(`no passage has the tag "${tag}".`);
  return order === 'name' ? titles.sort(new Intl.Collator(undefined, { numeric: true }).compare) : titles;
}

export const tocMacro: MacroDefinition = {
  handler({ args, output }) {
    const [first] = args;
    const isListed = Array.isArray(first);
    const isTagged = typeof first === 'string' && !(args.length > 1 && attributeNames.test(first.trim()));
    const { order, only, ...attributes } = readAttributes(args.slice(isListed || isTagged ? 1 : 0));
    const onlyVisited = readKeyword('only', only, ['all', 'visited']) === 'visited';
    const titles = isListed
      ? first.map(titleOf)
      : titlesTagged(isTagged ? first.trim() : 'toc', readKeyword('order', order, ['name', 'story']));

    const list = createElement('ul', { class: 'macro-toc' });
    for (const title of titles)
      if (!onlyVisited || State.hasPlayed(title)) list.append(createElement('li', {}, passageLink(title)));
    applyAttributes(list, attributes);
    output.append(list);
  },
};
