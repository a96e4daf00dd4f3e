import { html, nothing, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import '../example/gallery-frame.js';
import '../gallery-copy-button.js';
import { GalleryElement, valueOf } from '../support/gallery-element.js';
import { highlight } from '../support/highlight.js';
import { messageOf } from '../../../models/input.js';
import './gallery-area-list.js';
import './gallery-map-canvas.js';
import { MapDraft, sampleMap } from './map-draft.js';
import { loadPicture, openPicture, type Picture } from './open-picture.js';
import { readAreaTags } from './read-area-tags.js';
import { toHtml, toMacro, toTrialStory, unlinkable } from './write-map.js';

const outputs = { macro: 'SugarCube', links: 'HTML with links', html: 'Plain HTML', trial: 'Try it' };

@customElement('gallery-map-editor')
export class GalleryMapEditor extends GalleryElement {
  @state() private picture?: Picture;
  @state() private output: keyof typeof outputs = 'macro';
  @state() private pictureProblem = '';
  @state() private pasteReport?: { text: string; isProblem: boolean };

  @query('textarea') private pasted!: HTMLTextAreaElement;

  readonly #draft = new MapDraft(this);

  protected override firstUpdated(): void {
    const { address } = this.#draft.map;
    loadPicture(sampleMap.address).then(
      (picture) => {
        this.picture ??= picture;
        if (address !== sampleMap.address)
          this.pictureProblem = `Your areas were kept, but pictures are not stored. Open ${address} again.`;
      },
      (error) => (this.pictureProblem = messageOf(error)),
    );
  }

  async #open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      const picture = await openPicture(file);
      if (this.picture) URL.revokeObjectURL(this.picture.url);
      this.picture = picture;
      this.pictureProblem = '';
      this.#draft.update({
        pictureSize: picture.isUnsized ? `${picture.width} ${picture.height}` : undefined,
      });
      const { address, description } = this.#draft.map;
      const isSamePicture = address.split('/').at(-1) === file.name && description !== sampleMap.description;
      if (!isSamePicture)
        this.#draft.update({ address: file.name, description: file.name.replace(/\.\w+$/, '') });
    } catch (error) {
      this.pictureProblem = messageOf(error);
    }
  }

  #onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void this.#open(event.dataTransfer.files[0]);
  }

  #readPasted(picture: Picture): void {
    try {
      const areas = readAreaTags(this.pasted.value, picture);
      this.#draft.add(areas);
      this.pasted.value = '';
      this.pasteReport = {
        text: `Added ${areas.length} ${areas.length === 1 ? 'area' : 'areas'}.`,
        isProblem: false,
      };
    } catch (error) {
      this.pasteReport = { text: `Nothing was added. ${messageOf(error)}`, isProblem: true };
    }
  }

  #renderPaste(picture: Picture): TemplateResult {
    return html`<details>
      <summary>Paste areas from another tool</summary>
      <label class="field"
        >HTML with &lt;area&gt; tags<textarea rows="4" spellcheck="false"></textarea>
      </label>
      <p><button name="read" @click=${() => this.#readPasted(picture)}>Add these areas</button></p>
      <p role="status" class=${this.pasteReport?.isProblem ? 'problem' : ''}>${this.pasteReport?.text}</p>
    </details>`;
  }

  #renderOutput(picture: Picture): TemplateResult {
    const { map } = this.#draft;
    const isHtml = this.output === 'html' || this.output === 'links';
    const [code, language] = isHtml ? [toHtml(map, this.output === 'links'), 'html'] : [toMacro(map), 'twee'];
    const field = (key: 'address' | 'description', title: string, hint: string): TemplateResult =>
      html`<label class="field"
        >${title}<input
          name=${key}
          autocapitalize="off"
          .value=${map[key]}
          @input=${(event: Event) => this.#draft.update({ [key]: valueOf(event) })}
        /><small>${hint}</small></label
      >`;
    return html`
      <div class="fields">
        ${field('address', "The picture's address", 'Where your story will find it, or the name of an image passage.')}
        ${field('description', 'What it shows', 'For players who cannot see it.')}
      </div>
      <div class="panel output">
        <div class="bar">
          ${(Object.entries(outputs) as [keyof typeof outputs, string][]).map(
            ([output, title]) =>
              html`<button
                name=${output}
                aria-pressed=${output === this.output}
                @click=${() => (this.output = output)}
              >
                ${title}
              </button>`,
          )}
          <span class="caption"></span>
          <gallery-copy-button .text=${code}></gallery-copy-button>
        </div>
        ${
          this.output === 'trial'
            ? html`<gallery-frame
                language="twee"
                label="your map"
                .source=${toTrialStory(map, picture.url)}
              ></gallery-frame>`
            : html`<pre class="code">${unsafeHTML(highlight(code, language))}</pre>`
        }
      </div>
      <p ?hidden=${this.output !== 'html'}>
        Only SugarCube follows <code>data-passage</code>. On a plain page, listen for the event
        <code>tw-activate</code>.
      </p>
      <p ?hidden=${this.output !== 'links'}>
        This works in <a href="other-formats.html">every story format</a>, and Twine's map shows its links.
      </p>
      ${(this.output === 'links' ? unlinkable(map) : []).map(
        (passage) =>
          html`<p class="problem">
            No link can hold the name “${passage}”, so only SugarCube will go there. Rename the passage.
          </p>`,
      )}
    `;
  }

  #renderWorkspace(picture: Picture): TemplateResult {
    return html`
      <gallery-map-canvas .draft=${this.#draft} .picture=${picture}></gallery-map-canvas>
      <h2>Areas</h2>
      <gallery-area-list .draft=${this.#draft}></gallery-area-list>
      ${this.#renderPaste(picture)}
      <h2>For your passage</h2>
      ${this.#renderOutput(picture)}
    `;
  }

  protected override render(): TemplateResult {
    const { picture } = this;
    const onDrag = (event: DragEvent): void => this.#onDrag(event);
    return html`<div @dragover=${onDrag} @drop=${onDrag}>
      <p class="actions">
        <label class="button primary">
          Open a picture
          <input
            class="unseen"
            type="file"
            accept="image/*"
            @change=${(event: Event) => this.#open((event.target as HTMLInputElement).files?.[0])}
          />
        </label>
        <small>${picture ? `This one is ${picture.width} × ${picture.height} pixels.` : ''}</small>
      </p>
      <p class="problem" role="alert" ?hidden=${!this.pictureProblem}>${this.pictureProblem}</p>
      ${picture ? this.#renderWorkspace(picture) : nothing}
    </div>`;
  }
}
