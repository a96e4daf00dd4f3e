import { html, type TemplateResult } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { GalleryElement } from './support/gallery-element.js';
import { icon } from './support/icons.js';
import { themeKey } from './support/theme-key.js';

@customElement('gallery-theme-button')
export class GalleryThemeButton extends GalleryElement {
  @state() private isDark = document.documentElement.dataset.theme === 'dark';

  #toggle(): void {
    this.isDark = !this.isDark;
    const theme = this.isDark ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme;
    document.dispatchEvent(new Event('gallery-theme'));
    try {
      localStorage.setItem(themeKey, theme);
    } catch {
      // Where storage is blocked, the choice lasts for this page.
    }
  }

  protected override render(): TemplateResult {
    return html`<button
      class="quiet"
      aria-label="Dark theme"
      title="Light or dark"
      aria-pressed=${this.isDark}
      @click=${() => this.#toggle()}
    >
      ${icon('theme')}
    </button>`;
  }
}
