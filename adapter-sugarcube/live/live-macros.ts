import { requestRefresh } from '../../components/core/binding.js';
import { createElement } from '../../components/core/dom.js';
import { keepLive, liveClass, redrawAll } from '../../components/live/live-spans.js';
import { memberOf } from '../../models/members.js';
import { isObject } from '../../models/input.js';
import { compileExpression } from '../host/expressions.js';
import type { MacroDefinition } from '../host/macros.js';
import { renderMarkup, reportingErrors } from '../host/markup.js';
import { readVariable, variablesIn } from '../host/paths.js';
import { printed } from '../host/print.js';
import { Scope } from '../host/scope.js';
import { startingTimers } from '../host/timers.js';
import { followTyping, isBeingTyped } from '../host/typing.js';
import { quotedPath } from '../host/variables.js';
import { dependenciesOf, type Dependency } from './dependencies.js';

let isListening = false;

function listen(): void {
  isListening = true;
  jQuery(document).on(':liveupdate', redrawAll);
  followTyping(requestRefresh);
}

/** Makes the reader of what a span depends on. It runs for every span after every click, so it seldom enters the scope. */
function readerOf(macro: MacroContext, scope: Scope, dependencies: Dependency[]): () => unknown[] {
  const captured = macro.shadowView;
  // A captured number or text cannot be changed from outside.
  const isFixed = (name: string): boolean => captured.includes(name) && !isObject(readVariable(name));
  const readers = dependencies.flatMap(([name, index]) => {
    if (isFixed(name)) return [];
    if (!index) return { names: variablesIn(name), read: () => readVariable(name) };
    const key = /^\d/.test(index) ? index : isFixed(index) ? readVariable(index) : undefined;
    return {
      names: key === undefined ? [name, index] : [name],
      read: () => memberOf(readVariable(name), key ?? readVariable(index)),
    };
  });
  const read = (): unknown[] => readers.map((reader) => reader.read());
  return readers.some(({ names }) => names.some((name) => scope.governs(name)))
    ? () => scope.enter(read)
    : read;
}

/** Adds a span that `draw` fills, now and whenever a variable in `code` or `listed` has changed. */
function addSpan(
  macro: MacroContext,
  classes: string,
  code: string,
  listed: string[],
  draw: (span: HTMLElement) => void,
): void {
  const span = createElement('span', { class: classes });
  draw(span);
  const { variables, mayWrite } = dependenciesOf(code);
  const scope = new Scope(macro);
  if (!isListening) listen();
  keepLive(span, {
    read: readerOf(macro, scope, [...variables, ...listed.map((path): Dependency => [path])]),
    draw: reportingErrors(macro, span, () => scope.enter(() => draw(span))),
    mayWrite,
    // `<<type>>` is still adding its content, or the next passage is being drawn and this one is about to go.
    mustWait: () => (Engine.isRendering() ? !!span.closest('.passage') : isBeingTyped(span)),
  });
  macro.output.append(span);
}

/** jQuery has to do the emptying, or it keeps the handlers of what was there. */
const refill = (span: HTMLElement, markup: string): unknown => renderMarkup(jQuery(span).empty()[0]!, markup);

const expressions = new Map<string, () => unknown>();

export const liveMacro = (isMarkup: boolean): MacroDefinition => ({
  skipArgs: true,
  handler(macro) {
    const source = macro.args.raw.trim();
    if (!source) throw new Error(`needs something to show, as in <<${macro.name} $gold>>.`);
    if (!expressions.has(source)) expressions.set(source, compileExpression(source));
    let shown = '';
    addSpan(macro, liveClass, source, [], (span) => {
      const text = printed(expressions.get(source)!());
      // Markup that is the same may still print something else.
      if (text === shown && !(isMarkup && /[$_?]|<</.test(text))) return;
      shown = text;
      if (isMarkup) refill(span, text);
      else span.textContent = text;
    });
  },
});

/** Without these each drawing would add a timer, and a countdown would double its speed at every tick. */
const timerStoppers = new WeakMap<Element, () => void>();

export const liveBlockMacro: MacroDefinition = {
  tags: [],
  handler(macro) {
    const body = macro.payload[0].contents.trim();
    const listed = macro.args.map((_, index) => quotedPath(macro.args, index));
    // A container widget is given its markup as text.
    const code = body.includes('_contents') ? `${body}\n${printed(readVariable('_contents'))}` : body;
    addSpan(macro, `${liveClass} macro-live-block`, code, listed, (span) => {
      for (const block of [span, ...span.querySelectorAll('.macro-live-block')]) timerStoppers.get(block)?.();
      timerStoppers.set(
        span,
        startingTimers(() => refill(span, body)),
      );
    });
  },
};

export const updateMacro: MacroDefinition = { handler: () => void jQuery(document).trigger(':liveupdate') };
