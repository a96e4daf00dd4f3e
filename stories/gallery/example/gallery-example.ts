import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import '../gallery-copy-button.js';
import '../gallery-twine-button.js';
import type { FormatName } from '../publishing/formats.js';
import type { StorySource } from '../publishing/twine-file.js';
import { GalleryElement, valueOf } from '../support/gallery-element.js';
import { icon } from '../support/icons.js';
import { describeValue } from './describe-value.js';
import type { Language } from './frame-pages.js';
import './gallery-attribute-controls.js';
import './gallery-code-editor.js';
import './gallery-frame.js';
import type { GalleryFrame, HeardEvent } from './gallery-frame.js';
import { htmlAsStory } from './html-as-story.js';

const eventsKept = 8;

/** Turns the block of code inside it into an example that runs, and that can be edited and watched. */
@customElement('gallery-example')
export class GalleryExample extends GalleryElement {
  @property() language: Language = 'twee';
  @property() format: FormatName = 'SugarCube';
  @property() label = '';
  /** What the story is called in Twine. */
  @property({ attribute: 'story-title' }) storyTitle = 'Example';
  /** Hides the code until it is asked for. */
  @property({ type: Boolean }) folded = false;

  @state() private typed = '';
  @state() private events: HeardEvent[] = [];
  @state() private isUnfolded = false;
  @state() private isNarrow = false;
  @state() private isWatching = false;
  @state() private showsControls = false;

  @query('gallery-frame') private frame?: GalleryFrame;

  #original = '';

  protected override createRenderRoot(): HTMLElement {
    this.#original = this.typed = this.textContent;
    this.replaceChildren();
    return this;
  }

  async #reset(): Promise<void> {
    this.typed = this.#original;
    await this.updateComplete;
    await this.frame?.updateComplete;
    await this.frame?.restart();
  }

  readonly #asStory = (): StorySource =>
    this.language === 'twee'
      ? { title: this.storyTitle, format: this.format, twee: this.typed }
      : { title: this.storyTitle, format: 'Harlowe', twee: htmlAsStory(this.typed) };

  #renderBar(): TemplateResult {
    const toggle = (text: string, picture: TemplateResult, isOn: boolean, flip: () => void): TemplateResult =>
      html`<button name=${text.toLowerCase()} aria-pressed=${isOn} @click=${flip}>${picture}${text}</button>`;
    const caption = this.language === 'twee' ? this.format : 'HTML';
    return html`<div class="bar">
      <span class="caption"
        >${caption}${this.folded && !this.isUnfolded ? '' : html`<span> · edit it below</span>`}</span
      >
      ${this.folded ? toggle('Source', icon('code'), this.isUnfolded, () => (this.isUnfolded = !this.isUnfolded)) : nothing}
      ${this.language === 'html' ? toggle('Attributes', icon('sliders'), this.showsControls, () => (this.showsControls = !this.showsControls)) : nothing}
      ${toggle('Watch', icon('watch'), this.isWatching, () => (this.isWatching = !this.isWatching))}
      ${toggle('Narrow', icon('narrow'), this.isNarrow, () => (this.isNarrow = !this.isNarrow))}
      <button name="reset" @click=${() => this.#reset()}>${icon('reset')}Reset</button>
      <gallery-copy-button .text=${this.typed}></gallery-copy-button>
      <gallery-twine-button .source=${this.#asStory}></gallery-twine-button>
    </div>`;
  }

  #renderWatch(): TemplateResult {
    const column = (name: string, title: string, rows: string[][]): TemplateResult =>
      html`<div class=${name}>
        <strong>${title}</strong>
        ${
          rows.length
            ? html`<ul>
                ${rows.map(([key, value]) => html`<li><b>${key}</b> ${value}</li>`)}
              </ul>`
            : html`<p>None yet.</p>`
        }
      </div>`;
    const variables = (this.frame?.readVariables() ?? []).map(([name, value]) => [
      name,
      describeValue(value),
    ]);
    const events = this.events.map(({ type, detail }) => [type, detail]);
    return html`<div class="watch">
      ${column('variables', 'Variables', variables)} ${column('events', 'Events, newest first', events)}
    </div>`;
  }

  protected override render(): TemplateResult {
    const controls = html`<gallery-attribute-controls
      .source=${this.typed}
      @source-change=${({ detail }: CustomEvent<string>) => (this.typed = detail)}
    ></gallery-attribute-controls>`;
    const editor = html`<gallery-code-editor
      language=${this.language}
      label="Source of ${this.label}"
      .value=${this.typed}
      @input=${(event: Event) => (this.typed = valueOf(event))}
    ></gallery-code-editor>`;
    return html`
      <gallery-frame
        language=${this.language}
        format=${this.format}
        label=${this.label}
        class=${this.isNarrow ? 'narrow' : ''}
        .source=${this.typed}
        @frame-start=${() => (this.events = [])}
        @frame-event=${({ detail }: CustomEvent<HeardEvent>) => (this.events = [detail, ...this.events].slice(0, eventsKept))}
        @frame-change=${() => this.isWatching && this.requestUpdate()}
      ></gallery-frame>
      ${this.#renderBar()} ${this.showsControls ? controls : nothing}
      ${this.isWatching ? this.#renderWatch() : nothing} ${this.folded && !this.isUnfolded ? nothing : editor}
    `;
  }
}
