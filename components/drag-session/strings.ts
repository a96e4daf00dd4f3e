import { defineStrings } from '../core/strings.js';
import type { TwDrop } from '../drop/tw-drop.js';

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
  dragReordered: 'Moved {item} to position {position}.',
  dragCancelled: 'Put {item} back.',
  dragRefused: '{container} does not take {item}.',
  dragNoSpace: '{container} has no room for {item}.',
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
    item.textContent.trim() ||
    item.querySelector('[alt]')?.getAttribute('alt') ||
    item.title;
  return name ? name.replace(/\s+/g, ' ').slice(0, 80) : say('dragItem');
}

export const containerName = (container: TwDrop): string =>
  container.label ||
  container.getAttribute('aria-label') ||
  container.title ||
  container.id ||
  say('dragContainer');
