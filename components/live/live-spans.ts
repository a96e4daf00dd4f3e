// Spans that are drawn again when what they depend on changes. The page is the list of them, so none needs undoing.
import { Stamps } from '../../models/stamps.js';
import { requestRefresh, watch } from '../core/binding.js';
import { dialogFocusStyles } from '../core/dialog-focus.styles.js';
import { host } from '../core/host.js';
import { addLightStyles } from '../core/light-styles.js';
import { kept } from '../core/progress.js';
import { followActivity, isInUse, keepingFocus } from './player-activity.js';
import { keepQuiet } from './quiet.js';

export interface LiveSource {
  /** The values that it depends on. */
  read(): unknown[];
  /** Brings the span's content up to date. */
  draw(): void;
  /** Whether drawing may change variables. */
  mayWrite: boolean;
  /** Whether it must be left alone for now. */
  mustWait(): boolean;
}

interface Live {
  span: HTMLElement;
  source: LiveSource;
  /** A stamp for each value as it was last drawn. With none, a redraw is owed. */
  seen?: unknown[];
}

export const liveClass = 'macro-live';

const lives = new WeakMap<Element, Live>();
const stamps = new Stamps();
let spans: HTMLCollection | undefined;
let isDrawing = false;

const stampsOf = ({ source }: Live): unknown[] => source.read().map((value) => stamps.of(value));

const isStale = ({ source, seen }: Live): boolean =>
  !seen || source.read().some((value, index) => !Object.is(stamps.of(value), seen[index]));

const livesOnPage = (): Live[] => Array.from(spans ?? [], (span) => lives.get(span)!).filter(Boolean);

function redraw({ span, source }: Live): boolean {
  if (!span.isConnected || host()?.isLeaving(span) || source.mustWait() || isInUse(span)) return false;
  keepQuiet(span);
  keepingFocus(span, () => source.draw());
  return true;
}

/**
 * Draws each stale span once. Those that may change variables go first, so that the rest show the result, and what
 * they change counts as seen by all that were drawn, so that nothing can loop.
 */
function catchUp(): void {
  if (isDrawing) return;
  isDrawing = true;
  const all = livesOnPage();
  const drawn = new Set<Live>();
  const drawStale = (mayWrite: boolean): number =>
    all
      .filter((live) => live.source.mayWrite === mayWrite && !drawn.has(live) && isStale(live))
      .filter((live) => redraw(live) && drawn.add(live)).length;
  try {
    do {
      if (drawn.size) kept.progress?.drawn();
      stamps.expire();
    } while (drawStale(true));
    // Bound elements that have had their turn in this refresh need another.
    if (drawn.size) queueMicrotask(requestRefresh);
    drawStale(false);
    if (drawn.size) stamps.expire();
    for (const live of drawn) live.seen = stampsOf(live);
  } finally {
    isDrawing = false;
  }
}

/** Keeps a span of the class `liveClass`, which has just been drawn, up to date. */
export function keepLive(span: HTMLElement, source: LiveSource): void {
  if (!spans) {
    spans = document.getElementsByClassName(liveClass);
    watch(catchUp);
    followActivity();
    addLightStyles(span, dialogFocusStyles);
  }
  const live: Live = { span, source };
  stamps.expire();
  live.seen = stampsOf(live);
  lives.set(span, live);
}

/** Redraws every span now, changed or not. One that must wait is drawn when it can be. */
export function redrawAll(): void {
  if (isDrawing) return;
  for (const live of livesOnPage()) live.seen = undefined;
  catchUp();
}
