import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { GalleryElement } from './support/gallery-element.js';
import { icon } from './support/icons.js';

/** On a narrow screen, shows the list of pages in place of the page. */
@customElement('gallery-menu-button')
export class GalleryMenuButton extends GalleryElement {
  /** The id of the list. */
  @property() for = '';

  @state() private isOpen = false;
  #readingPlace = 0;

  protected override firstUpdated(): void {
    const list = document.getElementById(this.for);
    const current = list?.querySelector<HTMLElement>('[aria-current]');
    if (list && current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
    document.addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || !this.isOpen) return;
      this.#toggle();
      this.querySelector('button')?.focus();
    });
  }

  #toggle(): void {
    this.isOpen = !this.isOpen;
    if (this.isOpen) this.#readingPlace = scrollY;
    document.body.classList.toggle('menu-open', this.isOpen);
    scrollTo(0, this.isOpen ? 0 : this.#readingPlace);
  }

  protected override render(): TemplateResult {
    return html`<button
      class="quiet"
      aria-label="Pages"
      aria-controls=${this.for}
      aria-expanded=${this.isOpen}
      @click=${() => this.#toggle()}
    >
      ${icon(this.isOpen ? 'close' : 'menu')}
    </button>`;
  }
}
