import { isObject } from '../../models/input.js';
import { isUnchanged, takeSnapshot, type Snapshot } from '../../models/snapshot.js';
import { clickOnKey, createElement, setAttribute } from '../core/dom.js';
import { dialogFocusStyles } from '../core/dialog-focus.styles.js';
import { addLightStyles } from '../core/light-styles.js';
import { reconcile } from '../core/reconcile.js';
import { defineStrings } from '../core/strings.js';
import { replaceContent } from '../core/then-tags.js';
import { rowStyles } from './item-rows.styles.js';

const say = defineStrings({ otherCategory: 'Other' });

/** How a list's parts are filled in, and what its links do. */
export interface RowOptions {
  drawItem(value: unknown): Node | string;
  drawAction(): Node | string;
  drawEmpty(): Node | string;
  onAction(value: unknown, index: number): void;
}

type Row = HTMLElement & { value: unknown; drawnFrom: Snapshot };

const categoryOf = (value: unknown): string =>
  String((isObject(value) && value.inventoryCategory) || 'Other');

/** Keeps a line for each value in any element: the item, a space, and a link. The class names are Simple Inventory's. */
export class ItemRows {
  readonly #list: HTMLElement;
  readonly #options: RowOptions;
  #rows: Row[] = [];
  /** The place in the values of what each row shows. */
  #indexes: number[] = [];

  constructor(list: HTMLElement, options: RowOptions) {
    this.#list = list;
    this.#options = options;
    addLightStyles(list, rowStyles);
    addLightStyles(list, dialogFocusStyles);
  }

  show(values: readonly unknown[]): void {
    const list = this.#list;
    const focusedAt = this.#links.indexOf(document.activeElement as HTMLElement);
    const categories = [...new Set(values.map(categoryOf))].sort(
      (a, b) => +(a === 'Other') - +(b === 'Other'),
    );
    const isGrouped = categories.some((category) => category !== 'Other');
    this.#indexes = categories.flatMap((category) =>
      [...values.keys()].filter((index) => categoryOf(values[index]) === category),
    );

    if (!this.#rows.length) replaceContent(list);
    for (const heading of list.querySelectorAll(':scope > * > .inventory-category')) heading.remove();
    // A row whose object has changed no longer stands for it, and so is replaced.
    for (const row of this.#rows) if (!isUnchanged(row.drawnFrom, row.value)) row.value = row;
    const ordered = this.#indexes.map((index) => values[index]);
    this.#rows = reconcile(list, this.#rows, ordered, (value) => this.#createRow(value));
    this.#rows.forEach((row, index) => {
      const category = categoryOf(row.value);
      if (isGrouped && (!index || category !== categoryOf(ordered[index - 1]))) {
        row.prepend(
          createElement(
            'strong',
            { class: 'inventory-category' },
            category === 'Other' ? say('otherCategory') : category,
          ),
        );
      }
      const hasBreak = row.lastChild instanceof HTMLBRElement;
      if (index === values.length - 1 && hasBreak) row.lastChild.remove();
      else if (index < values.length - 1 && !hasBreak) row.append(createElement('br'));
    });
    setAttribute(list, 'role', values.length ? 'list' : null);
    if (!values.length) list.append(this.#options.drawEmpty());
    if (focusedAt >= 0 && !list.contains(document.activeElement)) this.#focus(focusedAt);
  }

  get #links(): HTMLElement[] {
    return [...this.#list.querySelectorAll<HTMLElement>('.drop-link')];
  }

  /** The link at that place, else the last, else the list itself. */
  #focus(place: number): void {
    const links = this.#links;
    (links[place] ?? links.at(-1) ?? Object.assign(this.#list, { tabIndex: -1 })).focus({
      preventScroll: true,
    });
  }

  #createRow(value: unknown): Row {
    const options = this.#options;
    const id = `simple-inv-${Math.random().toString(36).slice(2)}`;
    const row = Object.assign(
      createElement(
        'span',
        { class: 'simple-inv link-listing', role: 'listitem', id },
        options.drawItem(value),
      ),
      { value, drawnFrom: takeSnapshot(value) },
    );
    const link = createElement(
      'a',
      { class: 'simple-inv drop-link', role: 'button', tabindex: 0 },
      options.drawAction(),
    );
    link.setAttribute(
      'aria-label',
      `${link.textContent} ${row.textContent || (row.querySelector('img')?.alt ?? '')}`,
    );
    link.onkeydown = clickOnKey;
    link.onclick = () => {
      const place = this.#rows.indexOf(row);
      if (place >= 0) options.onAction(value, this.#indexes[place]!);
    };
    row.append(' ', link);
    return row;
  }
}
