/** Registers an element. A second copy of the kit leaves the first in charge. */
export function defineElement(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

/** Fires one of the kit's events. Returns false if a listener cancelled it. */
export function emit(target: EventTarget, type: string, detail?: unknown, cancelable = false): boolean {
  return target.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, cancelable, detail }));
}

/** Sets an attribute, or removes it for null and undefined. */
export function setAttribute(
  element: Element,
  name: string,
  value: string | number | null | undefined,
): void {
  if (value === null || value === undefined) element.removeAttribute(name);
  else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Builds an element. Strings among the children stay text. */
export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number | undefined> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
  element.append(...children);
  return element;
}

export const prefersReducedMotion = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** Matches what has a click or keys of its own. */
export const controlSelector =
  ':is(a,tw-link,button,input,select,textarea,summary,label,[contenteditable],[role=link],[role=button]:not(tw-drag,tw-drop)):not(tw-then *)';

export const dialogSelector = 'dialog,[role=dialog]';

/** Makes Enter and Space click an element that is not a button. Use it as a `keydown` listener. */
export function clickOnKey(event: KeyboardEvent): void {
  const { target, key, shiftKey } = event;
  if (target !== event.currentTarget || (key !== 'Enter' && key !== ' ')) return;
  event.preventDefault();
  // Harlowe would click it a second time.
  event.stopPropagation();
  if (!event.repeat)
    target!.dispatchEvent(
      new MouseEvent('click', { bubbles: true, composed: true, cancelable: true, shiftKey }),
    );
}

/** Whether markup came to nothing but line breaks and a story format's wrappers, as when its condition is false. */
export const isBlank = (content: Element | DocumentFragment): boolean =>
  !content.textContent.trim() &&
  !content.querySelector(
    ':not(br,p,.debug,tw-hook,tw-expression,tw-consecutive-br,tw-collapsed,tw-notifier,tw-open-button)',
  );
