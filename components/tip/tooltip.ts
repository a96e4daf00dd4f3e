// Tooltips for any element. One set of listeners on the document serves them all.
import { createElement, setAttribute } from '../core/dom.js';
import { shared } from '../core/shared.js';
import { floatBeside } from './float.js';

/** Gives what a tooltip shows, each time that it opens. With nothing, it stays shut. */
export type DrawTooltip = () => Node | string | null | undefined;

export interface TooltipOptions {
  /** The element has its own use for a tap and for Escape, as an item has. Only a resting pointer or keyboard focus opens it. */
  passive?: boolean;
  /** The box to show, where the element has one of its own on the page. */
  box?: HTMLElement;
}

interface OpenTooltip {
  box: HTMLElement;
  byHand: boolean;
  close(): void;
}

/** In milliseconds: how long the pointer has to cross to a tooltip, and must rest on a passive element. */
const grace = 300;

class Tooltips {
  readonly known = new WeakMap<EventTarget, TooltipOptions & { draw: DrawTooltip }>();
  /** Several are open only where one is inside another. */
  readonly open = new Map<Element, OpenTooltip>();
  #timer?: number;
  #count = 0;

  constructor() {
    for (const type of ['pointerover', 'pointerdown', 'click', 'focusin', 'focusout', 'keydown'])
      document.addEventListener(type, this, true);
  }

  show(element: Element, byHand = false): void {
    const tooltip = this.known.get(element);
    if (byHand) this.closeOutside([]);
    if (!tooltip || !element.isConnected || this.open.has(element)) return;
    const content = tooltip.draw();
    if (!content) return;
    const box = tooltip.box ?? createElement('div');
    if (content !== box) box.replaceChildren(content);
    const described = element.getAttribute('aria-describedby');
    box.id ||= `tw-tooltip-${++this.#count}`;
    box.setAttribute('role', 'tooltip');
    box.classList.add('tw-tooltip');
    // The player's next tap is for whatever lies under it.
    box.style.pointerEvents = byHand ? 'none' : '';
    if (!described?.includes(box.id))
      setAttribute(element, 'aria-describedby', described ? `${box.id} ${described}` : box.id);
    const remove = floatBeside(box, element);
    this.open.set(element, {
      box,
      byHand,
      close: () => {
        if (box.contains(document.activeElement)) (element as HTMLElement).focus();
        this.open.delete(element);
        remove();
        if (content !== box) box.replaceChildren();
        setAttribute(element, 'aria-describedby', described);
      },
    });
  }

  /** Closes every tooltip but those that an event with this path is in, or on the element of. */
  closeOutside(path: EventTarget[]): void {
    for (const [element, tooltip] of this.open)
      if (!path.includes(element) && !path.includes(tooltip.box)) tooltip.close();
  }

  handleEvent(event: Event): void {
    for (const [element, tooltip] of this.open) {
      if (!element.isConnected) tooltip.close();
      else if (tooltip.byHand) return;
    }
    const path = event.composedPath();
    const element = path.find((target) => this.known.has(target)) as Element | undefined;
    const passive = element && this.known.get(element)!.passive;
    const moveHere = (): void => {
      this.closeOutside(path);
      if (element) this.show(element);
    };
    if (!element && !this.open.size) return clearTimeout(this.#timer);

    switch (event.type) {
      case 'pointerover': {
        const { pointerType, buttons } = event as PointerEvent;
        if (pointerType === 'touch' || buttons) return;
        clearTimeout(this.#timer);
        if (element && !passive) moveHere();
        else this.#timer = window.setTimeout(() => this.#afterRest(path, element), grace);
        return;
      }
      case 'pointerdown':
        clearTimeout(this.#timer);
        return this.closeOutside(passive ? [] : path);
      case 'focusout':
        // Where focus goes to another element, `focusin` decides.
        if (element && !(event as FocusEvent).relatedTarget && !this.open.get(element)?.box.matches(':hover'))
          queueMicrotask(() => this.open.get(element)?.close());
        return;
      case 'keydown':
        if ((event as KeyboardEvent).key !== 'Escape') return;
        clearTimeout(this.#timer);
        if ([...this.open.keys()].some((owner) => !this.known.get(owner)!.passive)) {
          // A dialog round it stays open.
          event.preventDefault();
          event.stopPropagation();
        }
        return this.closeOutside([]);
      default:
        clearTimeout(this.#timer);
        if (!passive || (event.type === 'focusin' && element.matches(':focus-visible'))) moveHere();
    }
  }

  #afterRest(path: EventTarget[], element?: Element): void {
    if ([...this.open.values()].some(({ byHand }) => byHand)) return;
    // One that the keyboard opened does not depend on where the pointer is.
    const focused = !element && document.querySelector(':focus-visible');
    const holders = [...this.open].flatMap(([owner, { box }]) =>
      focused && (owner.contains(focused) || box.contains(focused)) ? owner : [],
    );
    this.closeOutside([...path, ...holders]);
    if (element) this.show(element);
  }
}

const tooltips = (): Tooltips => shared('tooltips', () => new Tooltips());

/** Gives an element a tooltip. It costs one entry in a weak map until it opens, and needs no undoing. */
export function addTooltip(element: Element, draw: DrawTooltip, options?: TooltipOptions): void {
  tooltips().known.set(element, { draw, ...options });
}

/** Opens an element's tooltip until `closeTooltip`. Meanwhile no input closes it or opens another, and taps go through it. */
export const openTooltip = (element: Element): void => tooltips().show(element, true);

/** Closes an element's tooltip, or with no element every one. */
export function closeTooltip(element?: Element): void {
  if (element) tooltips().open.get(element)?.close();
  else tooltips().closeOutside([]);
}
