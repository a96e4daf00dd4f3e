import { createElement } from '../../components/core/dom.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { renderMarkup } from '../host/markup.js';

export const firstMacro: MacroDefinition = {
  tags: ['notfirst', 'then', 'finally'],
  handler(macro) {
    const { payload, output } = macro;
    const visit = Math.max(1, visited());
    const later = findClause(macro, 'notfirst');
    if (later && payload.length > 2)
      throw new Error('use one <<notfirst>>, or <<then>> and <<finally>>, but not both.');
    if (later) return void renderMarkup(output, (visit > 1 ? later : payload[0]).contents.trim());
    const clause =
      payload.filter(({ name }) => name !== 'finally')[visit - 1] ?? findClause(macro, 'finally');
    output.append(renderMarkup(createElement('span', { class: 'macro-first' }), clause?.contents ?? ''));
  },
};
