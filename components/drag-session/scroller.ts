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

/** The innermost box under the pointer that can scroll towards the edge it is near, or else the page if that can. */
export function scrollerAt(under: Element | null, { x, y }: Point): Element | Window | undefined {
  const page = document.scrollingElement;
  for (let box = under ?? page; box; box = box.parentElement) {
    const hiddenX = box.scrollWidth - box.clientWidth;
    const hiddenY = box.scrollHeight - box.clientHeight;
    if (!hiddenX && !hiddenY) continue;
    const { overflowX, overflowY, direction } = getComputedStyle(box);
    const isPage = box === page;
    const { left, right, top, bottom } = isPage
      ? new DOMRect(0, 0, innerWidth, innerHeight)
      : box.getBoundingClientRect();
    const scrolledX = box.scrollLeft + (direction === 'rtl' ? hiddenX : 0);
    if (
      hasMore(isPage ? 'auto' : overflowX, x - left, right - x, scrolledX, hiddenX) ||
      hasMore(isPage ? 'auto' : overflowY, y - top, bottom - y, box.scrollTop, hiddenY)
    ) {
      return isPage ? window : box;
    }
  }
}
