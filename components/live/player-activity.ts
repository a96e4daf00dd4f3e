// What the player is in the middle of, which a redraw must not take away.
import { refreshSoon } from '../core/binding.js';
import { controlSelector } from '../core/dom.js';
import { dragState } from '../drag-session/state.js';

const controls = `${controlSelector},[tabindex]`;

/** A field with text that is not yet committed. */
let typingIn: Node | undefined;
/** A control with the pointer down on it. Leaving a field commits it between the press and the click. */
let pressed: Node | null | undefined;
/** Whether a redraw is waiting for the player. */
let isAwaited = false;

function noteActivity(event: Event): void {
  const { type, key } = event as KeyboardEvent;
  const target = event.target as Element;
  if (type === 'input') typingIn = target;
  else if (type === 'pointerdown') pressed = target.closest(controls);
  else if (type !== 'keypress' || (key === 'Enter' && target.localName === 'input')) {
    if (type.startsWith('pointer')) pressed = undefined;
    else typingIn = undefined;
    if (isAwaited) refreshSoon();
    isAwaited = false;
  }
}

export function followActivity(): void {
  for (const type of 'input keypress change focusout pointerdown pointerup pointercancel tw-drag-end'.split(
    ' ',
  ))
    document.addEventListener(type, noteActivity, true);
}

/** Whether the player is typing in the element, pressing in it or dragging from it. A refresh follows when they stop. */
export function isInUse(element: Element): boolean {
  const inUse = [typingIn, pressed, dragState.session?.source].some((node) => node && element.contains(node));
  isAwaited ||= inUse;
  return inUse;
}

/** Redraws an element. If focus was inside it, that returns to the control in the same place. */
export function keepingFocus(element: HTMLElement, redraw: () => void): void {
  const focused = document.activeElement as HTMLInputElement;
  if (!element.contains(focused)) return redraw();
  const all = (): HTMLInputElement[] => [...element.querySelectorAll<HTMLInputElement>(controls)];
  const place = all().indexOf(focused);
  const { selectionStart, selectionEnd } = focused;
  let given: HTMLElement = document.body;
  function giveFocus(): void {
    if (document.activeElement !== given && document.activeElement !== document.body) return;
    const found = all();
    const control = found[place] ?? found.at(-1);
    if (!control) element.tabIndex = -1;
    (given = control ?? element).focus({ preventScroll: true });
    if (typeof control?.selectionStart === 'number') control.setSelectionRange(selectionStart, selectionEnd);
  }
  redraw();
  giveFocus();
  // The kit's own elements become controls only once they have drawn themselves.
  setTimeout(() => all()[place] === given || giveFocus());
}
