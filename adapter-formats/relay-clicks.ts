import { createElement } from '../components/core/dom.js';

/** Harlowe and Snowman hear only of clicks inside `<tw-story>`, and notices float outside it. */
export function relayClicksOn(links: string): void {
  document.addEventListener('click', ({ target }) => {
    const link = target instanceof Element && target.closest<HTMLElement>(`.tw-notice ${links}`);
    if (!link) return;
    const notice = link.closest('.tw-notice')!;
    // Later, since jQuery ignores a click inside one that it has set off itself.
    queueMicrotask(() => {
      const visitor = createElement('span', { hidden: '' }, ...notice.childNodes);
      document.querySelector('tw-story')?.append(visitor);
      link.click();
      notice.append(...visitor.childNodes);
      visitor.remove();
    });
  });
}
