import { createElement } from '../core/dom.js';
import { ensureId, type TwTocEntry } from './tw-toc-entry.js';

export const allHeadings = 'h1,h2,h3,h4,h5,h6';

export interface Line {
  target: HTMLElement;
  text: string;
  level: number;
  className?: string;
}

function depthOf(target: Element, scope: Element): number {
  const heading = target.closest(allHeadings);
  if (heading) return Number(heading.tagName[1]);
  let depth = 0;
  for (let parent: Element | null = target; parent && parent !== scope; parent = parent.parentElement)
    if (parent.matches('ul,ol')) depth++;
  return depth || 1;
}

/** The entries and headings inside `scope`, in page order. A heading that holds an entry is listed once. */
export function findLines(scope: Element, headings: string): Line[] {
  return [...scope.querySelectorAll<HTMLElement>(headings ? `tw-toc-entry,${headings}` : 'tw-toc-entry')]
    .filter((target) => !target.querySelector('tw-toc-entry'))
    .map((target) => ({
      target,
      text: (target.getAttribute('label') ?? target.textContent).trim(),
      level: (target as TwTocEntry).level ?? depthOf(target, scope),
      className: target.getAttribute('line-class') ?? undefined,
    }))
    .filter(({ text }) => text);
}

/** Nested lists of links, one for each line and in the same order. */
export function buildLists(lines: Line[]): HTMLElement {
  const outermost = createElement('ul');
  const open: { level: number; item: HTMLElement; list?: HTMLElement }[] = [];
  for (const { target, text, level, className } of lines) {
    while (open.length && open.at(-1)!.level >= level) open.pop();
    const parent = open.at(-1);
    const item = createElement(
      'li',
      { class: className },
      createElement('a', { href: `#${ensureId(target)}` }, text),
    );
    (parent ? (parent.list ??= parent.item.appendChild(createElement('ul'))) : outermost).append(item);
    open.push({ level, item });
  }
  return outermost;
}
