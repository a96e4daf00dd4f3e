import { property } from '@lit/reactive-element/decorators/property.js';
import { keywordAttribute, warnOfAttribute } from '../core/attributes.js';
import { createElement, dialogSelector, emit, setAttribute } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { allHeadings, buildLists, findLines, type Line } from './lines.js';
import { tocStyles } from './tw-toc.styles.js';

const say = defineStrings({ contents: 'Contents' });

const selectorAttribute =
  (name: string) =>
  (selector: string | null): string | undefined => {
    if (selector === null || !selector.trim() || CSS.supports(`selector(:is(${selector}))`))
      return selector?.trim();
    warnOfAttribute('tw-toc', name, selector, 'a CSS selector');
  };

/**
 * @summary A table of contents for one passage or page, which follows it as it changes.
 * @tag tw-toc
 *
 * @fires {CustomEvent} tw-navigate - The player chose a line. `detail.target` is its place. Cancel it to stay put.
 */
export class TwToc extends LightElement {
  static override lightStyles = tocStyles;

  /** A selector for what to list. The default is the passage or dialog that it is in, or else the page. */
  @property({ converter: selectorAttribute('for') }) for?: string;

  /** A selector for the headings to list beside the entries. The default is all; empty means none. */
  @property({ converter: selectorAttribute('headings') }) headings?: string;

  /** Where the chosen place is scrolled to: `top` or `bottom`. */
  @property({ converter: keywordAttribute('tw-toc', 'align', ['top', 'bottom']) }) align: 'top' | 'bottom' =
    'top';

  /** Its name for screen readers. */
  @property() label?: string;

  /** @internal Without `headings`, headings are listed only if there are no entries. */
  prefersEntries = false;

  /** @internal What to list from outside any passage. */
  fallbackScope = 'body';

  /** @internal */
  readonly nav = createElement('nav');

  #lines: Line[] = [];
  #changes?: MutationObserver;
  /** The line last chosen, which stays current until the page moves on. It may be too low to reach the top. */
  #chosen?: { target: Element; top: number };

  readonly #onScroll = (): void => this.#markCurrent();

  override connectedCallback(): void {
    super.connectedCallback();
    this.nav.onclick = (event) => this.#navigate(event);
    window.addEventListener('scroll', this.#onScroll, { capture: true, passive: true });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener('scroll', this.#onScroll, true);
    this.#changes?.disconnect();
  }

  protected override updated(): void {
    if (!this.isConnected) return;
    if (this.nav.parentNode !== this) this.replaceChildren(this.nav);
    setAttribute(this.nav, 'aria-label', this.label ?? say('contents'));
    const scope = this.#findScope();
    this.#list(scope);
    this.#changes ??= new MutationObserver(() => this.requestUpdate());
    this.#changes.disconnect();
    // What `for` names may come and go, so then the whole page is watched.
    this.#changes.observe(this.for || !scope ? this.getRootNode() : scope, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['label', 'level'],
    });
  }

  #findScope(): Element | null {
    const root = this.getRootNode() as Document;
    if (this.for) return root.querySelector(this.for);
    const enclosing = this.closest(`.passage,tw-passage,${dialogSelector}`) ?? this.closest('article');
    // A dialog's own title is no part of what it shows.
    return (
      (enclosing?.matches(dialogSelector)
        ? [...enclosing.children].find((child) => child !== this && child.contains(this))
        : null) ??
      enclosing ??
      document.querySelector(this.fallbackScope)
    );
  }

  #list(scope: Element | null): void {
    const headings =
      this.headings ?? (this.prefersEntries && scope?.querySelector('tw-toc-entry') ? '' : allHeadings);
    const lines = scope ? findLines(scope, headings) : [];
    const isSame = (line: Line, index: number): boolean =>
      Object.entries(line).every(([key, value]) => this.#lines[index]![key as keyof Line] === value);
    this.nav.hidden = !lines.length;
    if (lines.length === this.#lines.length && lines.every(isSame)) return;
    this.#lines = lines;
    this.nav.replaceChildren(buildLists(lines));
    this.#markCurrent();
  }

  #navigate(event: MouseEvent): void {
    const index = [...this.nav.querySelectorAll('a')].indexOf(event.target as HTMLAnchorElement);
    const target = this.#lines[index]?.target;
    if (!target) return;
    event.preventDefault();
    if (!emit(this, 'tw-navigate', { target }, true)) return;
    for (let parent = target.parentElement; parent; parent = parent.parentElement)
      if (parent instanceof HTMLDetailsElement) parent.open = true;
    if (!target.hasAttribute('tabindex')) target.tabIndex = -1;
    target.focus({ preventScroll: true });
    target.scrollIntoView(this.align === 'top');
    this.#chosen = { target, top: target.getBoundingClientRect().top };
    this.#markCurrent();
  }

  #markCurrent(): void {
    // At the foot of the page, a short last section can rise no further.
    const isAtFoot = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const readingLine = isAtFoot ? innerHeight : innerHeight / 4;
    let current = this.#lines[0]?.target as Element | undefined;
    for (const { target } of this.#lines)
      if (
        target.offsetParent &&
        !target.closest('details:not([open]) > :not(summary)') &&
        target.getBoundingClientRect().top <= readingLine
      )
        current = target;
    if (this.#chosen && this.#chosen.target.getBoundingClientRect().top === this.#chosen.top)
      current = this.#chosen.target;
    this.nav
      .querySelectorAll('a')
      .forEach((link, index) =>
        setAttribute(link, 'aria-current', this.#lines[index]!.target === current ? 'true' : null),
      );
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-toc': TwToc;
  }
}
