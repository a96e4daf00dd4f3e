// What floats beside a drag: a held item's description and buttons, and the reason for a refusal.
import { createElement } from '../core/dom.js';
import { addLightStyles } from '../core/light-styles.js';
import { floatBeside } from '../tip/float.js';
import { closeTooltip, openTooltip } from '../tip/tooltip.js';
import { overlayStyles } from './overlay.styles.js';

export interface Button {
  label: string;
  run: () => void;
  /** Given for a button that is a switch. */
  isOn?: boolean;
}

/** In milliseconds: a reason stays for a moment, and longer if there is more to read. */
const readingTime = (text: string): number => 2000 + text.length * 40;

let removeReason: (() => void) | undefined;

export const hideReason = (): void => removeReason?.();

/** Shows why a drop was refused, and returns that as text. */
export function showReason(anchor: Element, reason: Node | string): string {
  const box = createElement('div', { class: 'tw-reason', 'aria-hidden': 'true' }, reason);
  const text = box.textContent.trim();
  hideReason();
  setTimeout((removeReason = floatBeside(box, anchor)), readingTime(text));
  addLightStyles(box, overlayStyles);
  return text;
}

/** Shows a held item's description above it, and any buttons below it. */
export function showActions(
  item: HTMLElement,
  actions: Button[],
): { buttons: HTMLElement[]; remove: () => void } {
  const buttons = actions.map(({ label, run, isOn }) =>
    Object.assign(
      createElement(
        'button',
        { type: 'button', class: 'tw-drag-control', 'aria-pressed': isOn?.toString() },
        label,
      ),
      {
        onclick: run,
      },
    ),
  );
  const bar = createElement('div', { class: 'tw-actions' }, ...buttons);
  const removeBar = buttons.length ? floatBeside(bar, item, 'bottom') : undefined;
  if (removeBar) addLightStyles(bar, overlayStyles);
  openTooltip(item);
  return {
    buttons,
    remove() {
      removeBar?.();
      closeTooltip(item);
    },
  };
}
