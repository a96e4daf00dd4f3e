import { html, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { GalleryElement, valueOf } from '../support/gallery-element.js';
import { highlight } from '../support/highlight.js';

/** A see-through text box over a coloured copy of its text, so typing works as it does anywhere on a phone. */
@customElement('gallery-code-editor')
export class GalleryCodeEditor extends GalleryElement {
  @property() language = '';
  @property() label = '';
  @property({ attribute: false }) value = '';

  protected override render(): TemplateResult {
    // The added line end gives an empty last line its height.
    const coloured = unsafeHTML(highlight(`${this.value}\n`, this.language));
    return html`
      <pre class="code" aria-hidden="true">${coloured}</pre>
      <textarea
        class="code"
        aria-label=${this.label}
        rows="1"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        autocorrect="off"
        .value=${live(this.value)}
        @input=${(event: Event) => (this.value = valueOf(event))}
      ></textarea>
    `;
  }
}
