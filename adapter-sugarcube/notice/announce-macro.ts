import { announceChanges } from '../../components/notice/changes.js';
import { quote } from '../../models/input.js';
import type { MacroDefinition } from '../host/macros.js';
import { readVariable } from '../host/paths.js';
import { hasStarted } from '../host/story.js';
import { quotedPath } from '../host/variables.js';

export const announceMacro: MacroDefinition = {
  handler({ args }) {
    const path = quotedPath(args, 0);
    const [, label = ''] = args;
    if (typeof label !== 'string' || args.length > 2)
      throw new Error(`the label must be one piece of text in quotes, not ${quote(args.at(-1))}.`);
    if (path[0] === '_') throw new Error(`${path} does not outlast a turn. Use a story variable.`);
    // Anywhere else, it would be forgotten at a reload.
    if (hasStarted())
      throw new Error(
        `this belongs in StoryInit. In a passage, write <tw-notice bind="${path}"></tw-notice>.`,
      );
    announceChanges({ path, label, read: () => readVariable(path) });
  },
};
