import { html, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { GalleryElement, valueOf } from '../support/gallery-element.js';
import { icon } from '../support/icons.js';
import { messageOf } from '../../../models/input.js';
import { kindOf, nameOf, readCoords, type Area } from './area.js';
import type { MapDraft } from './map-draft.js';

/** A row of fields for each area. */
@customElement('gallery-area-list')
export class GalleryAreaList extends GalleryElement {
  /** It changes in place, so every render of the editor counts as a change. */
  @property({ attribute: false, hasChanged: () => true }) draft!: MapDraft;

  /** Typed coordinates that cannot be used. They stay in their field until the area gets others. */
  @state() private mistake?: { coords: number[]; typed: string; message: string };

  #setCoords({ coords }: Area, index: number, typed: string): void {
    try {
      this.draft.change(index, { coords: readCoords(typed) });
    } catch (error) {
      this.mistake = { coords, typed, message: `Not changed: ${messageOf(error)}` };
    }
  }

  #moveUp(index: number): void {
    this.draft.moveUp(index);
    // The first row's button is disabled, and cannot hold the focus.
    this.#focusButton(index - 1, index > 1 ? 'up' : 'remove');
  }

  #remove(index: number): void {
    if (index === this.draft.map.areas.length - 1) this.#focusButton(index - 1, 'remove');
    this.draft.remove(index);
  }

  #focusButton(row: number, name: string): void {
    this.querySelectorAll<HTMLElement>(`[name="${name}"]`)[row]?.focus();
  }

  #renderRow(area: Area, index: number): TemplateResult {
    const { draft } = this;
    const name = nameOf(area, index);
    const mistake = this.mistake?.coords === area.coords ? this.mistake : undefined;
    const field = (key: 'label' | 'passage', title: string, placeholder: string): TemplateResult =>
      html`<label class="field"
        >${title}<input
          name=${key}
          placeholder=${placeholder}
          .value=${area[key]}
          @input=${(event: Event) => draft.change(index, { [key]: valueOf(event) }, key)}
      /></label>`;
    return html`<li class=${index === draft.selected ? 'selected' : ''} @focusin=${() => draft.select(index)}>
      ${icon(kindOf(area.coords))} ${field('label', 'Name', name)}
      ${field('passage', 'Goes to passage', 'Nowhere')}
      <label class="field"
        >Coordinates<input
          name="coords"
          aria-invalid=${!!mistake}
          .value=${mistake?.typed ?? area.coords.join()}
          @change=${(event: Event) => this.#setCoords(area, index, valueOf(event))}
      /></label>
      <span class="row-buttons">
        <button
          name="up"
          class="quiet"
          title="Move up"
          aria-label="Move ${name} up"
          ?disabled=${!index}
          @click=${() => this.#moveUp(index)}
        >
          ${icon('up')}
        </button>
        <button
          name="remove"
          class="quiet"
          title="Remove"
          aria-label="Remove ${name}"
          @click=${() => this.#remove(index)}
        >
          ${icon('close')}
        </button>
      </span>
      <p class="problem" role="alert" ?hidden=${!mistake}>${mistake?.message}</p>
    </li>`;
  }

  protected override render(): TemplateResult {
    const { areas } = this.draft.map;
    if (!areas.length) return html`<p>None yet. Draw one on the picture.</p>`;
    return html`
      <ol>
        ${areas.map((area, index) => this.#renderRow(area, index))}
      </ol>
      <p class="actions">
        <button name="clear" @click=${() => this.draft.clear()}>Remove all</button>
        <small>Where areas overlap, the one higher in this list wins.</small>
      </p>
    `;
  }
}
