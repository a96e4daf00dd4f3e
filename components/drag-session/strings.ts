import { defineStrings } from '../core/strings.js';
import { textOf } from '../core/then-tags.js';
import type { DropTarget, Verdict } from './types.js';

export const say = defineStrings({
  dragItem: 'item',
  dragItemRole: 'draggable item',
  dragContainer: 'container',
  dragHint: 'Press Space to pick up.',
  dragPickedUp: 'Picked up {item}. Choose where to put it, or choose it again to let go.',
  dragPickedUpByKey:
    'Picked up {item}. Tab chooses a container, arrow keys a position. Space drops, Escape cancels.',
  dragOver: '{container}.',
  dragBefore: '{container}, before {nearest}.',
  dragAfter: '{container}, after {nearest}.',
  dragInPlaceOf: '{container}, in place of {nearest}.',
  dragNowhere: 'Nothing here takes {item}.',
  dragDropped: 'Dropped {item} in {container}.',
  dragUsed: 'Used {item} on {container}.',
  dragActed: '{action}: {item}.',
  dragReordered: 'Moved {item} to position {position}.',
  dragCancelled: 'Put {item} back.',
  dragRefused: '{container} does not take {item}.',
  dragNoSpace: '{container} has no room for {item}.',
  dragRefusedHere: '{item} cannot go here.',
  dragNoSpaceHere: 'No room for {item}.',
  dragAll: 'All',
  dragSeveral: '{count} of {item}',
  dragSlots: '{count} free',
  dragModeAnywhere: 'place',
  dragModeAppend: 'append',
  dragModePrepend: 'prepend',
  dragModeReplace: 'replace',
  dragModeReplaceAll: 'replace all',
  dragModeSwap: 'swap',
  dragModeFillswap: 'fill or swap',
  dragModeRemove: 'remove',
  dragModeNone: 'use',
});

/** What a screen reader should call an item. */
export function itemName(item: HTMLElement): string {
  const name =
    item.getAttribute('aria-label') ||
    textOf(item) ||
    item.querySelector('[alt]')?.getAttribute('alt') ||
    item.title;
  return name ? name.replace(/\s+/g, ' ').slice(0, 80) : say('dragItem');
}

export const targetName = (target: DropTarget): string =>
  target.name() || target.element.id || say('dragContainer');

/** Why a drop is refused: the target's own words, or else ours. */
export function reasonFor({ refusal, reason }: Verdict, item: string, target?: DropTarget): Node | string {
  const name = target?.name();
  const key = refusal === 'nospace' ? 'dragNoSpace' : 'dragRefused';
  return reason?.() || say(name ? key : `${key}Here`, { item, container: name ?? '' });
}
