// Where a container's items lie on the screen.
import { findNearest, flowOf, type Box, type Flow, type Point } from '../../models/drop-position.js';

/** In a crowd, only this many items on each side of the pointer's row are measured, and fewer if it is on one. */
const reach = 60;

export interface Layout {
  flow: Flow;
  /** 1 where later items lie to the right or below, and -1 where they lie to the left or above. */
  direction: Point;
}

function boxOf(item: Element): Box {
  const { x, y, width, height } = item.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2, width, height };
}

export function layoutOf(container: Element, items: readonly Element[]): Layout {
  const { display, gridAutoFlow, flexDirection, flexWrap, direction } = getComputedStyle(container);
  const flex = display.includes('flex') ? `${flexDirection} ${flexWrap}` : '';
  const styled = {
    x: (direction === 'rtl') === flex.includes('row-reverse') ? 1 : -1,
    y: /column-reverse|^row.*wrap-reverse/.test(flex) ? -1 : 1,
  };
  if (items.length < 2) {
    // One item shows no direction, so the container's style decides.
    const isRow = flex
      ? flex.startsWith('row')
      : gridAutoFlow.includes('column') || container.matches('[layout=grid i]');
    return {
      flow: !flex && !display.includes('grid') ? 'grid' : isRow ? 'row' : 'column',
      direction: styled,
    };
  }
  const boxes = (items.length > reach ? [items[0]!, items[1]!, items.at(-1)!] : items).map(boxOf);
  const flow = flowOf(boxes);
  const axis = flow === 'row' ? 'x' : 'y';
  return {
    flow,
    direction: { ...styled, [axis]: Math.sign(boxes.at(-1)![axis] - boxes[0]![axis]) || styled[axis] },
  };
}

/** The item whose centre is nearest the point, and whether the point is past that centre. */
export function nearestTo<Item extends Element>(
  container: Element,
  items: readonly Item[],
  point: Point,
  under?: Element,
): { nearest?: Item; after: boolean } {
  const { flow, direction } = layoutOf(container, items);
  const axis = flow === 'row' ? 'x' : 'y';
  const isCrowd = items.length > reach * 2;
  const hit = isCrowd ? items.indexOf(under?.closest('tw-drag') as Element as Item) : -1;
  let [low, high] = hit < 0 ? [0, items.length] : [hit, hit + 1];
  while (isCrowd && high - low > 1) {
    const middle = (low + high) >> 1;
    if ((point[axis] - boxOf(items[middle]!)[axis]) * direction[axis] > 0) low = middle;
    else high = middle;
  }
  const span = flow === 'grid' && hit < 0 ? reach : 2;
  const near = items.slice(Math.max(0, low - span), high + span);
  const { index, after } = findNearest(near.map(boxOf), point, flow, direction);
  return { nearest: near[index], after };
}

/** Which edge of an item the gap before or after it lies on. */
export function edgeOf({ flow, direction }: Layout, after: boolean): 'left' | 'right' | 'top' | 'bottom' {
  if (flow === 'column') return after === direction.y > 0 ? 'bottom' : 'top';
  return after === direction.x > 0 ? 'right' : 'left';
}
