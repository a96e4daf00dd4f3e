// Shows how much room a container has.
import { tellAuthor } from '../core/author-note.js';
import { createElement, setAttribute } from '../core/dom.js';
import { say } from '../drag-session/strings.js';

/** A pip stands for a slot, or in a larger container for a share of them. */
const maxPips = 12;
const maxCells = 200;

/** `free` is undefined without a capacity. With `isUnsized`, there are items but none has a size. */
export function showFreeSlots(container: HTMLElement, slots: number, free?: number, isUnsized = false): void {
  setAttribute(container, 'data-slots', free);
  setAttribute(
    container,
    'data-slots-text',
    free === undefined || isUnsized ? null : say('dragSlots', { count: free }),
  );
  if (free === undefined) return;
  if (isUnsized)
    tellAuthor(container, 'These items have no size, so they take none of the slots. Give each a size.');
  const pips = Math.min(slots, maxPips);
  container.style.setProperty('--_pips', `${pips}`);
  container.style.setProperty('--_filled', `${pips * (1 - Math.max(0, free) / (slots || 1))}`);
}

export function showEmptyCells(container: HTMLElement, count: number): void {
  const cells = [...container.querySelectorAll(':scope > .tw-cell')];
  const wanted = Math.min(Math.max(0, Math.floor(count)), maxCells);
  for (const cell of cells.splice(wanted)) cell.remove();
  for (let cell = cells.length; cell < wanted; cell++)
    container.append(createElement('span', { class: 'tw-cell' }));
}

/** Marks the ends of a row beyond which there is more. */
export function showOverflow(row: HTMLElement): void {
  const hidden = row.scrollWidth - row.clientWidth;
  const left = row.scrollLeft + (getComputedStyle(row).direction === 'rtl' ? hidden : 0);
  setAttribute(
    row,
    'data-more',
    [left > 1 && 'left', hidden - left > 1 && 'right'].filter(Boolean).join(' ') || null,
  );
}
