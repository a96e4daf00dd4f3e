import type { Objector } from '../../components/drag-session/types.js';
import { messageOf } from '../../models/input.js';
import { compileExpression } from '../host/expressions.js';
import { showLateError } from '../host/markup.js';
import type { Scope } from '../host/scope.js';
import { currentDrag } from './drag-variable.js';

/** Reads a macro's `<<accept EXPRESSION>> reason` tags. One that throws refuses, with an error beside `near`. */
export function readAccepts(macro: MacroContext, scope: Scope, near: Element): Objector | undefined {
  const conditions = macro.payload
    .filter(({ name }) => name === 'accept')
    .map(({ args: { raw }, contents }) => {
      const source = raw.trim();
      if (!source) throw new Error('<<accept>> needs a condition, such as <<accept _drag.data is "key">>.');
      return {
        source,
        holds: compileExpression(source.replace(/^`([^`]*)`$/, '$1')),
        reason: contents.trim(),
      };
    });
  if (!conditions.length) return;

  return () => {
    const more = { _drag: currentDrag() };
    const failed = conditions.find(({ source, holds }) => {
      try {
        return !scope.enter(holds, more);
      } catch (error) {
        showLateError(macro, `<<accept ${source}>> failed: ${messageOf(error)}`, near);
        return true;
      }
    });
    return failed && (() => failed.reason && scope.draw(new DocumentFragment(), failed.reason, more));
  };
}
