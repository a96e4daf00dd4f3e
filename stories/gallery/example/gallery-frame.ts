import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Store } from '../../../components/core/host.js';
import { loadAsset } from '../assets.js';
import type { FormatName } from '../publishing/formats.js';
import { GalleryElement } from '../support/gallery-element.js';
import { messageOf } from '../../../models/input.js';
import { describeValue } from './describe-value.js';
import { framePage, type Language } from './frame-pages.js';
import { createMemoryStorage } from './memory-storage.js';
import { createPlainStore } from './plain-store.js';

export interface HeardEvent {
  type: string;
  detail: string;
}

interface OpenedStory {
  State: { variables: object; passage: string };
  jQuery: JQueryStatic;
}

/** These go through jQuery, where `addEventListener` cannot hear them. */
const macroEvents = `:forbiddendrop :badcondition :nospace :wrongtype removal :inventory-init :inventory-update
  :meter-animation-start :meter-animation-complete`;

/** What Harlowe and Chapbook keep among the author's variables. */
const formatsOwnVariable = /^(TwineScript_|(config|trail|sound)$)/;

/** A page that sizes itself by the frame would otherwise grow for ever. */
const tallest = 1600;

/** How long the source must rest before it is run again. */
const typingPause = 400;

const windowOf = (event: Event): Window & typeof globalThis =>
  (event.target as HTMLIFrameElement).contentWindow as Window & typeof globalThis;

/**
 * Runs Twee in a real story format, or HTML on a plain page, once it is near the screen.
 *
 * @fires frame-start - A run is beginning.
 * @fires frame-event - Something in the example fired an event; `detail` is a `HeardEvent`.
 * @fires frame-change - Its variables may have changed.
 */
@customElement('gallery-frame')
export class GalleryFrame extends GalleryElement {
  @property() language: Language = 'twee';
  @property() format: FormatName = 'SugarCube';
  @property() label = '';
  @property({ attribute: false }) source = '';

  @state() private isNear = false;
  @state() private run?: { page: string; events: string[] };
  @state() private problems: string[] = [];

  /** The name and value of each variable of the running example. */
  readVariables = (): [string, unknown][] => [];

  #runs = 0;
  #timer?: number;
  readonly #nearness = new IntersectionObserver(
    (entries) => (this.isNear ||= entries.some((entry) => entry.isIntersecting)),
    { rootMargin: '500px' },
  );

  readonly #matchTheme = (): void => {
    const root = this.querySelector('iframe')?.contentDocument?.documentElement;
    if (root && this.language === 'html')
      root.style.colorScheme = document.documentElement.dataset.theme ?? '';
  };

  override connectedCallback(): void {
    super.connectedCallback();
    this.#nearness.observe(this);
    document.addEventListener('gallery-theme', this.#matchTheme);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#nearness.disconnect();
    document.removeEventListener('gallery-theme', this.#matchTheme);
  }

  async restart(): Promise<void> {
    clearTimeout(this.#timer);
    const number = ++this.#runs;
    try {
      const [page, { events }] = await Promise.all([
        framePage(this.language, this.source, this.format),
        loadAsset('elements'),
      ]);
      if (number !== this.#runs) return;
      this.problems = [];
      this.run = { page, events };
    } catch (error) {
      if (number === this.#runs) this.problems = [`This cannot be run. ${messageOf(error)}`];
    }
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isNear) return;
    if (changed.has('isNear')) void this.restart();
    else if (changed.has('source')) {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => void this.restart(), typingPause);
    }
  }

  #emit(type: string, detail?: HeardEvent): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  #report(problem: string): void {
    if (!this.problems.includes(problem)) this.problems = [...this.problems, problem];
  }

  #onPageOpen(event: Event): void {
    const frame = windowOf(event);
    for (const name of ['localStorage', 'sessionStorage'])
      Object.defineProperty(frame, name, { value: createMemoryStorage() });
    // SugarCube reports broken JavaScript with alerts, which would interrupt every few keystrokes.
    frame.alert = (message) => this.#report(String(message).split(/\s*Stack Trace:/)[0]!);
    frame.console.warn = (...parts) => this.#report(parts.join(' '));
    if (this.language === 'html' || this.format !== 'SugarCube')
      frame.addEventListener('error', ({ message }) => this.#report(message));
    for (const type of this.run?.events ?? []) {
      const hear = ({ detail }: CustomEvent<unknown>): void =>
        this.#emit('frame-event', { type, detail: detail == null ? '' : describeValue(detail) });
      frame.addEventListener(type, hear as EventListener, true);
    }
    const noteChange = (): void => void setTimeout(() => this.#emit('frame-change'));
    for (const type of ['click', 'change', 'keyup', 'pointerup'])
      frame.addEventListener(type, noteChange, true);
    new MutationObserver(noteChange).observe(frame.document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    frame.addEventListener('DOMContentLoaded', () => this.#followHeight(frame));
    this.#matchTheme();
    this.#emit('frame-start');
  }

  #followHeight(frame: Window & typeof globalThis): void {
    const { body, documentElement } = frame.document;
    new frame.ResizeObserver(() => {
      // While SugarCube starts, its page is empty. Keeping the last height stops the editor below from jumping.
      if (documentElement.hasAttribute('data-init')) return;
      const height = Math.min(Math.ceil(body.getBoundingClientRect().height), tallest);
      requestAnimationFrame(() => this.style.setProperty('--page-height', `${height}px`));
    }).observe(body);
  }

  #onStoryOpen(event: CustomEvent<OpenedStory>): void {
    const { State, jQuery } = event.detail;
    this.readVariables = () => Object.entries(State.variables).map(([name, value]) => [`$${name}`, value]);
    jQuery(windowOf(event).document)
      .on(':passagestart', () =>
        this.#emit('frame-event', { type: ':passagestart', detail: describeValue(State.passage) }),
      )
      .on(macroEvents, ({ type }) => this.#emit('frame-event', { type, detail: '' }));
  }

  #onFormatOpen({ detail: variables }: CustomEvent<() => object>): void {
    this.readVariables = () => Object.entries(variables()).filter(([name]) => !formatsOwnVariable.test(name));
  }

  #onElementsOpen(event: CustomEvent<{ connect(store: Store): void }>): void {
    const variables = new Map<string, unknown>();
    this.readVariables = () => [...variables];
    event.detail.connect(createPlainStore(this.source, variables));
  }

  protected override render(): TemplateResult {
    // A new frame for each run, since loading another page into the old one would add to the Back button's list.
    const frame = keyed(
      this.run,
      html`<iframe
        title="Result of ${this.label}"
        @page-open=${(event: Event) => this.#onPageOpen(event)}
        @story-open=${(event: CustomEvent<OpenedStory>) => this.#onStoryOpen(event)}
        @format-open=${(event: CustomEvent<() => object>) => this.#onFormatOpen(event)}
        @elements-open=${(event: CustomEvent<{ connect(store: Store): void }>) => this.#onElementsOpen(event)}
        .srcdoc=${this.run?.page ?? ''}
      ></iframe>`,
    );
    return html`
      <div class="stage">${this.run ? frame : nothing}</div>
      <div role="status">${this.problems.map((problem) => html`<p class="problem">${problem}</p>`)}</div>
    `;
  }
}
