import { createElement } from '../../components/core/dom.js';
import { quote, toNumber } from '../../models/input.js';
import { applyAttributes, readAttributes, readKeyword } from '../host/attributes.js';
import type { MacroDefinition } from '../host/macros.js';
import { renderMarkup } from '../host/markup.js';

export const tocBuildMacro: MacroDefinition = {
  handler({ args, output }) {
    const { align, ...attributes } = readAttributes(args);
    const toc = createElement('tw-toc');
    Object.assign(toc, {
      align: readKeyword('align', align, ['top', 'bottom']),
      prefersEntries: true,
      fallbackScope: '#passages',
    });
    toc.nav.className = 'macro-toc_build';
    applyAttributes(toc, attributes);
    output.append(toc);
  },
};

export const tocEntryMacro: MacroDefinition = {
  handler({ args: [text, ...more], output }) {
    if (!(typeof text === 'string' ? text.trim() : typeof text === 'number'))
      throw new Error(`needs the entry's text in quotes, not ${quote(text)}.`);
    const entry = createElement('tw-toc-entry', { class: 'macro-toc_entry' });
    for (const value of more)
      applyAttributes(entry, { [Number.isNaN(toNumber(value)) ? 'line-class' : 'level']: value });
    output.append(renderMarkup(entry, String(text), true));
  },
};
