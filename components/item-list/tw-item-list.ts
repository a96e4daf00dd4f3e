import { property } from '@lit/reactive-element/decorators/property.js';
import { listIn } from '../../models/collection.js';
import { BindingController } from '../core/binding-controller.js';
import { emit } from '../core/dom.js';
import { LightElement } from '../core/light-element.js';
import { defineStrings } from '../core/strings.js';
import { isThen, textOf } from '../core/then-tags.js';
import { lookOf } from '../core/value-looks.js';
import { ItemRows } from './item-rows.js';
import { rowStyles } from './item-rows.styles.js';

const say = defineStrings({ listAction: 'Use', listEmpty: 'Nothing.' });

/** A story format's loop or condition leaves an element of its own round the rows that it makes. */
const rowsIn = (parent: Element): Element[] =>
  [...parent.children].flatMap((child) =>
    child.matches(':is(tw-hook,tw-expression,.debug):has(:not(tw-open-button))') ? rowsIn(child) : child,
  );

/**
 * @summary A list with an action on each row.
 * @tag tw-item-list
 *
 * @slot - Elements whose texts are the starting values, for a list that is not bound.
 *
 * @attr {string} bind-last - A variable that receives the value of the row that is used.
 *
 * @fires {CustomEvent} tw-action - The player used a row's link. `detail` has `value` and `index`. The list itself changes nothing.
 */
export class TwItemList extends LightElement {
  static override lightStyles = rowStyles;

  /** The text of each row's link. */
  @property() action?: string;

  /** The text shown when there are no rows. */
  @property() empty?: string;

  /** A variable or path that holds the list. */
  @property() bind?: string;

  /** What the rows show. */
  @property({ attribute: false }) values?: readonly unknown[];

  readonly #binding = new BindingController(
    this,
    () => this.bind,
    (value) => (this.values = [...(listIn(value) ?? [])]),
  );
  #rows?: ItemRows;

  protected override willUpdate(): void {
    this.#binding.check();
    // A copy of a list arrives with the rows of the original.
    for (const part of this.values ? [] : this.querySelectorAll('.drop-link,.inventory-category'))
      part.remove();
    this.values ??= rowsIn(this)
      .filter((child) => !isThen(child))
      .map(textOf)
      .filter(Boolean);
  }

  protected override updated(changed: Map<string, unknown>): void {
    if (!this.#rows || changed.has('action')) {
      this.#rows = new ItemRows(this, {
        drawItem: (value) => lookOf(value, true),
        drawAction: () => this.action || say('listAction'),
        drawEmpty: () => this.empty ?? say('listEmpty'),
        onAction: (value, index) => emit(this, 'tw-action', { value, index }),
      });
    }
    this.#rows.show(this.values ?? []);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-item-list': TwItemList;
  }
}
