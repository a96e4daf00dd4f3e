import { requestRefresh } from '../../components/core/binding.js';
import { createElement } from '../../components/core/dom.js';
import { messageOf } from '../../models/input.js';

/** Renders story markup at the end of `output`. Inline markup leaves out lists, headings and the like. */
export function renderMarkup<Output extends Node>(output: Output, source: string, inline = false): Output {
  // Before 2.37 only the setting can keep late drawing from being wrapped in paragraphs.
  const { cleanupWikifierOutput } = Config;
  Config.cleanupWikifierOutput = false;
  try {
    new Wikifier(output, source, { profile: inline ? 'core' : 'all' });
  } finally {
    Config.cleanupWikifierOutput = cleanupWikifierOutput;
  }
  return output;
}

/** Renders the body of an element that hides its line breaks, so that words on either side of one stay apart. */
export function renderUnbroken(output: Element, source: string): void {
  for (const lineBreak of renderMarkup(output, source).querySelectorAll(':scope > br')) {
    if (lineBreak.previousSibling instanceof Text && lineBreak.nextSibling instanceof Text)
      lineBreak.after(' ');
  }
}

/** A context for code that runs inside a macro which has finished. */
export function contextUnder(parent: MacroContext, name: string): MacroContext {
  const { self, args, payload, source, parser } = parent;
  return new MacroContext({ macro: self, name, args, payload, source, parser, parent });
}

/** Parses text as the arguments of a macro. */
export const parseArguments = (source: string): unknown[] => Wikifier.Parser.get('macro').parseArgs(source);

/** Puts errors after the element, or else in the passage. One that is there already is not repeated. */
function placeErrors(errors: Iterable<Element>, near?: Element): void {
  const passage = document.querySelector('#passages > :last-child');
  for (const error of errors) {
    const shown = [...((near?.parentNode ?? passage)?.querySelectorAll('.error-view') ?? [])];
    if (shown.some(({ textContent }) => textContent === error.textContent)) continue;
    if (near?.isConnected) near.after(error);
    else passage?.append(error);
  }
}

/** Builds an error as SugarCube shows them. `source` is the text that its toggle reveals. */
function createError(macroName: string, message: string, source: string): Element {
  const output = createElement('div');
  // The function that builds them has a different name in each version; every macro context can reach it.
  new MacroContext({ macro: {}, name: macroName, source, parser: new Wikifier(output, '') }).error(message);
  return output.querySelector('.error-view')!;
}

/** Shows a macro's error after the macro has finished, as when a callback fails. */
export function showLateError(macro: MacroContext, message: string, near?: Element): void {
  placeErrors([createError(macro.name, message, macro.source)], near);
}

/** Shows what an element reports with `tw-error` as its macro's errors. */
export function showErrorsOf(macro: MacroContext, element: Element): void {
  element.addEventListener('tw-error', (event) => {
    event.stopPropagation();
    event.preventDefault();
    showLateError(macro, (event as CustomEvent<string>).detail, element);
  });
}

/** Wraps what runs after a macro has finished, so that an error in it is shown beside the macro's element. */
export const reportingErrors = (macro: MacroContext, near: Element, run: () => unknown) => (): void => {
  try {
    run();
  } catch (error) {
    showLateError(macro, messageOf(error), near);
  }
};

/** Adds an error to the passage once the running code has finished, for a mistake that is no one macro's. */
export function showPassageError(macroName: string, message: string, source: string): void {
  queueMicrotask(() => placeErrors([createError(macroName, message, source)]));
}

/** Calls a macro or widget by name. The arguments go as JSON literals, so no text in them can run. */
export function callMacro(output: Node, name: string, ...args: (string | boolean)[]): void {
  renderMarkup(output, `<<${name} ${args.map((arg) => JSON.stringify(arg)).join(' ')}>>`);
}

/** Runs a callback's markup. It prints nothing but its errors. */
export function runSilently(source: string, near?: Element): void {
  placeErrors(renderMarkup(new DocumentFragment(), source).querySelectorAll('.error-view'), near);
  requestRefresh();
}
