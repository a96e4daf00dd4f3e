import { displaces } from '../../models/drop-rules.js';
import { announce } from '../core/announce.js';
import { createElement, dialogSelector } from '../core/dom.js';
import { currentSession, DragSession } from './session.js';
import { dragState } from './state.js';
import { itemName, reasonFor, say, targetName } from './strings.js';
import { judge, landingIn } from './targets.js';
import { isDragSource, type DropTarget, type Landing } from './types.js';

function aimAndSay(session: DragSession, landing: Landing): void {
  const { target, nearest, after } = landing;
  (nearest ?? target.outline ?? target.element).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const verdict = session.aim(landing);
  const words = {
    container: targetName(target),
    item: itemName(session.source),
    nearest: nearest ? itemName(nearest) : '',
  };
  if (verdict?.refusal) announce(createElement('p', {}, reasonFor(verdict, words.item, target)).textContent);
  else if (nearest && displaces(verdict?.effect)) announce(say('dragInPlaceOf', words));
  else if (nearest && nearest !== session.source && verdict?.effect === 'anywhere')
    announce(say(after ? 'dragAfter' : 'dragBefore', words));
  else announce(say('dragOver', words));
}

function isReachable({ element, outline = element }: DropTarget, source: Element): boolean {
  return (
    outline.getClientRects().length > 0 &&
    getComputedStyle(element).visibility === 'visible' &&
    !element.closest('[inert],[aria-hidden=true],details:not([open])') &&
    (source.closest(dialogSelector)?.contains(element) ?? true)
  );
}

const follows = (a: Node, b: Node): boolean =>
  !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_PRECEDING);

/** Tab goes round the held item's controls, then the targets that would take it, in the order of the page. */
function goToNextStop(session: DragSession, backwards: boolean): void {
  const { source, detail, controls } = session;
  const origin = detail.from ?? source;
  const elements = [...dragState.targets.keys()].sort((a, b) => (follows(a, b) ? 1 : -1));
  const ahead = elements.filter((element) => follows(element, origin));
  const stops = [...controls, ...ahead, ...elements.filter((element) => !ahead.includes(element))];
  const here =
    controls.find((control) => control.matches(':focus')) ?? session.landing?.target.element ?? origin;
  if (backwards) stops.reverse();
  let refused: Landing | undefined;
  for (const stop of [...stops.splice(stops.indexOf(here) + 1), ...stops] as HTMLElement[]) {
    const target = dragState.targets.get(stop);
    if (!target) return (session.aim(), stop.focus());
    const landing = isReachable(target, source) ? landingIn(target, detail) : undefined;
    const verdict = landing && judge(detail, landing);
    if (verdict?.refusal === 'badcondition') refused ??= landing;
    if (!verdict?.effect) continue;
    stop.focus({ preventScroll: true });
    return aimAndSay(session, landing!);
  }
  // The reason may be all that a player needs to know: the price, or what the door wants.
  if (refused) session.drop(refused);
  else announce(say('dragNowhere', { item: itemName(source) }));
}

function choosePosition(session: DragSession, key: string): void {
  const { detail, landing } = session;
  const next = (landing?.target ?? dragState.targets.get(detail.from!))?.step?.(detail, landing, key);
  if (next) aimAndSay(session, next);
}

/** Acts on a key, and returns whether it was ours. */
function useKey(event: KeyboardEvent): boolean {
  const { key, repeat, shiftKey } = event;
  const session = currentSession();
  const focused = event.composedPath()[0] as HTMLElement;
  const activates = key === ' ' || key === 'Enter';
  if (!session) {
    if (!activates || !isDragSource(focused) || !focused.holdsOnTap || !focused.canDrag) return false;
    if (!repeat) DragSession.start(focused, 'keyboard');
  } else if (key === 'Escape') session.cancel();
  else if (session.input === 'pointer') return false;
  else if (key === 'Tab') goToNextStop(session, shiftKey);
  else if (/^(Arrow|Home$|End$)/.test(key)) choosePosition(session, key);
  else if (!activates) return false;
  else if (repeat) return true;
  else if (focused.matches('.tw-drag-control')) focused.click();
  else {
    // A screen reader can put focus on a target without the Tab key.
    const target = dragState.targets.get(focused);
    const movedOn = target && target !== session.landing?.target;
    session.drop(movedOn ? landingIn(target, session.detail) : session.landing, shiftKey);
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
  const followScroll = (): void => {
    const session = currentSession();
    if (session?.input !== 'pointer') session?.aim(session.landing);
  };
  window.addEventListener('scroll', followScroll, { capture: true, signal });
  window.addEventListener(
    'focusin',
    (event) => {
      const target = event.composedPath()[0] as Element;
      if (isDragSource(target) && target.holdsOnTap && !target.hasAttribute('aria-description'))
        target.setAttribute('aria-description', say('dragHint'));
    },
    { signal },
  );
}
