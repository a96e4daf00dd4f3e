import { property } from '@lit/reactive-element/decorators/property.js';
import { clickOnKey, createElement } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { addTooltip, closeTooltip, type DrawTooltip } from './tooltip.js';
import { tipStyles } from './tw-tip.styles.js';

let count = 0;

/**
 * @summary Words that show more on hover, focus or tap. Its content is the tooltip.
 * @tag tw-tip
 *
 * @cssproperty --tw-tip-width - The greatest width of a tooltip.
 */
export class TwTip extends LightElement {
  static override lightStyles = tipStyles;

  /** The words that are always shown. */
  @property() label = '';

  /** Draws the tooltip each time that it opens, in place of the content. */
  draw?: DrawTooltip;

  #words?: HTMLElement;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#words) closeTooltip(this.#words);
  }

  protected override updated(): void {
    (this.#words ??= this.#build()).textContent = this.label;
  }

  #build(): HTMLElement {
    // A copy of an element has its parts already.
    const content = this.querySelector(':scope > .tw-tooltip') ?? this;
    const id = `tw-tip-${++count}`;
    const box = createElement(
      'span',
      { id, class: 'tw-tooltip', role: 'tooltip', hidden: '', 'aria-live': 'off' },
      ...content.childNodes,
    );
    for (const end of [box.firstChild, box.lastChild]) if (end instanceof HTMLBRElement) end.remove();
    const words = createElement('span', {
      class: 'tw-tip-words',
      role: 'button',
      tabindex: 0,
      'aria-describedby': id,
    });
    words.addEventListener('keydown', clickOnKey);
    addTooltip(words, () => (this.draw ? this.draw() : box), { box });
    this.replaceChildren(words, box);
    return words;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-tip': TwTip;
  }
}
