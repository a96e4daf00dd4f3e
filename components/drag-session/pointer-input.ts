import '@interactjs/actions/drag/index.js';
import '@interactjs/auto-scroll/index.js';
import type { Interactable } from '@interactjs/core/Interactable.js';
import type { Interaction } from '@interactjs/core/Interaction.js';
import type { Scope } from '@interactjs/core/scope.js';
import interact from '@interactjs/interact/index.js';
import type { Point } from '../../models/drop-position.js';
import { createGhost, measure, placeAt, showAboveEverything } from './overlay.js';
import { scrollMargin, scrollerAt } from './scroller.js';
import { currentSession, DragSession } from './session.js';
import { elementAt, landingIn, targetAround } from './targets.js';
import { isDragSource, type DragSource, type Landing } from './types.js';

/** A finger must rest this long, in milliseconds, before it drags. One that moves sooner scrolls the page. */
const holdTime = 250;
/** How far a pointer may wander, in pixels, and still be pressing in place. */
const slop = { mouse: 4, finger: 10 };

/** One press on something that can be dragged, from pointer down to pointer up. */
class Gesture {
  readonly interaction: Interaction;
  readonly #source: DragSource;
  readonly #start: Point;
  readonly #byFinger: boolean;
  readonly #holdTimer?: number;
  #point: Point;
  #moved = false;
  #scroller?: Element | Window;
  #drag?: { session?: DragSession; ghost: HTMLElement; box: DOMRect; scale: number };

  constructor(interaction: Interaction, source: DragSource, { x, y, pointerType }: PointerEvent) {
    this.interaction = interaction;
    this.#source = source;
    this.#start = this.#point = { x, y };
    this.#byFinger = pointerType !== 'mouse';
    if (this.#byFinger) this.#holdTimer = window.setTimeout(() => this.#begin(), holdTime);
  }

  /** True from the moment the press became a drag, even if that has been cancelled since. */
  get began(): boolean {
    return !!this.#drag;
  }

  get #session(): DragSession | undefined {
    return this.#drag?.session === currentSession() ? currentSession() : undefined;
  }

