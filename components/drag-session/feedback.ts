import { displaces, type Verdict } from '../../models/drop-rules.js';
import { createElement, isRightToLeft, setAttribute } from '../core/dom.js';
import type { TwDrop } from '../drop/tw-drop.js';
import { flowIn } from './landing.js';
import { placeAt, showAboveEverything } from './overlay.js';
import { dragState } from './state.js';
import type { DragDetail, DragInput, Landing } from './types.js';
import { judge } from './verdict.js';

/** Everything that shows a drag is going on: classes, tab stops and the landing marker. */
export class Feedback {
  readonly #drag: DragDetail;
  readonly #marker = createElement('div', { class: 'tw-drop-marker' });
  readonly #marked = new Set<TwDrop>();
  readonly #undo: (() => void)[] = [];
  #input?: DragInput;

  constructor(drag: DragDetail) {
    this.#drag = drag;
  }

  showHeld(input: DragInput): void {
    const { source, from } = this.#drag;
    this.clear();
    this.#input = input;
    this.#addClass(source, input === 'pointer' ? 'tw-dragging' : input === 'tap' ? 'touchActive' : 'tw-held');
    if (from?.destroysItself) this.#addClass(from, 'destroy');
    if (input === 'pointer') return;
    if (source.getAttribute('role') === 'button') this.#setAttribute(source, 'aria-pressed', 'true');
    for (const container of dragState.containers) {
      if (container === from) continue;
      const { items } = container;
      // A tap may land on any item, so try the largest: swapping with it frees the most room.
      const largest = items.reduce((a, b) => ((b.size ?? 0) > (a?.size ?? 0) ? b : a), items.at(-1));
      const verdicts = [...new Set([items.at(-1), largest])].map((nearest) =>
        judge(this.#drag, { container, nearest, after: true }),
      );
      const verdict = verdicts.find((found) => found?.effect) ?? verdicts[0];
      this.#mark(container, verdict ?? { refusal: 'forbiddendrop' });
      if (!verdict?.effect) continue;
      this.#setAttribute(container, 'tabindex', '0');
      // Screen readers pass over an empty group, and there would be nothing to choose.
      if (!items.length && !container.querySelector('[tabindex],a,button,input'))
        this.#setAttribute(container, 'role', 'button');
    }
    if (from && input === 'keyboard') this.#setAttribute(from, 'tabindex', '-1');
  }

  showLanding(landing?: Landing, verdict?: Verdict): void {
    const container = verdict && landing?.container;
    if (this.#input === 'pointer')
      for (const marked of this.#marked) if (marked !== container) this.#mark(marked);
    if (container && container !== this.#drag.from) this.#mark(container, verdict);
    if (!landing || !verdict?.effect || !this.#placeMarker(landing, verdict.effect)) this.#marker.remove();
  }

  clear(): void {
    for (const container of this.#marked) this.#mark(container);
    for (const undo of this.#undo.splice(0)) undo();
    this.#marker.remove();
  }

  /** Focus ends on the item; if that is gone, on what is left where it came from, or else on the target. */
  restoreFocus(origin: Element): void {
    const { item, to } = this.#drag;
    const preventScroll = this.#input !== 'keyboard';
    if (item.isConnected) return item.focus({ preventScroll });
    if (preventScroll) return;
    const next = origin.querySelector<HTMLElement>('[tabindex="0"]') ?? to;
    if (next && !next.hasAttribute('tabindex')) {
      next.tabIndex = -1;
      next.addEventListener('blur', () => next.tabIndex < 0 && next.removeAttribute('tabindex'), {
        once: true,
      });
    }
    next?.focus();
  }

  #mark(container: TwDrop, verdict?: Verdict): void {
    this.#marked[verdict ? 'add' : 'delete'](container);
    container.classList.toggle('dropPossible', !!verdict?.effect);
    container.classList.toggle('dropForbidden', !!verdict?.refusal);
    container.showMode(verdict?.effect);
  }

  /** Outlines the item that would be displaced, or draws a line in the gap. False if there is neither. */
  #placeMarker({ container, nearest, after }: Landing, effect: string): boolean {
    const { items } = container;
    const item = effect === 'append' ? items.at(-1) : effect === 'prepend' ? items[0] : nearest;
    if (!item || item === this.#drag.source || ['remove', 'none', 'replaceAll'].includes(effect))
      return false;
    const box = item.getBoundingClientRect();
    if (!displaces(effect)) {
      const atEnd = effect === 'append' || (after && effect !== 'prepend');
      const gap = 4;
      if (flowIn(container) === 'column')
        Object.assign(box, { y: atEnd ? box.bottom + gap : box.top - gap, height: 0 });
      else
        Object.assign(box, {
          x: atEnd === isRightToLeft(container) ? box.left - gap : box.right + gap,
          width: 0,
        });
    }
    placeAt(this.#marker, box);
    showAboveEverything(this.#marker, container);
    return true;
  }

  #addClass(element: Element, name: string): void {
    element.classList.add(name);
    this.#undo.push(() => element.classList.remove(name));
  }

  #setAttribute(element: Element, name: string, value: string): void {
    const before = element.getAttribute(name);
    element.setAttribute(name, value);
    this.#undo.push(() => setAttribute(element, name, before));
  }
}
