import { html, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { messageOf } from '../../models/input.js';
import { kitFileFor, type FormatName } from './publishing/formats.js';
import { starter } from './publishing/starters.js';
import { twineFile, type StorySource } from './publishing/twine-file.js';
import { loadAsset } from './assets.js';
import { download } from './support/download.js';
import { GalleryElement } from './support/gallery-element.js';
import { icon } from './support/icons.js';

/** Downloads a story for Twine to import, and says what to do with it. */
@customElement('gallery-twine-button')
export class GalleryTwineButton extends GalleryElement {
  /** Gives the story. Without it, `story` names one. */
  @property({ attribute: false }) source?: () => StorySource;
  /** `demo`, or the format of a blank story. */
  @property() story: FormatName | 'demo' = 'SugarCube';
  @property() label = 'Open in Twine';

  @state() private saved = '';
  @state() private problem = '';

  async #download(): Promise<void> {
    this.saved = this.problem = '';
    try {
      const source =
        this.source?.() ?? (this.story === 'demo' ? await loadAsset('demo') : starter(this.story));
      const [kit, pictures] = await Promise.all([
        loadAsset(`kit/${kitFileFor(source.format)}`),
        loadAsset('pictures'),
      ]);
      const file = twineFile(source, kit, pictures);
      download(file.name, file.html, 'text/html');
      this.saved = file.name;
    } catch (error) {
      this.problem = `This cannot be downloaded. ${messageOf(error)}`;
    }
  }

  protected override render(): TemplateResult {
    const advice = html`In Twine, choose <strong>Library → Import</strong> and pick ${this.saved} from your
      downloads.`;
    return html`
      <button name="twine" @click=${() => this.#download()}>${icon('download')}${this.label}</button>
      <span role="status" class=${this.problem ? 'problem' : this.saved ? 'advice' : 'unseen'}
        >${this.saved ? advice : this.problem || nothing}</span
      >
    `;
  }
}
