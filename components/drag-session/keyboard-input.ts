import { displaces } from '../../models/drop-rules.js';
import { announce } from '../core/announce.js';
import { dialogSelector, isRightToLeft } from '../core/dom.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { TwDrop } from '../drop/tw-drop.js';
import { forgetLayouts, landingAtEnd } from './landing.js';
import { DragSession } from './session.js';
import { dragState } from './state.js';
import { containerName, itemName, say } from './strings.js';
import type { Landing } from './types.js';
import { judge } from './verdict.js';

function aimAndSay(session: DragSession, landing: Landing): void {
  const { container, nearest, after } = landing;
  (nearest ?? container).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  forgetLayouts();
  const { effect, refusal } = session.aim(landing) ?? {};
  const words = {
    container: containerName(container),
    item: itemName(session.source),
    nearest: nearest ? itemName(nearest) : '',
  };
  if (refusal) announce(say(refusal === 'nospace' ? 'dragNoSpace' : 'dragRefused', words));
  else if (nearest && displaces(effect)) announce(say('dragInPlaceOf', words));
  else if (nearest && nearest !== session.source && effect === 'anywhere')
    announce(say(after ? 'dragAfter' : 'dragBefore', words));
  else announce(say('dragOver', words));
}

/** Where the item would land on arriving at a container: at the end, or else in a swap that it fits. */
function firstLanding({ source, detail }: DragSession, container: TwDrop): Landing | undefined {
  const isReachable =
    container.getClientRects().length &&
    getComputedStyle(container).visibility === 'visible' &&
    !container.closest('[inert],[aria-hidden=true],details:not([open])') &&
    (source.closest(dialogSelector)?.contains(container) ?? true);
  if (!isReachable || (container === detail.from && container.items.length < 2)) return;
  const atEnd = landingAtEnd(container);
  const verdict = judge(detail, atEnd);
  if (verdict?.refusal !== 'nospace') return verdict?.effect && atEnd;
  // Items of one size all give the same answer.
  const oneOfEachSize = new Map(container.items.map((item) => [item.size, item]));
  return [...oneOfEachSize.values()]
    .map((nearest) => ({ container, nearest, after: true }))
    .find((landing) => judge(detail, landing)?.effect);
}

const follows = (a: Node, b: Node): boolean =>
  !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING);

function goToNextContainer(session: DragSession, backwards: boolean): void {
  const here = session.landing?.container ?? session.detail.from ?? session.source;
  const containers = [...dragState.containers].sort((a, b) => (follows(a, b) === backwards ? -1 : 1));
  const isAhead = (container: TwDrop): boolean =>
    container !== here && follows(container, here) !== backwards;
  for (const container of [...containers.filter(isAhead), ...containers.filter((other) => !isAhead(other))]) {
    const landing = firstLanding(session, container);
    if (!landing) continue;
    container.focus({ preventScroll: true });
    return aimAndSay(session, landing);
  }
  announce(say('dragNowhere', { item: itemName(session.source) }));
}

function choosePosition(session: DragSession, key: string): void {
  const { source, detail } = session;
  const landing =
    session.landing ?? (detail.from && { container: detail.from, nearest: source as TwDrag, after: false });
  if (!landing?.nearest || !judge(detail, landing)) return;
  const { container } = landing;
  const { items } = container;
  const own = items.indexOf(source as TwDrag);
  // A newcomer chooses among the gaps, which are one more than the items. Otherwise the choice is an item.
  const amongGaps = own < 0 && judge(detail, landing)?.effect === 'anywhere';
  const last = items.length - (amongGaps ? 0 : 1);
  const forwards = key === 'ArrowDown' || key === (isRightToLeft(container) ? 'ArrowLeft' : 'ArrowRight');
  const now = items.indexOf(landing.nearest) + (amongGaps && landing.after ? 1 : 0);
  const position =
    key === 'Home' ? 0 : key === 'End' ? last : Math.max(0, Math.min(last, now + (forwards ? 1 : -1)));
  aimAndSay(session, {
    container,
    nearest: items[position] ?? items.at(-1),
    after: own < 0 ? position === items.length : position > own,
  });
}

/** Acts on a key, and returns whether it was ours. */
function useKey(event: KeyboardEvent): boolean {
  const { key, repeat, shiftKey } = event;
  const { session } = dragState;
  const activates = key === ' ' || key === 'Enter';
  if (!session) {
    const target = event.composedPath()[0] as TwDrag;
    if (!activates || target.localName !== 'tw-drag' || !target.canDrag) return false;
    if (!repeat) DragSession.start(target, 'keyboard');
  } else if (key === 'Escape') session.cancel();
  else if (session.input === 'pointer') return false;
  else if (key === 'Tab') goToNextContainer(session, shiftKey);
  else if (/^(Arrow|Home$|End$)/.test(key)) choosePosition(session, key);
  else if (!activates) return false;
  else if (!repeat) {
    // A screen reader can put focus on a container without the Tab key.
    const focused = event.composedPath()[0] as TwDrop;
    const movedOn = dragState.containers.has(focused) && focused !== session.landing?.container;
    session.drop(movedOn ? landingAtEnd(focused) : session.landing);
  }
  return true;
}

export function listenToKeys(signal: AbortSignal): void {
  const used = new Set<string>();
  function onKey(event: KeyboardEvent): void {
    const { type, key } = event;
    if (type === 'keydown' && !(event.ctrlKey || event.metaKey || event.altKey) && useKey(event))
      used.add(key);
    // The key's release is ours too: it would close a dialog, or press a button that has just been given focus.
    else if (!used.delete(key) || type === 'keydown') return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  window.addEventListener('keydown', onKey, { capture: true, signal });
  window.addEventListener('keyup', onKey, { capture: true, signal });
  // The marker is fixed to the screen, so it has to follow what scrolls under it.
  const followScroll = (): unknown =>
    dragState.session?.input !== 'pointer' && dragState.session?.aim(dragState.session.landing);
  window.addEventListener('scroll', followScroll, { capture: true, signal });
  window.addEventListener(
    'focusin',
    (event) => {
      const target = event.composedPath()[0] as Element;
      if (target.localName === 'tw-drag' && !target.hasAttribute('aria-description'))
        target.setAttribute('aria-description', say('dragHint'));
    },
    { signal },
  );
}
