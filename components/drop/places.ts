// The markers by which a held item is reordered with taps alone.
import { createElement } from '../core/dom.js';
import { itemName, say } from '../drag-session/strings.js';
import type { DragSource } from '../drag-session/types.js';
import { edgeOf, layoutOf } from './layout.js';

/** In a crowd, only this many items on each side of the held one get a marker. */
const reach = 100;

/** Adds a marker for each gap that the item could go to, or with `swaps` on each sibling. Returns their remover. */
export function showPlaces(
  container: HTMLElement,
  items: readonly DragSource[],
  source: DragSource,
  swaps: boolean,
  name: string,
  choose: (nearest: DragSource, after: boolean) => void,
): () => void {
  const own = items.indexOf(source);
  const layout = layoutOf(container, items);
  const markers = items.flatMap((item, index) => {
    if (index === own || Math.abs(index - own) > reach) return [];
    const after = index > own;
    const edge = swaps ? 'top' : edgeOf(layout, after);
    const { offsetLeft: x, offsetTop: y, offsetWidth: width, offsetHeight: height } = item;
    const isUpright = edge === 'left' || edge === 'right';
    const place = isUpright
      ? `left:${edge === 'left' ? x : x + width}px;top:${y}px;height:${height}px`
      : `top:${edge === 'top' ? y : y + height}px;left:${x}px;width:${width}px`;
    const words = { container: name, nearest: itemName(item) };
    const marker = createElement('button', {
      type: 'button',
      class: 'tw-drag-control tw-place',
      'data-edge': swaps ? 'swap' : edge,
      'aria-label': say(swaps ? 'dragInPlaceOf' : after ? 'dragAfter' : 'dragBefore', words),
      style: place,
    });
    marker.onclick = () => choose(item, after);
    return marker;
  });
  container.append(...markers);
  return () => markers.forEach((marker) => marker.remove());
}
