// Turns a point on the screen into a place in a container.
import { findNearest, flowOf, type Box, type Flow, type Point } from '../../models/drop-position.js';
import { isRightToLeft } from '../core/dom.js';
import type { TwDrop } from '../drop/tw-drop.js';
import type { DragSource, Landing } from './types.js';

interface Layout {
  /** Changes when the items may have moved. */
  key: string;
  /** Measured from the container's scrolled origin, so that scrolling keeps them true. */
  boxes: Box[];
  flow: Flow;
}

let layouts = new WeakMap<TwDrop, Layout>();

/** Measuring thousands of items at every pointer move would be slow, so a layout is kept until this is called. */
export function forgetLayouts(): void {
  layouts = new WeakMap();
}

function originOf(container: TwDrop): Point {
  const { x, y } = container.getBoundingClientRect();
  return { x: x - container.scrollLeft, y: y - container.scrollTop };
}

/** One item shows no direction, so the container's style decides. */
function styledFlow(container: TwDrop): Flow {
  const { display, gridAutoFlow, flexDirection } = getComputedStyle(container);
  if (display.includes('grid')) return gridAutoFlow.includes('column') ? 'row' : 'column';
  if (display.includes('flex')) return flexDirection.includes('row') ? 'row' : 'column';
  return 'grid';
}

function layoutOf(container: TwDrop): Layout {
  const { items } = container;
  const key = [items.length, container.scrollWidth, container.scrollHeight].join();
  let layout = layouts.get(container);
  if (layout?.key !== key) {
    const origin = originOf(container);
    const boxes = items.map((item) => {
      const { x, y, width, height } = item.getBoundingClientRect();
      return { x: x + width / 2 - origin.x, y: y + height / 2 - origin.y, width, height };
    });
    layout = { key, boxes, flow: boxes.length > 1 ? flowOf(boxes) : styledFlow(container) };
    layouts.set(container, layout);
  }
  return layout;
}

export const flowIn = (container: TwDrop): Flow => layoutOf(container).flow;

export const elementAt = (source: DragSource, { x, y }: Point): Element | null =>
  (source.getRootNode() as Document).elementFromPoint?.(x, y);

/** The innermost container round an element, leaving out any inside the thing being dragged. */
export function containerAround(element: Element | null, source: DragSource): TwDrop | undefined {
  return (source.contains(element) ? source.parentElement : element)?.closest('tw-drop') ?? undefined;
}

export function landingAt(container: TwDrop, point: Point): Landing {
  const { boxes, flow } = layoutOf(container);
  const origin = originOf(container);
  const inside = { x: point.x - origin.x, y: point.y - origin.y };
  const { index, after } = findNearest(boxes, inside, flow, isRightToLeft(container));
  return { container, nearest: container.items[index], after };
}

export const landingAtEnd = (container: TwDrop): Landing => ({
  container,
  nearest: container.items.at(-1),
  after: true,
});
