import type { Config } from '../config/config.js';
import type { OwnMacro } from '../facts/story-facts.js';
import type { ProblemAt } from '../findings.js';

/** A child tag keeps working inside its own macro, so only whole macros can be hidden. */
export function checkOwnMacro({ name, at, isWidget }: OwnMacro, kit: Config['macros']): ProblemAt[] {
  const hidden = kit.get(name);
  if (!hidden || hidden.isChildTag) return [];
  const remedy = kit.has(`tw-${name}`)
    ? `Write <<tw-${name}>> for the kit's, or rename this one.`
    : 'Rename it.';
  const message = `The story's ${isWidget ? 'widget' : 'macro'} <<${name}>> hides the kit's. ${remedy}`;
  return [{ rule: 'hidden-macro', message, at }];
}
