import { createElement, setAttribute } from '../core/dom.js';
import { showActions, type Button } from './bubbles.js';
import { placeAt, showAboveEverything } from './overlay.js';
import { dragState } from './state.js';
import { isHome, judge, landingIn } from './targets.js';
import type { Drag, DragInput, DropTarget, Landing, Verdict } from './types.js';

/** Everything that shows a drag is going on: classes, tab stops, a held item's controls and the landing marker. */
export class Feedback {
  /** The buttons of a held item. */
  controls: HTMLElement[] = [];
  readonly #drag: Drag;
  readonly #marker = createElement('div', { class: 'tw-drop-marker' });
  readonly #marked = new Set<DropTarget>();
  readonly #undo: (() => void)[] = [];
  #input?: DragInput;

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  showHeld(input: DragInput, actions: Button[], drop: (landing: Landing) => void): void {
    const drag = this.#drag;
    const { source } = drag;
    const { holder } = source;
    this.clear();
    this.#input = input;
    this.#addClass(source, input === 'pointer' ? 'tw-dragging' : input === 'tap' ? 'touchActive' : 'tw-held');
    if (holder?.destroysItself) this.#addClass(holder.element, 'destroy');
    for (const target of dragState.targets.values()) {
      // A pointer shows its own way to a target, unless that cannot be seen.
      if (input === 'pointer' && !target.outline) continue;
      if (!isHome(target, drag)) this.#offer(target);
      else if (input === 'keyboard') this.#setAttribute(target.element, 'tabindex', '-1');
      else if (target.showPlaces) this.#undo.push(target.showPlaces(drag, drop));
    }
    if (input === 'pointer') return;
    if (source.getAttribute('role') === 'button') this.#setAttribute(source, 'aria-pressed', 'true');
    const { buttons, remove } = showActions(source, actions);
    this.controls = buttons;
    this.#undo.push(remove);
  }

  showLanding(landing?: Landing, verdict?: Verdict): void {
    const target = verdict && landing?.target;
    if (this.#input === 'pointer')
      for (const marked of this.#marked) if (marked !== target && !marked.outline) this.#mark(marked);
    if (target && !isHome(target, this.#drag)) this.#mark(target, verdict);
    const box = verdict?.effect && target?.markerFor?.(this.#drag, landing!, verdict.effect);
    if (!box) return this.#marker.remove();
    showAboveEverything(this.#marker, target!.element);
    placeAt(this.#marker, box);
  }

  clear(): void {
    for (const target of this.#marked) this.#mark(target);
    for (const undo of this.#undo.splice(0)) undo();
    this.#marker.remove();
  }

  /** Focus ends on the item; if that is gone, on what is left where it came from, or else on the target. */
  restoreFocus(origin: Element): void {
    const { item, to } = this.#drag;
    const preventScroll = this.#input !== 'keyboard';
    if (item.isConnected) return item.focus({ preventScroll });
    if (preventScroll) return;
    const next = origin.querySelector<HTMLElement>('[tabindex="0"]') ?? to ?? (origin as HTMLElement);
    if (!next.hasAttribute('tabindex')) {
      next.tabIndex = -1;
      next.addEventListener('blur', () => next.tabIndex < 0 && next.removeAttribute('tabindex'), {
        once: true,
      });
    }
    next.focus();
  }

  /** Marks a target with what a drop would do, and lets a key or a screen reader reach one that would take it. */
  #offer(target: DropTarget): void {
    const { element } = target;
    const landing = landingIn(target, this.#drag);
    const verdict = landing && judge(this.#drag, landing);
    this.#mark(target, verdict ?? { refusal: 'forbiddendrop' });
    if (!verdict?.effect) return;
    this.#setAttribute(element, 'tabindex', '0');
    // Screen readers pass over a group with no control in it, and there would be nothing to choose.
    if (!element.querySelector('[tabindex],a,button,input')) this.#setAttribute(element, 'role', 'button');
  }

  #mark(target: DropTarget, verdict?: Verdict): void {
    this.#marked[verdict ? 'add' : 'delete'](target);
    target.mark(verdict);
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
