import { createElement, dialogSelector } from './dom.js';
import { isRestoring } from './progress.js';
import { shared } from './shared.js';

/** Inline styles that hide an element from the eye but not from screen readers. */
const visuallyHidden =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

/** Long enough for a screen reader to notice a region that has only just arrived or been emptied. */
const delay = 50;

/** Says something to screen readers. With `adds`, it follows whatever was about to be said. */
export function announce(message: string, adds = false): void {
  if (isRestoring()) return;
  const announcer = shared('announcer', () => ({
    region: createElement('div', {
      class: 'tw-announcer',
      role: 'status',
      'aria-live': 'polite',
      style: visuallyHidden,
    }),
    timer: 0,
    waiting: '',
  }));
  const { region } = announcer;
  // An open dialog silences everything outside it.
  const parent = document.activeElement?.closest(dialogSelector) ?? document.body;
  if (region.parentNode !== parent) parent.append(region);
  region.removeAttribute('aria-hidden');
  region.textContent = '';
  clearTimeout(announcer.timer);
  announcer.waiting = adds ? `${announcer.waiting} ${message}`.trim() : message;
  announcer.timer = window.setTimeout(() => {
    region.textContent = announcer.waiting;
    announcer.waiting = '';
  }, delay);
}

/** Says something after what the action in hand has to say for itself. */
export const announceAlso = (message: string): void =>
  void (isRestoring() || setTimeout(() => announce(message, true), delay / 5));
