import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { GalleryElement } from './support/gallery-element.js';
import { icon } from './support/icons.js';

/** Copies its `text`, and says whether that worked. */
@customElement('gallery-copy-button')
export class GalleryCopyButton extends GalleryElement {
  @property({ attribute: false }) text = '';
  @property() label = 'Copy';
  @property({ type: Boolean }) primary = false;

  @state() private outcome?: 'copied' | 'refused';
  #timer?: number;

  async #copy(): Promise<void> {
    clearTimeout(this.#timer);
    try {
      await navigator.clipboard.writeText(this.text);
      this.outcome = 'copied';
      this.#timer = window.setTimeout(() => (this.outcome = undefined), 2000);
    } catch {
      this.outcome = 'refused';
    }
  }

  protected override render(): TemplateResult {
    const isCopied = this.outcome === 'copied';
    const isRefused = this.outcome === 'refused';
    return html`
      <button class=${this.primary ? 'primary' : ''} ?disabled=${!this.text} @click=${() => this.#copy()}>
        ${icon(isCopied ? 'done' : 'copy')}${this.label}
      </button>
      <span role="status" class=${isRefused ? 'refused' : 'unseen'}>
        ${isCopied ? 'Copied' : ''}${isRefused ? 'Your browser does not let this page copy.' : ''}
      </span>
    `;
  }
}
