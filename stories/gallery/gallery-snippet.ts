import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import './gallery-copy-button.js';
import { GalleryElement } from './support/gallery-element.js';

/** Adds a caption and a copy button to the block of code inside it. */
@customElement('gallery-snippet')
export class GallerySnippet extends GalleryElement {
  @property() caption = '';

  protected override createRenderRoot(): HTMLElement {
    this.renderOptions.renderBefore = this.firstChild;
    return this;
  }

  protected override render(): TemplateResult {
    return html`<div class="bar">
      <span class="caption">${this.caption}</span>
      <gallery-copy-button .text=${this.querySelector('pre')?.textContent ?? ''}></gallery-copy-button>
    </div>`;
  }
}
