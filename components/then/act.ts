// What a `<tw-then>` does when its moment comes: its link is clicked, or its text is shown.
import { announceAlso } from '../core/announce.js';
import { requestRefresh } from '../core/binding.js';
import { createElement } from '../core/dom.js';
import { host } from '../core/host.js';
import { afterPause, laterThisTurn } from '../core/later.js';
import { isRestoring } from '../core/progress.js';
import { linkSelector, passageLinkSelector } from './find.js';

/** What a one-use link leaves behind is not text to be shown. */
const hadLink = new WeakSet<Element>();

/** The text that is showing after an element, and the `<tw-then>` that it belongs to. */
const notes = new WeakMap<Element, { note: HTMLElement; then: Element }>();

function clearNote(place: Element): void {
  const { note, then } = notes.get(place) ?? {};
  notes.delete(place);
  then?.append(...note!.childNodes);
  note?.remove();
}

function showNote(place: Element, then: Element): void {
  const note = createElement('span', { class: 'tw-then-text' }, ...then.childNodes);
  notes.set(place, { note, then });
  place.after(note);
  announceAlso(note.textContent.trim());
}

/** Returns a way to click the link later, even if its card or container has left the page by then. */
function clickerFor(then: Element, link: HTMLElement): () => void {
  const ancestors: Element[] = [];
  for (let parent = then.parentElement; parent; parent = parent.parentElement) ancestors.push(parent);
  const click = (): void => {
    const focused = document.activeElement as HTMLElement | null;
    // A format hears only of clicks that reach the page.
    const home = !then.isConnected && ancestors.find(({ isConnected }) => isConnected);
    if (home) home.append(then);
    link.click();
    if (home) then.remove();
    // A format may wrap its whole page afresh whenever a link runs, which drops the focus.
    if (document.activeElement === document.body && !link.matches(passageLinkSelector))
      focused?.focus({ preventScroll: true });
    requestRefresh();
  };
  const story = host();
  return story?.whenClickable ? () => story.whenClickable!(link, click) : click;
}

/** With a `pause`, in milliseconds, a link waits while the player sees what has happened. */
export function act(parent: Element, then: Element, pause?: number): void {
  if (!then.isConnected || host()?.isLeaving(then)) return;
  const place = parent.closest('tw-area,tw-card')?.closest('tw-image-map,tw-card-hand') ?? parent;
  clearNote(place);
  const link = then.querySelector<HTMLElement>(linkSelector);
  if (!link) return hadLink.has(then) ? undefined : showNote(place, then);
  hadLink.add(then);
  const click = clickerFor(then, link);
  if (pause) {
    parent.toggleAttribute('data-pending', true);
    return afterPause(() => (parent.removeAttribute('data-pending'), click()), pause);
  }
  // What it did the first time is in the progress that is being put back.
  if (isRestoring()) return;
  // One move can set off several, and all that run code must do so before the passage is left.
  if (link.matches(passageLinkSelector)) laterThisTurn(click);
  else click();
}
