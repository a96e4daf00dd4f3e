import { controlSelector } from '../core/dom.js';
import { isFromThen } from '../core/then-tags.js';
import { currentSession, DragSession } from './session.js';
import { dragState } from './state.js';
import { isHome, landingIn, targetAround } from './targets.js';
import { isDragSource } from './types.js';

/** Tap then tap, click then click, and a screen reader's activations, which arrive as clicks. */
function onClick(event: MouseEvent, touch: boolean): void {
  const session = currentSession();
  const tapped = event
    .composedPath()
    .filter((node) => node instanceof Element)
    .find(
      (element) =>
        isDragSource(element) || dragState.targets.has(element) || element.matches(controlSelector),
    );
  if (tapped?.matches('.tw-drag-control')) return;
  const item = isDragSource(tapped) ? tapped : undefined;
  // A click from a key or a screen reader has no point.
  const point = event.detail ? event : undefined;
  const target = session && targetAround(tapped ?? (event.target as Element), session.source, point);
  const isSibling =
    item && item.holder === session?.source.holder && (!target || isHome(target, session.detail));

  if (!session || isSibling || !target) {
    if (item?.holdsOnTap && item.canDrag && item !== session?.source) DragSession.start(item, 'tap', touch);
    else if (session) session.cancel();
    else return;
    if (!item) return;
  } else if (tapped === session.source || (tapped && !item && tapped !== target.element)) {
    session.cancel();
    // A link or button goes on to get its click.
    if (tapped !== session.source) return;
  } else session.drop(landingIn(target, session.detail, point, tapped), event.shiftKey);
  // Tells an element with a click of its own, such as a card or an area, that this one is spoken for.
  event.preventDefault();
}

export function listenToTaps(signal: AbortSignal): void {
  let touch = false;
  window.addEventListener('pointerdown', (event) => (touch = event.pointerType === 'touch'), {
    capture: true,
    signal,
  });
  window.addEventListener(
    'click',
    (event) => event.defaultPrevented || isFromThen(event) || onClick(event, touch),
    {
      capture: true,
      signal,
    },
  );
}