  /** The browser has found what is under a mouse already. A finger's events go to what it first touched. */
  move({ x, y }: Point = this.#point, path?: EventTarget[]): void {
    this.#point = { x, y };
    const offset = { x: x - this.#start.x, y: y - this.#start.y };
    this.#moved ||= Math.hypot(offset.x, offset.y) > slop[this.#byFinger ? 'finger' : 'mouse'];
    if (this.#moved && !this.#drag) {
      if (this.#byFinger) clearTimeout(this.#holdTimer);
      else this.#begin();
    }
    const session = this.#session;
    if (!session || !this.#drag) return;
    const [hit] = this.#byFinger ? [] : (path ?? []);
    const under = hit instanceof Element && hit.isConnected ? hit : elementAt(this.#source, this.#point);
    session.aim(this.#landing(session, under));
    this.#scrollNear(under);
    const { ghost, box, scale } = this.#drag;
    placeAt(ghost, new DOMRect(box.x + offset.x, box.y + offset.y, box.width, box.height), scale);
  }

  release(point: PointerEvent): void {
    this.#point = { x: point.x, y: point.y };
    const session = this.#session;
    this.hide();
    if (!this.#moved) return session?.holdBy('tap');
    session?.drop(this.#landing(session, elementAt(this.#source, point)), point.shiftKey);
  }

  cancel(): void {
    this.hide();
    this.#session?.cancel();
  }

  /** Stops the ghost and the scrolling. */
  hide(): void {
    clearTimeout(this.#holdTimer);
    this.#drag?.ghost.remove();
    if (this.interaction.interacting()) this.interaction.stop();
  }

  #begin(): void {
    const source = this.#source;
    const ghost = createGhost(source);
    const { box, scale } = measure(source);
    swallowClick = true;
    this.#drag = { ghost, box, scale };
    this.#drag.session = DragSession.start(source, 'pointer', this.#byFinger);
    if (!this.#session) return;
    showAboveEverything(ghost, source);
    placeAt(ghost, box, scale);
    getSelection()?.removeAllRanges();
    interactable!.draggable({ autoScroll: false });
    this.interaction.start({ name: 'drag' }, interactable!, document.documentElement);
  }

  /** Auto-scroll asks for every frame until the drag ends, so it starts only when it has somewhere to go. */
  #scrollNear(under: Element | null): void {
    const container = (scrollerAt(under, this.#point) ?? (this.#scroller && window)) as
      HTMLElement | undefined;
    if (container === this.#scroller) return;
    this.#scroller = container;
    interactable!.draggable({ autoScroll: { container, margin: scrollMargin, speed: 600 } });
    // It reads its margin on one move, and uses it on the next.
    this.interaction.move();
  }

  #landing({ detail }: DragSession, under: Element | null): Landing | undefined {
    const target = targetAround(under, this.#source, this.#point);
    return target && landingIn(target, detail, this.#point, under ?? undefined);
  }
}

let gesture: Gesture | undefined;
let interactable: Interactable | undefined;
let interactScope: Scope;
/** A drag never clicks what is under it. */
let swallowClick = false;

function endGesture(end: (ended: Gesture) => void): void {
  const ended = gesture;
  gesture = undefined;
  if (ended) end(ended);
}

const cancelGesture = (): void => endGesture((ended) => ended.cancel());

/** Stops a dragging finger from scrolling the page. */
const keepStill = (event: Event): unknown => gesture?.began && event.cancelable && event.preventDefault();

function onDown(interaction: Interaction, event: PointerEvent): void {
  // This is also what a second finger does: it cancels the drag, and starts none.
  cancelGesture();
  if (!event.isPrimary || event.button) return;
  for (const node of event.composedPath()) {
    if (node instanceof Element && node.matches('input,select,textarea,[contenteditable]')) return;
    if (!isDragSource(node)) continue;
    if (!node.canDrag) return;
    gesture = new Gesture(interaction, node, event);
    // Touch events go on to the node that was pressed, even once a redraw has taken it off the page.
    event.target!.addEventListener('touchmove', keepStill, { passive: false });
    return;
  }
}

/**
 * Our own plug-in stands in for interact.js's auto-start, which has one hold time for mouse and finger alike
 * and gives up a hold at the first pixel of movement.
 */
function createInteractable(): Interactable {
  interact.use({
    id: 'twine-kit',
    install: (scope) => (interactScope = scope),
    listeners: {
      'interactions:down': ({ interaction, event }) => onDown(interaction, event as PointerEvent),
      'interactions:move': ({ interaction, event }) => {
        if (interaction === gesture?.interaction)
          gesture.move(event as PointerEvent, (event as PointerEvent).composedPath());
      },
      'interactions:up': ({ interaction, event }) => {
        if (interaction === gesture?.interaction) endGesture((ended) => ended.release(event as PointerEvent));
      },
      'interactions:cancel': cancelGesture,
    },
  });
  return interact(document.documentElement, { preventDefault: 'never' }).draggable(true);
}

export function listenToPointers(signal: AbortSignal): void {
  // Capturing means that a story's own handlers cannot hide a release.
  interact.addDocument(document, { events: { capture: true } });
  interactable ??= createInteractable();
  const on = (type: string, listener: (event: Event) => unknown): void =>
    window.addEventListener(type, listener, { capture: true, passive: false, signal });

  on('pointerdown', (event) => (swallowClick &&= !(event as PointerEvent).isPrimary));
  on('click', (event) => {
    if (!swallowClick || !(event as MouseEvent).detail) return;
    swallowClick = false;
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  on('touchmove', keepStill);
  on('dragstart', (event) => gesture && event.preventDefault());
  on('contextmenu', (event) => gesture?.began && event.preventDefault());
  on('scroll', () => gesture?.move());
  on('blur', (event) => event.target === window && cancelGesture());
  on('tw-drag-end', () => gesture?.began && gesture.hide());

  signal.addEventListener('abort', () => {
    cancelGesture();
    interact.removeDocument(document);
    // It would otherwise go on believing in any pointer that is down now.
    interactScope.interactions.list.length = 0;
  });
}
