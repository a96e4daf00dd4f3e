// `<<drop>>` is both the drag-and-drop container and the inventory's macro. A story means one or the other.
import { defineChoice } from '../../components/core/settings.js';
import { shared } from '../../components/core/shared.js';
import { offerMacro } from './macro-table.js';
import { rawWords, toSugarCubeMacro, type MacroDefinition } from './macros.js';
import { beforeStoryInit } from './hooks.js';
import { storyText } from './story.js';

const meanings = ['container', 'inventory'] as const;
type Meaning = (typeof meanings)[number];

/** A story's first container is taken for the inventory's macro if its closing tag is forgotten. */
const noticingContainers = (definition: MacroDefinition): MacroDefinition => ({
  ...definition,
  handler(macro) {
    if (!/[$_]/.test(rawWords(macro.args)[0] ?? '') && /^(|[a-z-]+)$/.test(String(macro.args[0] ?? '')))
      throw new Error(
        'a container needs its closing tag, <</drop>>. For an inventory, write <<drop "$bag" "item">>.',
      );
    definition.handler(macro);
  },
});

/** Gives `<<drop>>` one of its meanings. Call it after defining the macro's unambiguous name. */
export function shareDropName(meaning: Meaning, definition: MacroDefinition): void {
  const offers = shared<Partial<Record<Meaning, SugarCubeMacro>>>('drop', () => ({}));
  const configured = defineChoice('drop', meanings);
  const own = (offers[meaning] = toSugarCubeMacro(
    meaning === 'inventory' ? noticingContainers(definition) : definition,
  ));
  const written = shared('written drop', () =>
    /<<(\/|end)drop\s*>>/.test(storyText()) ? 'container' : 'inventory',
  );
  const choose = (): void => offerMacro('drop', offers[configured() ?? written] ?? own);
  choose();
  // By then, Story JavaScript has had its say.
  beforeStoryInit(choose);
}
