import { announce } from '../core/announce.js';
import { clickOnKey, createElement } from '../core/dom.js';
import { readItem } from '../core/items.js';
import { dialogFocusStyles } from '../core/dialog-focus.styles.js';
import { addLightStyles } from '../core/light-styles.js';
import { reconcile } from '../core/reconcile.js';
import { defineStrings } from '../core/strings.js';
import { lookOf } from '../core/value-looks.js';
import { stackStyles } from './stack-rows.styles.js';

const say = defineStrings({ listFilter: 'Filter', listActed: '{action}. {count} left.' });

export type StackAction = 'inspect' | 'use' | 'drop' | 'stack' | 'all';

/** One row: an id, its count, and which of the list's links it can have. */
export interface Stack extends Partial<Record<StackAction, unknown>> {
  id: string;
  count: number;
}

/** Which parts a list has, how they are worded, and what its links do. */
export interface StackOptions {
  links: Partial<Record<StackAction, unknown>>;
  hasFilter: boolean;
  drawAction(action: StackAction): Node;
  drawCount(count: number): Node;
  drawEmpty(): Node;
  /** The `all` link has no id. */
  onAction(action: StackAction, id?: string): void;
}

/** `drawn` says what each cell shows, so that only those that change are replaced. */
type Row = HTMLElement & { value: unknown; drawn: unknown[] };

const columns = ['inspect', 'count', 'use', 'drop', 'stack'] as const;

function createRow(value: unknown, className = ''): Row {
  const row = createElement('li', { class: `${className}simple-inventory-listing` });
  // Defined, because assigning would set the number that an `<li>` has by that name.
  return Object.assign(Object.defineProperty(row, 'value', { value }), { drawn: [] });
}

const createSpacer = (room?: string | null): HTMLElement =>
  createElement('span', { class: 'spacer', 'data-room': room ?? undefined });

/** A list of names and counts, with links. The class names are Simple Inventory 3's. */
export class StackRows {
  readonly element = createElement('div', { class: 'simple-inventory-wrapper tw-stacks' });
  readonly #list = createElement('ul', { class: 'simple-inventory-list', role: 'list' });
  readonly #filter = createElement('input', { type: 'text' });
  readonly #options: StackOptions;
  #rows: Row[] = [];
  /** The row that follows the stacks: the `all` link, or the message of an empty list. */
  #lastRow?: Row;

