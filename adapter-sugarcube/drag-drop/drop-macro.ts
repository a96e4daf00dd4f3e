import type { TwDrop } from '../../components/drop/tw-drop.js';
import { dropModes } from '../../models/drop-rules.js';
import { messageOf, quote, toKeyword, toNumber } from '../../models/input.js';
import { readAccepts } from '../dragging/accept.js';
import { currentDrag, targetCallbacks } from '../dragging/drag-variable.js';
import { applyAttributes, checkAmounts } from '../host/attributes.js';
import { findClause, type MacroDefinition } from '../host/macros.js';
import { renderUnbroken, showErrorsOf, showLateError } from '../host/markup.js';
import { Scope } from '../host/scope.js';
import { callbackCode, readMacroAttributes } from './arguments.js';
import { bindToSource } from './from-source.js';

type StoryFunction = (container: JQuery, drag: unknown) => unknown;

/** Calls the author's condition or mode function as the original did. One that throws gives nothing. */
function askStory(
  macro: MacroContext,
  scope: Scope,
  what: string,
  ask: StoryFunction,
): (container: TwDrop) => unknown {
  return (container) => {
    try {
      return scope.enter(() => ask(jQuery(container), currentDrag()));
    } catch (error) {
      showLateError(macro, `the ${what} failed: ${messageOf(error)}`, container);
    }
  };
}

function createContainer(macro: MacroContext): [TwDrop, Scope] {
  const { condition, ...attributes } = readMacroAttributes(macro.args);
  const { slots, type } = attributes;
  const mode = findClause(macro, 'onDrop')?.args[0];
  const removeMode = findClause(macro, 'onRemove')?.args[0];

  checkAmounts(attributes, 'slots');
  if (toKeyword(mode, dropModes) === 'fillswap' && slots === undefined) {
    throw new Error('the mode fillswap needs slots, such as <<drop slots 3>>.');
  }
  if ('type' in attributes && (typeof type !== 'string' || !type.trim())) {
    throw new Error(`type must be a string that is not empty, not ${quote(type)}.`);
  }
  if (condition !== undefined && typeof condition !== 'function') {
    throw new Error(
      `condition must be a function in backquotes, such as \`() => $strong\`, not ${quote(condition)}.`,
    );
  }

  const container = document.createElement('tw-drop');
  const scope = new Scope(macro, { _this: jQuery(container) });
  container.className = 'macro-drop';
  applyAttributes(container, { ...attributes, slots: toNumber(slots) === Infinity ? undefined : slots });
  if (condition) container.condition = askStory(macro, scope, 'condition', condition as StoryFunction);
  if (typeof mode === 'function')
    container.mode = askStory(macro, scope, 'mode function', mode as StoryFunction);
  else container.mode = toKeyword(mode, dropModes) ?? container.mode;
  if (removeMode !== undefined) container.removeMode = String(removeMode).trim() || 'remove';
  return [container, scope];
}

export const dropMacro: MacroDefinition = {
  tags: ['fromSource', 'onDrop', 'onRemove', 'onAny', 'accept', 'onChange', 'onSwapOut'],
  yielding: ['accept', 'onChange', 'onSwapOut'],
  skipArgs: ['accept'],
  handler(macro) {
    const [container, scope] = createContainer(macro);
    const source = findClause(macro, 'fromSource');
    if (source) bindToSource(macro, container, source);
    targetCallbacks.set(container, (tag, more) => scope.run(callbackCode(macro, tag), container, more));
    container.objector = readAccepts(macro, scope, container);
    renderUnbroken(container, macro.payload[0].contents.trim());
    container.readVariable();
    showErrorsOf(macro, container);
    macro.output.append(container);
  },
};
