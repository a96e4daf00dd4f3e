import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { loadAsset, type AttributeControl, type ElementFacts } from '../assets.js';
import { GalleryElement, valueOf } from '../support/gallery-element.js';
import { messageOf } from '../../../models/input.js';
import { findTags, withAttribute, type SourceTag } from './source-tags.js';

/**
 * A control for each attribute of one tag in an example.
 *
 * @fires source-change - `detail` is the example with the attribute changed.
 */
@customElement('gallery-attribute-controls')
export class GalleryAttributeControls extends GalleryElement {
  @property({ attribute: false }) source = '';

  @state() private controls?: ElementFacts['controls'];
  @state() private chosen = 0;
  @state() private notice = 'Loading…';

  protected override firstUpdated(): void {
    loadAsset('elements').then(
      ({ controls }) => (this.controls = controls),
      (error) => (this.notice = messageOf(error)),
    );
  }

  #renderInput(tag: SourceTag, { name, kind, choices = [] }: AttributeControl): TemplateResult {
    const value = tag.attributes.get(name);
    const set = (next: string | boolean): boolean =>
      this.dispatchEvent(
        new CustomEvent('source-change', { detail: withAttribute(this.source, tag, name, next) }),
      );
    if (kind === 'switch')
      return html`<input
        type="checkbox"
        name=${name}
        .checked=${live(value !== undefined)}
        @change=${() => set(value === undefined)}
      />`;
    if (kind === 'choice')
      return html`<select name=${name} @change=${(event: Event) => set(valueOf(event))}>
        ${[...new Set(['', ...choices, value ?? ''])].map(
          (choice) =>
            html`<option value=${choice} .selected=${live(choice === (value ?? ''))}>
              ${choice || '(not set)'}
            </option>`,
        )}
      </select>`;
    return html`<input
      name=${name}
      inputmode=${kind === 'number' ? 'decimal' : 'text'}
      autocapitalize="off"
      .value=${live(value ?? '')}
      @input=${(event: Event) => set(valueOf(event))}
    />`;
  }

  protected override render(): TemplateResult {
    const { controls } = this;
    if (!controls) return html`<p>${this.notice}</p>`;
    const tags = findTags(this.source).filter(({ name }) => controls[name]);
    const tag = tags[this.chosen] ?? tags[0];
    if (!tag) return html`<p>The example has none of the kit's tags.</p>`;
    return html`
      <label class="field whole-row">
        Tag
        <select name="tag" @change=${(event: Event) => (this.chosen = Number(valueOf(event)))}>
          ${tags.map(
            (other, index) =>
              html`<option value=${index} .selected=${other === tag}>
                ${index + 1}. ${other.name} ${other.attributes.get('label')}
              </option>`,
          )}
        </select>
      </label>
      ${controls[tag.name]!.map(
        (control) =>
          html`<label class="field">
            <code>${control.name}</code>${this.#renderInput(tag, control)}<small>${control.hint}</small>
          </label>`,
      )}
    `;
  }
}
