import { property } from '@lit/reactive-element/decorators/property.js';
import { BindingController } from '../core/binding-controller.js';
import type { Store } from '../core/host.js';
import { LightElement } from '../core/light-element.js';
import { keepQuiet } from '../live/quiet.js';
import { wordsFor } from './words.js';

/**
 * @summary Prints a variable as plain text, and keeps up with it. A list reads "a, b and c".
 * @tag tw-value
 */
export class TwValue extends LightElement {
  /** The variable to print. */
  @property() bind?: string;

  /** The words for an empty list, empty text or a variable that is not set. */
  @property() empty = '';

  /** Used in place of the connected store. */
  store?: Store;

  readonly #binding = new BindingController(
    this,
    () => this.bind,
    () => this.#show(),
  );

  protected override updated(): void {
    keepQuiet(this);
    this.#show();
  }

  #show(): void {
    const text = wordsFor(this.empty ? this.#binding.readItems() : this.#binding.read()) || this.empty;
    if (this.textContent !== text) this.textContent = text;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'tw-value': TwValue;
  }
}
