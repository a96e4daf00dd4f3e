import { createElement } from './dom.js';
import { host } from './host.js';

const style = 'display:block;padding:.2em .6em;background:#ffe9a8;color:#222;font:13px/1.4 sans-serif';

/** In Twine's Test mode, tells the author of a likely mistake beside the element, once. Players never see it. */
export function tellAuthor(element: Element, message: string): void {
  if (!(host()?.isTestMode() ?? document.querySelector('tw-storydata[options~=debug]'))) return;
  const told = [...(element.parentNode?.querySelectorAll(':scope > .tw-author-note') ?? [])];
  if (!told.some(({ textContent }) => textContent === message))
    element.after(createElement('small', { class: 'tw-author-note', style }, message));
}
