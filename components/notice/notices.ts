// The one box in which notices stack.
import { announce } from '../core/announce.js';
import { controlSelector, createElement } from '../core/dom.js';
import { addLightStyles } from '../core/light-styles.js';
import { matchPage, raise } from '../core/page-look.js';
import { shared } from '../core/shared.js';
import { noticeStyles } from './notices.styles.js';

export interface NoticeOptions {
  /** In milliseconds. */
  time?: number;
  classes?: string[];
  /** An element whose font and colours it should suit. */
  near?: Element;
}

/** The styles hide any more, which wait their turn. */
const mostShown = 5;
/** Long enough for what caused a notice, such as a drop, to be announced first. */
const announcingDelay = 300;

class NoticeBox {
  readonly #box = createElement('div', { role: 'log', 'aria-live': 'off' });
  /** An animation of nothing is a timer that can be paused. */
  readonly #notices = new Map<HTMLElement, { timer: Animation; classes: string[] }>();
  readonly #unannounced: HTMLElement[] = [];
  #isPointedAt = false;
  #isUpdatePending = false;

  constructor() {
    for (const type of ['pointerenter', 'pointerleave'])
      this.#box.addEventListener(type, () => {
        this.#isPointedAt = type === 'pointerenter';
        this.#update();
      });
    // On a phone the box can cover the passage's links, and a finger cannot reach past it.
    this.#box.addEventListener('click', ({ target }) => {
      if (!(target as Element).closest(`${controlSelector},.tw-notice [tabindex]`))
        for (const { timer } of [...this.#notices.values()].slice(0, mostShown)) timer.finish();
    });
  }

  show(
    content: (Node | string)[],
    { time = 2000, classes = [], near = document.body }: NoticeOptions,
  ): HTMLElement {
    const box = this.#box;
    const notice = createElement('div', { class: ['tw-notice', ...classes].join(' ') }, ...content);
    // A story that still has Chapel's Notify has a box of that name already.
    if (!document.getElementById('notify')) box.id = 'notify';
    if (!box.isConnected) document.body.append(box);
    addLightStyles(box, noticeStyles);
    matchPage(box, near);
    box.append(notice);
    raise(box);
    const timer = notice.animate(null, time);
    timer.onfinish = () => {
      this.#notices.delete(notice);
      notice.remove();
      this.#update();
    };
    this.#notices.set(notice, { timer, classes });
    if (this.#unannounced.push(notice) === 1)
      setTimeout(() => announce(this.#unannounced.splice(0).map(spokenText).join(' ')), announcingDelay);
    this.#updateSoon();
    return notice;
  }

  handleEvent(): void {
    this.#updateSoon();
  }

  #updateSoon(): void {
    if (!this.#isUpdatePending) queueMicrotask(() => this.#update());
    this.#isUpdatePending = true;
  }

  #update(): void {
    this.#isUpdatePending = false;
    const box = this.#box;
    const notices = [...this.#notices.values()];
    const isHeld = this.#isPointedAt || !!box.querySelector(':focus-visible');
    notices.forEach(({ timer }, place) => {
      if (timer.playState !== 'finished') timer[isHeld || place >= mostShown ? 'pause' : 'play']();
    });
    const given = notices.slice(0, mostShown).flatMap(({ classes }) => ['open', 'macro-notify', ...classes]);
    box.className = [...new Set(['tw-notices', ...given])].join(' ');
    for (const type of ['focusin', 'focusout', 'scroll'])
      document[notices.length ? 'addEventListener' : 'removeEventListener'](type, this, true);
    if (notices.length) this.#uncoverFocus();
    else this.#isPointedAt = false;
  }

  #uncoverFocus(): void {
    const box = this.#box;
    const focused = document.activeElement ?? document.body;
    if (box.contains(focused)) return;
    // Measured so that neither the slide nor an earlier shift counts.
    const { offsetTop: top, offsetHeight: height, offsetLeft, offsetWidth } = box;
    const control = focused.getBoundingClientRect();
    // A stylesheet for Chapel's Notify starts it beyond the edge.
    const left = Math.min(offsetLeft, innerWidth - offsetWidth - 20);
    const covers =
      control.right > left &&
      control.left < offsetLeft + offsetWidth &&
      control.bottom > top &&
      control.top < top + height;
    const to = [control.bottom + 8, control.top - 8 - height].find(
      (y) => y >= 0 && y + height <= innerHeight,
    );
    box.style.translate = covers && to && focused !== document.body ? `0 ${to - top}px` : '';
  }
}

/** A line break has no text, but parts the words round it. */
const spokenText = ({ childNodes }: HTMLElement): string =>
  Array.from(childNodes, (node) => node.textContent || ' ')
    .join('')
    .trim();

/** Shows a message for a time, under any that are showing. Returns the element that holds it. */
export const showNotice = (content: (Node | string)[], options: NoticeOptions = {}): HTMLElement =>
  shared('notices', () => new NoticeBox()).show(content, options);
