import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import './gallery-copy-button.js';
import { loadAsset } from './assets.js';
import { download } from './support/download.js';
import { GalleryElement } from './support/gallery-element.js';
import { icon } from './support/icons.js';
import {
  elementsFile,
  inKilobytes,
  sugarCubeFile,
  type Catalogue,
  type Feature,
  type KitFile,
} from './support/kit-file.js';
import { messageOf } from '../../models/input.js';

/** "Get the kit": turns ticked features into one file. */
@customElement('gallery-kit-picker')
export class GalleryKitPicker extends GalleryElement {
  @property({ type: Object }) catalogue!: Catalogue;

  @state() private isSugarCube = true;
  @state() private ticked: ReadonlySet<string> = new Set();
  @state() private text = '';
  @state() private problem = '';

  get #file(): KitFile | undefined {
    return this.isSugarCube ? sugarCubeFile(this.catalogue, this.ticked) : elementsFile(this.catalogue);
  }

  protected override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has('catalogue')) this.#tickAll();
    if (changed.has('ticked') || changed.has('isSugarCube')) void this.#loadText();
  }

  /** Loaded ahead, because Safari lets a page copy only at the instant of a click. */
  async #loadText(): Promise<void> {
    const file = this.#file;
    this.text = this.problem = '';
    if (!file) return;
    try {
      const parts = await Promise.all(file.parts.map((part) => loadAsset(`kit/${part}`)));
      if (file.name === this.#file?.name) this.text = parts.join('');
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  #tickAll(): void {
    this.ticked = new Set(this.catalogue.features.map(({ name }) => name));
  }

  #toggle(name: string): void {
    const ticked = new Set(this.ticked);
    if (!ticked.delete(name)) ticked.add(name);
    this.ticked = ticked;
  }

  #renderFormat(isSugarCube: boolean, title: string, summary: string): TemplateResult {
    return html`<label class="choice">
      <input
        type="radio"
        name="format"
        value=${isSugarCube ? 'sugarcube' : 'other'}
        .checked=${this.isSugarCube === isSugarCube}
        @change=${() => (this.isSugarCube = isSugarCube)}
      />
      <strong>${title}</strong> <span>${summary}</span>
    </label>`;
  }

  #renderFeature({ name, title, summary, bytes }: Feature): TemplateResult {
    return html`<label class="choice">
      <input
        type="checkbox"
        value=${name}
        .checked=${this.ticked.has(name)}
        @change=${() => this.#toggle(name)}
      />
      <strong>${title} <small>${inKilobytes(bytes)}</small></strong> <span>${summary}</span>
    </label>`;
  }

  protected override render(): TemplateResult {
    const file = this.#file;
    return html`
      <fieldset>
        <legend>Your story format</legend>
        <div class="choices">
          ${this.#renderFormat(true, 'SugarCube', 'macros and HTML tags')}
          ${this.#renderFormat(false, 'Another format', 'HTML tags for Harlowe, Chapbook or Snowman')}
        </div>
      </fieldset>
      <fieldset ?hidden=${!this.isSugarCube}>
        <legend>Features</legend>
        <div class="choices">${this.catalogue.features.map((feature) => this.#renderFeature(feature))}</div>
        <p class="actions">
          <button @click=${() => this.#tickAll()}>Tick all</button>
          <button @click=${() => (this.ticked = new Set())}>Tick none</button>
        </p>
      </fieldset>
      <div class="panel kit-file">
        <p role="status">
          ${file ? html`<strong>${inKilobytes(file.bytes)}.</strong> ${file.reason}` : 'Tick at least one feature.'}
        </p>
        <tw-meter
          aria-label="Size beside the whole kit"
          .value=${file?.bytes ?? 0}
          .max=${this.catalogue.wholeBytes}
        ></tw-meter>
        <div class="actions">
          <gallery-copy-button primary label="Copy the kit" .text=${this.text}></gallery-copy-button>
          <button
            ?disabled=${!this.text}
            @click=${() => file && download(file.name, this.text, 'text/javascript')}
          >
            ${icon('download')}Download
          </button>
          ${this.isSugarCube ? nothing : html`<a href="other-formats.html">How to use the tags</a>`}
        </div>
        <p class="problem" role="alert" ?hidden=${!this.problem}>${this.problem}</p>
      </div>
    `;
  }
}
