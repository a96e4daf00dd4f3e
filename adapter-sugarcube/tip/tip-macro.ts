import { createElement, isBlank } from '../../components/core/dom.js';
import { applyAttributes, readAttributes } from '../host/attributes.js';
import type { MacroDefinition } from '../host/macros.js';
import { Scope } from '../host/scope.js';

export const tipMacro: MacroDefinition = {
  tags: [],
  handler(macro) {
    const [words, ...rest] = macro.args;
    if (typeof words !== 'number' && (typeof words !== 'string' || !words.trim()))
      throw new Error(
        'needs the words to show, in quotes, as in <<tip "Stamina">>Spent by climbing.<</tip>>.',
      );
    const tip = createElement('tw-tip', { class: 'macro-tip', label: words });
    applyAttributes(tip, readAttributes(rest));
    const scope = new Scope(macro);
    const body = macro.payload[0].contents.trim();
    tip.draw = () => {
      const content = scope.draw(new DocumentFragment(), body);
      return isBlank(content) ? undefined : content;
    };
    macro.output.append(tip);
  },
};
