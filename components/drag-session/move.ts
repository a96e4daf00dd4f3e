// The changes that a drop makes to the page. No callback runs here.
import { displaces, type Effect } from '../../models/drop-rules.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { DragSource, Landing } from './types.js';

/** Moves an item within its container. Returns whether the order changed. */
export function reorder(item: DragSource, { container, nearest, after }: Landing, effect: Effect): boolean {
  if (!nearest || nearest === item) return false;
  if (effect === 'swap') {
    const gap = new Comment();
    item.replaceWith(gap);
    nearest.replaceWith(item);
    gap.replaceWith(nearest);
    return true;
  }
  const { items } = container;
  if (items[items.indexOf(nearest) + (after ? 1 : -1)] === item) return false;
  nearest[after ? 'after' : 'before'](item);
  return true;
}

/** Moves an item, or a piece of a stack, into another container. */
export function transfer(
  source: DragSource,
  { container, nearest, after }: Landing,
  effect: Effect,
): { item: TwDrag; displaced: TwDrag[] } {
  const { items } = container;
  const displaced = effect === 'replaceAll' ? items : nearest && displaces(effect) ? [nearest] : [];
  const gap = new Comment();
  const neighbour = effect === 'prepend' ? items[0] : effect === 'append' ? items.at(-1) : nearest;

  if (effect === 'replaceAll') container.replaceChildren(gap);
  else if (!neighbour) container.append(gap);
  else if (displaces(effect)) neighbour.replaceWith(gap);
  else neighbour[effect === 'append' || (after && effect !== 'prepend') ? 'after' : 'before'](gap);

  const item = source.take(effect === 'swap' ? nearest : undefined);
  if (effect === 'remove') item.remove();
  gap.replaceWith(...(effect === 'remove' ? [] : [item]));
  return { item, displaced };
}
