import { addTo } from '../collections.js';
import type { Config } from '../config/config.js';
import type { OwnMacro } from '../facts/own-macros.js';
import type { StoryFacts } from '../facts/story-facts.js';
import type { ProblemAt } from '../findings.js';
import type { Passage } from '../input/passage.js';

function describe({ name, isWidget, original }: OwnMacro, kit: Config['macros']): string {
  const hides = `The story's ${isWidget ? 'widget' : 'macro'} <<${name}>> hides the kit's.`;
  if (original)
    return `${hides} It comes from the ${original}, which the kit replaces, so that can be deleted.`;
  return kit.has(`tw-${name}`)
    ? `${hides} Write <<tw-${name}>> for the kit's, or rename this one.`
    : `${hides} Rename it.`;
}

/** The first definition of each name that hides one of the kit's macros, by passage. */
export function findHiddenMacros(
  { ownMacros, usesKit }: StoryFacts,
  kit: Config['macros'],
): Map<Passage, ProblemAt[]> {
  const found = new Map<Passage, ProblemAt[]>();
  const reported = new Set<string>();
  for (const macro of usesKit ? ownMacros.list : []) {
    const { name, at, passage } = macro;
    const hidden = kit.get(name);
    // A child tag keeps working inside its own macro, so only whole macros can be hidden.
    if (!hidden || hidden.parents || reported.has(name)) continue;
    reported.add(name);
    addTo(found, passage, { rule: 'hidden-macro', message: describe(macro, kit), at });
  }
  return found;
}
