// The macros that show cards.
import type { Card } from '../../models/cards/card.js';
import { quote } from '../../models/input.js';
import { hasMacro, isForeignMacro } from '../host/macro-table.js';
import type { MacroDefinition } from '../host/macros.js';
import { callMacro, renderMarkup } from '../host/markup.js';
import { describeRequirements } from './qbn.js';
import { cardOf, cardsOf, currentTitle, deck, sourceOf } from './story-deck.js';

/** After inline text, SugarCube would not read a heading or a list at the start of the markup. */
const renderAfresh = (output: Node, markup: string): Node =>
  output.appendChild(renderMarkup(new DocumentFragment(), markup));

export function includeCard(output: Node, { title }: Card): void {
  const source = sourceOf(title);
  deck.asCurrent(title, () =>
    renderAfresh(output, 'processText' in source ? source.processText() : source.text),
  );
}

function readWrapper(wrap: unknown): string {
  const name = String(wrap).trim();
  const older = !isForeignMacro(name) && /^card(box)?$/.test(name);
  if (!older && !hasMacro(name))
    throw new Error(`there is no macro or widget named ${quote(wrap)} to wrap each one in.`);
  return older ? name.replace('card', 'content') : name;
}

/** Shows each text. A separator that names a macro is called, with whether this is the last gap. */
function showEach(
  output: Node,
  texts: string[],
  show: (text: string) => void,
  separator: unknown,
  showSeparator: (text: string) => void,
): void {
  const between = String(separator ?? '');
  texts.forEach((text, index) => {
    if (index && hasMacro(between)) callMacro(output, between, index === texts.length - 1);
    else if (index && between) showSeparator(between);
    show(text);
  });
}

export function includeAll(output: Node, cards: unknown, wrap: unknown, separator?: unknown): void {
  const wrapper = readWrapper(wrap || 'content');
  const titles = cardsOf(cards).map(({ title }) => title);
  showEach(
    output,
    titles,
    (title) => callMacro(output, wrapper, title),
    separator,
    (markup) => renderMarkup(output, markup),
  );
}

export const includeMacros: Record<string, MacroDefinition> = {
  card: {
    tags: ['contents'],
    handler({ payload: [cover, ...contents], output }) {
      for (const clause of State.temporary.qbn_cover ? [cover] : contents)
        renderAfresh(output, clause.contents.trim());
    },
  },
  includecard: { handler: ({ args, output }) => includeCard(output, cardOf(args[0])) },
  includeall: {
    handler: ({ args: [cards, wrap, separator], output }) => includeAll(output, cards, wrap, separator),
  },
  requirements: {
    handler({ args: [card, wrap, separator = 'comma'], output }) {
      const wrapper = wrap ? readWrapper(wrap) : undefined;
      // As markup, an expression's variables, and the `_month` of `egg_month`, would be printed as values.
      const texts = describeRequirements(cardOf(card || currentTitle())).map(([requirement, description]) =>
        /^(not-)*(\s|[^-]*_)/.test(requirement) ? `<nowiki>${description}</nowiki>` : description,
      );
      const show = (text: string): unknown =>
        wrapper ? callMacro(output, wrapper, text) : renderMarkup(output, text, true);
      showEach(output, texts, show, separator, (text) => output.append(text));
    },
  },
};
