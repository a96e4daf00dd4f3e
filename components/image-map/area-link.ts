// A link that is an area's whole content is its action.
import { textOf } from '../core/then-tags.js';
import { linkSelector } from '../then/find.js';

/** Finds the link, and leaves clicks and focus to the area. */
export function adoptLink(area: Element): void {
  const link = area.querySelector<HTMLElement>(`:is(${linkSelector}):not(tw-then *)`);
  if (!link || link.textContent.trim() !== textOf(area)) return;
  link.classList.add('tw-area-link');
  link.inert = true;
}

export function clickLink(area: Element): void {
  adoptLink(area);
  area.querySelector<HTMLElement>('.tw-area-link')?.click();
}
