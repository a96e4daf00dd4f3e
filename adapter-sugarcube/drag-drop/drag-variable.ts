// Turns the drag session's events into `_drag`, the macros' callbacks and the original's events.
import { emit } from '../../components/core/dom.js';
import { dragState } from '../../components/drag-session/state.js';
import type { DragDetail } from '../../components/drag-session/types.js';
import type { TwDrag } from '../../components/drag/tw-drag.js';
import { itemRecords } from './item.js';

interface DragVariable {
  self: JQuery;
  parent: JQuery;
  index: number;
  contents: string;
  data: unknown;
  size?: number;
  type?: string;
  quantity?: number | true;
  touch: boolean;
  dropped?: true;
}

/** How long `_drag` outlives its drag, in milliseconds. */
const lingerTime = 20;

export const containerCallbacks = new WeakMap<Element, (tag: 'onDrop' | 'onRemove') => void>();

let drag: DragVariable | null = null;

export const currentDrag = (): DragVariable | null => drag;

function describe({ source, from, index, value, touch }: DragDetail): DragVariable {
  const { size, type, quantity } = source;
  return {
    self: jQuery(source),
    parent: jQuery(from ?? source.parentElement!),
    index,
    contents: itemRecords.get(source)?.contents ?? source.innerText.trim(),
    data: (source as TwDrag).valueless ? null : value,
    ...(size !== undefined && { size }),
    ...(type !== undefined && { type }),
    ...(quantity !== undefined && { quantity: quantity === Infinity || quantity }),
    touch,
  };
}

/** Bubbles an event from an element, or from the document if a callback has removed the element. */
const bubble = (element: Element, type: string): unknown =>
  emit(element.isConnected ? element : document, type);

export function followDrags(): void {
  /** Capturing puts story callbacks before any listener of the author's. */
  function on(type: string, listener: (detail: DragDetail, variable: DragVariable) => unknown): void {
    window.addEventListener(
      type,
      (event) => {
        const { detail } = event as CustomEvent<DragDetail>;
        if (type === 'tw-drag-start') drag = describe(detail);
        // Set for every callback, since an earlier one may have changed passage and so cleared it.
        if (drag) listener(detail, (State.temporary.drag = drag));
      },
      true,
    );
  }

  on('tw-drag-start', ({ source }) => itemRecords.get(source)?.runCallback?.('onStart', source as TwDrag));
  on('tw-move', ({ source, item }, variable) => {
    const record = itemRecords.get(source);
    if (record) itemRecords.set(item, record);
    variable.self = jQuery(item);
  });
  on('tw-refuse', ({ to, reason }) => bubble(to!, `:${reason}`));
  on('tw-drop', ({ to }) => containerCallbacks.get(to!)?.('onDrop'));
  on('tw-remove', ({ from }, { parent }) => {
    if (from) containerCallbacks.get(from)?.('onRemove');
    bubble(parent[0]!, 'removal');
  });
  on('tw-drag-end', ({ item, dropped }, variable) => {
    if (dropped) variable.dropped = true;
    itemRecords.get(item)?.runCallback?.('onEnd', item as TwDrag);
    setTimeout(() => {
      if (drag === variable) State.temporary.drag = drag = null;
    }, lingerTime);
  });

  // An item in the sidebar, or in a passage that fades out, is not removed when the passage changes.
  jQuery(document).on(':passageinit', () => dragState.session?.cancel());
}
