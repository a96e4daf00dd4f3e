// Turns the drag session's events into `_drag`, the macros' callbacks and the original's events.
import { emit } from '../../components/core/dom.js';
import { shared } from '../../components/core/shared.js';
import type { Drag, DragSource } from '../../components/drag-session/types.js';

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

/** What the macros know of an item beyond its element. */
export interface ItemRecord {
  /** Its markup as written. */
  contents: string;
  /** Runs `<<onStart>>` or `<<onEnd>>` with `_this` as the element given. */
  runCallback(tag: 'onStart' | 'onEnd', element: HTMLElement): void;
}

type TargetTag = 'onDrop' | 'onRemove' | 'onSwapOut' | 'onChange';

const drags = shared('_drag', () => ({
  items: new WeakMap<Element, ItemRecord>(),
  targets: new WeakMap<Element, (tag: TargetTag, more?: { _drag: DragVariable }) => void>(),
  current: null as DragVariable | null,
  isFollowed: false,
}));

export const { items: itemRecords, targets: targetCallbacks } = drags;

/** A piece has the record of its stack. */
const recordOf = (item?: Element & { origin?: Element }): ItemRecord | undefined =>
  item && (itemRecords.get(item) ?? recordOf(item.origin));

export const currentDrag = (): DragVariable | null => drags.current;

function describe(source: DragSource, parent: Element, index: number, touch: boolean): DragVariable {
  const { size, type, quantity } = source;
  return {
    self: jQuery(source),
    parent: jQuery(parent as HTMLElement),
    index,
    contents: recordOf(source)?.contents ?? source.innerText.trim(),
    data: source.valueless ? null : source.value,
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
  if (drags.isFollowed) return;
  drags.isFollowed = true;

  /** Capturing puts story callbacks before any listener of the author's. */
  function on(type: string, listener: (detail: Drag, variable: DragVariable) => unknown): void {
    window.addEventListener(
      type,
      (event) => {
        const { detail } = event as CustomEvent<Drag>;
        const { source, from, index, touch } = detail;
        if (type === 'tw-drag-start')
          drags.current = describe(source, from ?? source.parentElement!, index, touch);
        // Set for every callback, since an earlier one may have changed passage and so cleared it.
        if (drags.current) listener(detail, (State.temporary.drag = drags.current));
      },
      true,
    );
  }

  on('tw-drag-start', ({ source }) => recordOf(source)?.runCallback('onStart', source));
  on('tw-move', ({ source, item, value }, variable) => {
    Object.assign(variable, { self: jQuery(item), data: source.valueless ? null : value });
  });
  on('tw-refuse', ({ to, reason }) => bubble(to!, `:${reason}`));
  on('tw-drop', ({ to }) => targetCallbacks.get(to!)?.('onDrop'));
  on('tw-remove', ({ from, to, displaced, index, touch }, { parent }) => {
    if (from) targetCallbacks.get(from)?.('onRemove');
    bubble(parent[0]!, 'removal');
    displaced.forEach((item, place) =>
      targetCallbacks.get(to!)?.('onSwapOut', { _drag: describe(item, to!, index + place, touch) }),
    );
  });
  on('tw-change', ({ changed }) => targetCallbacks.get(changed!)?.('onChange'));
  on('tw-drag-end', ({ item, dropped }, variable) => {
    if (dropped) variable.dropped = true;
    recordOf(item)?.runCallback('onEnd', item);
    setTimeout(() => {
      if (drags.current === variable) State.temporary.drag = drags.current = null;
    }, lingerTime);
  });
}
