import { property } from '@lit/reactive-element/decorators/property.js';
import { toMilliseconds, toNumber } from '../../models/input.js';
import { warnOfAttribute } from '../core/attributes.js';
import { BindingController } from '../core/binding-controller.js';
import { isBlank } from '../core/dom.js';
import { host, type Store } from '../core/host.js';
import { LightElement } from '../core/light-element.js';
import { isRestoring } from '../core/progress.js';
import { announceChanges } from './changes.js';
import { showNotice } from './notices.js';
import { noticeStyles } from './notices.styles.js';

/** Milliseconds, from a number of them or a time such as `2s`. Anything else, and 0, give nothing. */
export const readTime = (value: unknown): number | undefined =>
  [toNumber(value), toMilliseconds(value)].find((time) => time > 0);

function timeAttribute(value: string | null): number | undefined {
  if (value !== null && !readTime(value)) warnOfAttribute('tw-notice', 'time', value, 'a time such as 2s');
  return readTime(value);
}

/**
 * @summary Shows its content as a notice, once. With `bind`, it gives a notice whenever that variable changes.
 * @tag tw-notice
 *
 * @cssproperty --tw-notice-width - The width of the box of notices. Set it on `:root`.
 */
export class TwNotice extends LightElement {
  static override lightStyles = noticeStyles;

  /** The variable whose changes to tell of. */
  @property() bind?: string;

  /** What to call that variable. The default is its name. */
  @property() label?: string;

  /** How long a notice stays: milliseconds, or a time such as `2s`, which is the default. */
  @property({ converter: timeAttribute }) time?: number;

  /** Used in place of the connected store. */
  store?: Store;

  readonly #binding = new BindingController(
    this,
    () => this.bind,
    () => {},
  );
  #notice?: HTMLElement;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follow();
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (changed.has('bind')) this.#follow();
    // The content is moved, so a copy of the element has nothing to show again.
    if (this.bind || this.#notice || !this.isConnected || host()?.isLeaving(this) || isRestoring()) return;
    if (isBlank(this)) return;
    const content = [...this.childNodes].filter(
      (node, place, { length }) => !(node instanceof HTMLBRElement) || (place && place < length - 1),
    );
    const notice = (this.#notice = showNotice(content, {
      time: this.time,
      classes: [...this.classList],
      near: this,
    }));
    // Text that is being typed out arrives a piece at a time.
    new MutationObserver(() => notice.append(...this.childNodes)).observe(this, { childList: true });
  }

  #follow(): void {
    const { bind: path, label } = this;
    if (path) announceChanges({ path, label, element: this, read: () => this.#binding.read() });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-notice': TwNotice;
  }
}
