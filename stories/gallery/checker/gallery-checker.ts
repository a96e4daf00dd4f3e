import { html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import type { Outcome } from '../../../cli/engine.js';
import { count } from '../../../cli/report.js';
import { messageOf } from '../../../models/input.js';
import { loadAsset } from '../assets.js';
import { GalleryElement } from '../support/gallery-element.js';
import { checkInWorker } from './check-in-worker.js';
import './checker.css';
import './gallery-story-report.js';

@customElement('gallery-checker')
export class GalleryChecker extends GalleryElement {
  @state() private status = '';
  @state() private outcome?: Outcome;
  @state() private isOver = false;

  #running?: AbortController;
  #listening?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    // The whole page takes a drop: the browser would open, and so run, a story that missed the box.
    const { signal } = (this.#listening = new AbortController());
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      document.addEventListener(type, (event) => this.#onDrag(event), { signal });
    }
    // Loaded now, so that checking needs no network. A failure is reported when a check asks again.
    loadAsset('checker').catch(() => {});
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
    this.#running?.abort();
  }

  #onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.isOver = event.type === 'dragover';
    if (event.type === 'drop') void this.#check([...event.dataTransfer.files]);
  }

  #onChoice(input: HTMLInputElement): void {
    void this.#check([...input.files!]);
    // So that the same file can be chosen again once it is mended.
    input.value = '';
  }

  async #check(files: File[]): Promise<void> {
    if (!files.length) return;
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    const subject = files.length === 1 ? files[0]!.name : count(files.length, 'file');
    this.outcome = undefined;
    this.status = `Checking ${subject}…`;
    const outcome = await loadAsset('checker')
      .then((asset) => checkInWorker(files, asset, signal))
      .catch((error: unknown): Outcome => ({ refusal: messageOf(error) }));
    this.outcome = outcome;
    this.status =
      'reports' in outcome
        ? `${count(outcome.reports.flatMap(({ findings }) => findings).length, 'finding')} in ${subject}.`
        : '';
  }

  #renderOutcome(outcome: Outcome): TemplateResult {
    if ('refusal' in outcome) return html`<p class="problem" role="alert">${outcome.refusal}</p>`;
    return html`
      ${outcome.remarks.map((remark) => html`<p class="remark">${remark}</p>`)}
      ${outcome.reports.map((report) => html`<gallery-story-report .report=${report}></gallery-story-report>`)}
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <div class="drop-box" ?data-over=${this.isOver}>
        <label class="button primary">
          Choose your story
          <input
            class="unseen"
            type="file"
            multiple
            @change=${(event: Event) => this.#onChoice(event.target as HTMLInputElement)}
          />
        </label>
        <p>
          Or drop it here: a published or archived HTML file, or all your Twee files and scripts together.
        </p>
      </div>
      <p role="status">${this.status}</p>
      ${this.outcome && this.#renderOutcome(this.outcome)}
    `;
  }
}