  constructor(options: StackOptions) {
    const { element } = this;
    const { use, drop, stack } = (this.#options = options).links;
    if (options.hasFilter) {
      this.#filter.placeholder = say('listFilter');
      this.#filter.setAttribute('aria-label', say('listFilter'));
      this.#filter.oninput = () => this.#rows.forEach((row) => this.#applyFilter(row));
      element.append(createElement('div', { class: 'simple-inventory-filter' }, this.#filter));
    }
    element.classList.toggle('tw-stacks-crowded', !!(drop && (use || stack)));
    element.append(this.#list);
    addLightStyles(element, stackStyles);
    addLightStyles(element, dialogFocusStyles);
  }

  show(stacks: readonly Stack[]): void {
    const focused = document.activeElement!;
    const focusedRow = this.#list.contains(focused) ? (focused.closest('li') as Row | null) : null;
    const place = this.#rows.indexOf(focusedRow!);
    const column = [...(focusedRow?.children ?? [])].indexOf(focused);

    if (stacks.length !== this.#rows.length || stacks.some(({ id }, at) => id !== this.#rows[at]!.value))
      this.#rows = reconcile(
        this.#list,
        this.#rows,
        stacks.map(({ id }) => id),
        (id) => createRow(id),
      );
    stacks.forEach((stack, at) => this.#fill(this.#rows[at]!, stack));
    this.#showLastRow(stacks);
    if (focusedRow && !focused.isConnected) this.#focusNear(place < 0 ? stacks.length : place, column);
  }

  /** What a link is called: its action, then its item. */
  nameOf(action: StackAction, id?: string): string {
    return `${this.#options.drawAction(action).textContent} ${readItem(id).name}`.trim();
  }

  /** Tells screen readers what a link has done, and how many are left. */
  announce(action: StackAction, id: string | undefined, count: number): void {
    announce(say('listActed', { action: this.nameOf(action, id), count: count < Infinity ? count : '∞' }));
  }

  #fill(row: Row, stack: Stack): void {
    const { id, count } = stack;
    const { name } = readItem(id);
    if (row.drawn[columns.length] !== name) {
      row.drawn = [];
      row.drawn[columns.length] = row.dataset.keyword = name;
      row.dataset.itemId = id.toLowerCase().replace(/\s+/g, '-');
      this.#applyFilter(row);
    }
    columns.forEach((column, at) => {
      const shown = column === 'count' ? count : !!(this.#options.links[column] && stack[column]);
      if (row.drawn[at] === shown) return;
      row.drawn[at] = shown;
      const cell = this.#createCell(column, stack, !!shown);
      if (row.children[at]) row.children[at].replaceWith(cell);
      else row.append(cell);
    });
  }

  #createCell(column: (typeof columns)[number], { id, count }: Stack, hasLink: boolean): HTMLElement {
    const options = this.#options;
    if (column === 'count')
      return createElement(
        'span',
        { class: `item-count ${count > 1 ? 'multi' : 'single'}` },
        options.drawCount(count),
      );
    if (hasLink) return this.#createLink(column, id);
    if (column === 'inspect') return createElement('span', { class: 'item-name' }, lookOf(id, true));
    return createSpacer(options.links[column] ? options.drawAction(column).textContent : null);
  }

  #createLink(action: StackAction, id?: string): HTMLElement {
    const link = createElement(
      'a',
      {
        class: `${action}-link${action === 'stack' || action === 'all' ? ' drop-link' : ''}`,
        role: 'button',
        tabindex: 0,
        'aria-label': this.nameOf(action, id),
        'aria-haspopup': action === 'inspect' ? 'dialog' : undefined,
      },
      action === 'inspect' ? lookOf(id, true) : this.#options.drawAction(action),
    );
    link.onkeydown = clickOnKey;
    link.onclick = () => this.#options.onAction(action, id);
    return link;
  }

  #showLastRow(stacks: readonly Stack[]): void {
    const options = this.#options;
    const hasAll = options.links.all && stacks.some(({ drop }) => drop);
    const kind = stacks.length ? hasAll && 'all' : 'empty';
    if (this.#lastRow?.value !== kind) {
      this.#lastRow?.remove();
      this.#lastRow = kind ? createRow(kind, hasAll ? 'all-listing ' : '') : undefined;
      this.#lastRow?.append(
        ...(hasAll
          ? [...columns.slice(1).map(() => createSpacer()), this.#createLink('all')]
          : [createElement('span', {}, options.drawEmpty())]),
      );
    }
    if (this.#lastRow && this.#list.lastChild !== this.#lastRow) this.#list.append(this.#lastRow);
  }

  /** Not by `hidden`, which a story's own `display: grid` would undo. */
  #applyFilter(row: Row): void {
    const start = this.#filter.value.trim().toLowerCase();
    if (start || row.style.display)
      row.style.display = row.dataset.keyword!.toLowerCase().startsWith(start) ? '' : 'none';
  }

  /** The next link in that column, else the previous, else the nearest of any kind, else the list. */
  #focusNear(place: number, column: number): void {
    const rows = [...this.#rows.slice(place), ...this.#rows.slice(0, place).reverse()];
    for (const selector of [`:scope > a:nth-child(${column + 1})`, 'a'])
      for (const row of rows) {
        const link = !row.style.display && row.querySelector<HTMLElement>(selector);
        if (link) return link.focus({ preventScroll: true });
      }
    Object.assign(this.#list, { tabIndex: -1 }).focus({ preventScroll: true });
  }
}
