// `<<drop>>` is both the drag-and-drop container and the inventory's macro. A story means one or the other.
import { defineChoice } from '../../components/core/settings.js';
import { shared } from '../../components/core/shared.js';
import { offerMacro } from './macro-table.js';
import { toSugarCubeMacro, type MacroDefinition } from './macros.js';
import { beforeStoryInit } from './hooks.js';
import { storyText } from './story.js';

const meanings = ['container', 'inventory'] as const;
type Meaning = (typeof meanings)[number];

/** Gives `<<drop>>` one of its meanings. Call it after defining the macro's unambiguous name. */
export function shareDropName(meaning: Meaning, definition: MacroDefinition): void {
  const offers = shared<Partial<Record<Meaning, SugarCubeMacro>>>('drop', () => ({}));
  const configured = defineChoice('drop', meanings);
  const own = (offers[meaning] = toSugarCubeMacro(definition));
  const written = shared('written drop', () =>
    /<<(\/|end)drop\s*>>/.test(storyText()) ? 'container' : 'inventory',
  );
  const choose = (): void => offerMacro('drop', offers[configured() ?? written] ?? own);
  choose();
  // By then, Story JavaScript has had its say.
  beforeStoryInit(choose);
}
