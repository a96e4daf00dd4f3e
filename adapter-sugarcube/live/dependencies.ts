// Which variables a piece of markup depends on, told from its text.
import { storyText } from '../host/story.js';

/** A variable, or one member of it where the code only ever picks by a number or by a variable that it leaves alone. */
export type Dependency = [name: string, index?: string];

export interface Dependencies {
  variables: Dependency[];
  mayWrite: boolean;
}

let widgets: Map<string, string> | undefined;

function widgetBody(name: string): string | undefined {
  widgets ??= new Map(
    [...storyText().matchAll(/<<widget\s+["']?([\w-]+)[^>]*>>([^]*?)<<(?:\/|end)widget>>/g)].map(
      ([, widget, body]) => [widget!, body!.replace(/[$_](args|contents)\b/g, '')],
    ),
  );
  return widgets.get(name);
}

/** The markup, then each widget and passage that it calls by name, however deeply. */
function withAllItCalls(markup: string): string[] {
  const texts = new Set([markup]);
  for (const text of texts)
    for (const [, name, , quoted, linked, bare] of text.matchAll(
      /<<([\w-]+)(?:\s+(?:(["'])(.*?)\2|\[\[(?:.*?(?:\||->))??([^|>]*?)\]\]|([^\s>]+)))?/g,
    )) {
      const title = quoted ?? linked ?? bare ?? '';
      const isIncluded = /^(include|display)$/.test(name!) && Story.has(title);
      texts.add(isIncluded ? Story.get(title).text : (widgetBody(name!) ?? markup));
    }
  return [...texts];
}

/** An input sets its variable back to its default whenever it is drawn, so that variable must not cause a redraw. */
const inputReceiver = /<<(?:text(?:box|area)|(?:number|check|list)box|radiobutton|cycle)\s+(["']).*?\1/g;
/** What a check's branch does must not redraw the check, which could then be rolled again. */
const checkBranches = /<<(?:success|failure|tie)\b[^]*?<<(?:\/|end)(?:tw-)?check>>/g;
/** A story variable is printed even straight after a letter or a full stop, as in `x$count`. */
const mention =
  /(?<!\$)(?:(?=\$)|(?<![\w.]))([$_][A-Z_$][\w$]*|obj\(["'][^"']*["']\))(?:\[(\d+|[$_][\w$]+)\])?/gi;
const onlyPrinting = /<<(?!\/|[=-]|(print|if|else|elseif|switch|case|default|nobr|l|lh|live)\b)/;
const possibleCallback = /<<(?!\/|[=-]|(print|if|else|elseif|set|for|nobr|capture)\b)/;

/** Whether the code gives a temporary variable a value before it reads it, as a loop does its counter. */
function isScratch(name: string, code: string, place: number): boolean {
  const [before, after] = [code.slice(0, place), code.slice(place + name.length)];
  const value = /^\s*(?:to\s|=(?!=))(.*?)(?:;|>>)/.exec(after)?.[1];
  const isSet = value !== undefined && !value.includes(name);
  return /<<for\s+([$_\w]+\s*,\s*)?$/.test(before)
    ? isSet || /^\s*(,|range\s)/.test(after)
    : isSet && /<<set\s+$/.test(before) && !possibleCallback.test(before);
}

function findDependencies(markup: string): Dependencies {
  const whole = withAllItCalls(markup).join('\n');
  const code = whole
    .replace(inputReceiver, '<<input')
    .replace(checkBranches, '')
    .replace(/\b(State\.variables|variables\(\))\./g, '$')
    .replace(/\.\.\./g, ' ');
  const mentions = new Map<string, Set<string | undefined>>();
  const scratch = new Set<string>();
  for (const { 1: name = '', 2: index, index: place } of code.matchAll(mention)) {
    if (!mentions.has(name) && name[0] === '_' && isScratch(name, code, place)) scratch.add(name);
    mentions.set(name, (mentions.get(name) ?? new Set()).add(index));
    if (index && !/^\d/.test(index) && !mentions.has(index)) mentions.set(index, new Set([undefined]));
  }
  const variables = [...mentions].flatMap(([name, indexes]): Dependency[] => {
    if (scratch.has(name)) return [];
    const isPicked = [...indexes].every((index) => index && !scratch.has(index) && !/<<for\s/.test(code));
    return isPicked ? [...indexes].map((index) => [name, index]) : [[name]];
  });
  return { variables, mayWrite: onlyPrinting.test(whole) };
}

const known = new Map<string, Dependencies>();

export function dependenciesOf(markup: string): Dependencies {
  if (!known.has(markup)) known.set(markup, findDependencies(markup));
  return known.get(markup)!;
}
