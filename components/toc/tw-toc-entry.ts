import { numberAttribute } from '../core/attributes.js';
import { shared } from '../core/shared.js';

const counter = shared('toc ids', () => ({ given: 0 }));
const readLevel = numberAttribute('tw-toc-entry', 'level', undefined, 0);

export function ensureId(element: Element): string {
  return (element.id ||= `tw-toc-${++counter.given}`);
}

/**
 * @summary Marks a place for a table of contents.
 * @tag tw-toc-entry
 *
 * @slot - Shown in place, and listed if there is no label.
 *
 * @attr {string} label - The text of its line in the table.
 * @attr {number} level - How deep its line is nested. The default is the depth of the list item or heading that it is in.
 * @attr {string} line-class - A class for its line.
 */
export class TwTocEntry extends HTMLElement {
  static readonly observedAttributes = ['level'];

  /** The `level` attribute, as a number. */
  level?: number;

  connectedCallback(): void {
    ensureId(this);
  }

  attributeChangedCallback(_name: string, _old: string | null, value: string | null): void {
    this.level = readLevel(value);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-toc-entry': TwTocEntry;
  }
}
