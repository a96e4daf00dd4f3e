import { controlSelector } from '../core/dom.js';
import type { TwDrag } from '../drag/tw-drag.js';
import { containerAround, forgetLayouts, landingAt, landingAtEnd } from './landing.js';
import { DragSession } from './session.js';
import { containerOf, dragState } from './state.js';
import { isDragSource } from './types.js';

/** Tap then tap, click then click, and a screen reader's activations, which arrive as clicks. */
function onClick(event: MouseEvent, touch: boolean): void {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const { session } = dragState;
  const tapped = path.find(
    (element) => element.matches(`tw-drag,tw-drop,${controlSelector}`) || element === session?.source,
  );
  const item = tapped?.localName === 'tw-drag' ? (tapped as TwDrag) : undefined;
  const container = session && tapped && containerAround(tapped, session.source);
  const isSibling =
    item && containerOf(item) === session?.detail.from && (!container || container === containerOf(item));

  if (!session || isSibling || !container) {
    if (item?.canDrag && item !== session?.source) DragSession.start(item, 'tap', touch);
    else if (session) session.cancel();
    else return;
    if (!isDragSource(tapped)) return;
  } else if (tapped === session.source || (!item && tapped !== container)) {
    session.cancel();
    // A link or button goes on to get its click.
    if (tapped !== session.source) return;
  } else {
    forgetLayouts();
    // A click from a key or a screen reader has no point.
    const atItem =
      item && containerOf(item) === container
        ? { container, nearest: item, after: true }
        : landingAtEnd(container);
    session.drop(event.detail ? landingAt(container, event) : atItem);
  }
  // Tells an element with a click of its own, such as a card, that this one is spoken for.
  event.preventDefault();
}

export function listenToTaps(signal: AbortSignal): void {
  let touch = false;
  window.addEventListener('pointerdown', (event) => (touch = event.pointerType === 'touch'), {
    capture: true,
    signal,
  });
  window.addEventListener('click', (event) => event.defaultPrevented || onClick(event, touch), {
    capture: true,
    signal,
  });
}
