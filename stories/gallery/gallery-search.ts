import { html, type TemplateResult } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { loadAsset } from './assets.js';
import { GalleryElement, valueOf } from './support/gallery-element.js';
import { icon } from './support/icons.js';
import { messageOf } from '../../models/input.js';
import { SearchIndex, type Match } from './search-index.js';

@customElement('gallery-search')
export class GallerySearch extends GalleryElement {
  @state() private words = '';
  @state() private index?: SearchIndex;
  @state() private problem = '';

  @query('dialog') private dialog!: HTMLDialogElement;

  protected override firstUpdated(): void {
    document.addEventListener('keydown', (event) => {
      const isTyping = (event.target as Element).matches('input, textarea, select');
      const isShortcut = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/' && !isTyping;
      if (!isShortcut) return;
      event.preventDefault();
      void this.#open();
    });
  }

  async #open(): Promise<void> {
    if (!this.dialog.open) this.dialog.showModal();
    this.querySelector('input')?.select();
    try {
      this.index ??= new SearchIndex(await loadAsset('search'));
      this.problem = '';
    } catch (error) {
      this.problem = messageOf(error);
    }
  }

  #onKeyDown(event: KeyboardEvent): void {
    const stops = [...this.dialog.querySelectorAll<HTMLElement>('input, a')];
    const place = stops.indexOf(event.target as HTMLElement);
    if (event.key === 'ArrowDown') stops[place + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[place - 1]?.focus();
    else if (event.key === 'Enter' && place === 0) stops[1]?.click();
    else if (event.key === 'Escape') this.dialog.close();
    else return;
    event.preventDefault();
  }

  #onClick(event: MouseEvent): void {
    // The backdrop counts as the dialog itself.
    if (event.target === this.dialog || (event.target as Element).closest('a, button')) this.dialog.close();
  }

  #status(matches: Match[]): string {
    if (this.problem) return this.problem;
    if (!this.words.trim()) return 'Type a word, a macro or a tag.';
    if (!this.index) return 'Loading…';
    return matches.length ? `${matches.length} found` : `Nothing matches “${this.words.trim()}”.`;
  }

  protected override render(): TemplateResult {
    const matches = this.index?.find(this.words) ?? [];
    return html`
      <button class="search-button" aria-label="Search" @click=${() => this.#open()}>
        ${icon('search')}<span>Search</span><kbd aria-hidden="true">/</kbd>
      </button>
      <dialog
        aria-label="Search"
        @keydown=${(event: KeyboardEvent) => this.#onKeyDown(event)}
        @click=${(event: MouseEvent) => this.#onClick(event)}
      >
        <div class="search-field">
          <input
            type="search"
            aria-label="Search the manual"
            placeholder="Search the manual"
            autocapitalize="off"
            @input=${(event: Event) => (this.words = valueOf(event))}
          />
          <button class="quiet" aria-label="Close">${icon('close')}</button>
        </div>
        <p role="status">${this.#status(matches)}</p>
        <ul>
          ${matches.map(
            ({ href, title, pageTitle, excerpt }) =>
              html`<li>
                <a href=${href}
                  ><strong>${title}</strong> <small>${title === pageTitle ? '' : pageTitle}</small>
                  <span>${excerpt}</span></a
                >
              </li>`,
          )}
        </ul>
      </dialog>
    `;
  }
}
