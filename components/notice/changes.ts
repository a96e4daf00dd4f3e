// Gives a notice when a variable changes. It is kept by variable, since a header's element is made anew each turn.
import { changeBetween, type Summary } from '../../models/changes.js';
import { onTurn, watch } from '../core/binding.js';
import { createElement } from '../core/dom.js';
import { shared } from '../core/shared.js';
import { defineStrings } from '../core/strings.js';
import { countNames, listWords, wordsFor } from '../value/words.js';
import { showNotice } from './notices.js';

const say = defineStrings({
  noticeMore: '{label} +{amount}',
  noticeLess: '{label} −{amount}',
  noticeGained: 'Gained {items}',
  noticeLost: 'Lost {items}',
  noticeNow: '{label}: {value}',
});

export interface Announced {
  path: string;
  label?: string;
  read(): unknown;
  /** With one, it is announced only while this, or another for the same variable, is on the page. */
  element?: Element & { time?: number };
}

/** Longer than the 40 ms for which a story format may put off the turn that a click asks for. */
const gatheringTime = 80;

const summaryOf = (value: unknown): Summary =>
  typeof value === 'number' ? value : (countNames(value) ?? wordsFor(value));

function linesFor({ path, label }: Announced, before: Summary, after: Summary): string[] {
  label ||= /(\w+)\W*$/.exec(path)?.[1]?.replace(/^_?(.)/, (_, first: string) => first.toUpperCase()) ?? '';
  const { by, gained, lost, now } = changeBetween(before, after);
  return [
    by && say(by > 0 ? 'noticeMore' : 'noticeLess', { label, amount: Math.abs(by) }),
    gained?.length && say('noticeGained', { items: listWords(gained) }),
    lost?.length && say('noticeLost', { items: listWords(lost) }),
    now && say('noticeNow', { label, value: now }),
  ].filter((line) => !!line) as string[];
}

class Announcer {
  readonly #variables = new Map<string, { sources: Set<Announced>; told?: Summary }>();
  #timer?: number;

  constructor() {
    watch(() => this.#check());
    onTurn((isForward) => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      if (!isForward) for (const variable of this.#variables.values()) variable.told = undefined;
    });
  }

  add(source: Announced): void {
    const key = source.path.trim().replace(/^\$/, '');
    if (!this.#variables.has(key)) this.#variables.set(key, { sources: new Set() });
    this.#variables.get(key)!.sources.add(source);
  }

  #check(): void {
    if (!this.#timer && this.#look(false).length)
      this.#timer = window.setTimeout(() => this.#tell(), gatheringTime);
  }

  #tell(): void {
    this.#timer = undefined;
    const lines = this.#look(true);
    const { element } = lines[0]?.[1] ?? {};
    const content = lines.flatMap(([line]) => [createElement('br'), line]).slice(1);
    if (content.length)
      showNotice(content, { near: element, time: element?.time, classes: element && [...element.classList] });
  }

  #look(isTelling: boolean): [line: string, source: Announced][] {
    return [...this.#variables].flatMap(([key, variable]) => {
      for (const source of variable.sources)
        if (source.element?.isConnected === false) variable.sources.delete(source);
      const [source] = variable.sources;
      if (!source) return (this.#variables.delete(key), []);
      const now = summaryOf(source.read());
      const lines = linesFor(source, (variable.told ??= now), now);
      if (isTelling || !(lines.length || this.#timer)) variable.told = now;
      return lines.map((line): [string, Announced] => [line, source]);
    });
  }
}

/** From the next refresh on, gives a notice whenever the variable changes in play. */
export const announceChanges = (source: Announced): void =>
  shared('changes', () => new Announcer()).add(source);
