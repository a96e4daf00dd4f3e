import type { Point } from '../../models/drop-position.js';

/** How near an edge, in pixels, a drag starts to scroll. */
export const scrollMargin = 40;

/** Whether a point near either end of an axis has more content beyond that end. */
function hasMore(
  overflow: string,
  fromStart: number,
  fromEnd: number,
  scrolled: number,
  hidden: number,
): boolean {
  if (!/auto|scroll/.test(overflow)) return false;
  return (fromStart < scrollMargin && scrolled >= 1) || (fromEnd < scrollMargin && hidden - scrolled >= 1);
}

/** The innermost box under the pointer that can scroll towards the edge it is near; otherwise the page. */
export function scrollerAt(under: Element | null, { x, y }: Point): Element | Window {
  for (let box = under; box && box !== document.documentElement; box = box.parentElement) {
    const hiddenX = box.scrollWidth - box.clientWidth;
    const hiddenY = box.scrollHeight - box.clientHeight;
    if (!hiddenX && !hiddenY) continue;
    const { overflowX, overflowY, direction } = getComputedStyle(box);
    const { left, right, top, bottom } = box.getBoundingClientRect();
    const scrolledX = box.scrollLeft + (direction === 'rtl' ? hiddenX : 0);
    if (
      hasMore(overflowX, x - left, right - x, scrolledX, hiddenX) ||
      hasMore(overflowY, y - top, bottom - y, box.scrollTop, hiddenY)
    ) {
      return box;
    }
  }
  return window;
}
