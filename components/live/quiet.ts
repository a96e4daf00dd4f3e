import { setAttribute } from '../core/dom.js';

/** Story formats make the whole passage a live region, under these ids. Any other is the author's. */
const authorsRegion = '[aria-live]:not(#passages,#page),[role=status],[role=alert],[role=log]';

/** Keeps screen readers from reading out each change to an element, unless the author has asked for that. */
export function keepQuiet(element: Element): void {
  if (!element.closest(authorsRegion)) setAttribute(element, 'aria-live', 'off');
}
