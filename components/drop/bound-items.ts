import { isCollection, listIn, replaceItems } from '../../models/collection.js';
import { maxItems } from '../../models/drop-rules.js';
import { isObject, messageOf } from '../../models/input.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';
import { BindingController } from '../core/binding-controller.js';
import { emit } from '../core/dom.js';
import { reconcile } from '../core/reconcile.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { TwDrop } from './tw-drop.js';

function draw(item: TwDrag): TwDrag {
  item.redraw();
  if (isObject(item.value)) item.drawnFrom = takeSnapshot(item.value);
  return item;
}

const redrawIfChanged = (item: TwDrag): TwDrag =>
  item.drawnFrom && !isUnchanged(item.drawnFrom, item.value) ? draw(item) : item;

/** Keeps a container's items and its variable in step, both ways, using again every item that it can. */
export class BoundItems {
  readonly binding: BindingController;
  /** Whether the variable is a list. The first value that it is seen to hold decides. */
  isList?: boolean;
  /** The variable could not be shown, so a move would write the wrong items to it. */
  isBehind = false;
  readonly #container: TwDrop;
  /** The items that stand for the variable. Hand-written ones join when a move writes them into it. */
  #listed = new WeakSet<TwDrag>();

  constructor(container: TwDrop) {
    this.#container = container;
    this.binding = new BindingController(
      container,
      () => container.bind,
      (value) => this.#reportErrors(() => this.#showVariable(value)),
    );
  }

  /** The items that stand for a value. */
  get valued(): TwDrag[] {
    return this.#container.items.filter(({ valueless }) => !valueless);
  }

  /** Replaces every item that has a value, hand-written ones too. */
  replaceAll(values: readonly unknown[]): void {
    this.#listed = new WeakSet(this.valued);
    this.#show(values);
  }

  /** Writes the items' values to the variable. */
  write(): void {
    const { binding } = this;
    if (!binding.store) return;
    this.isList ??= false;
    const items = this.isList ? this.valued : this.valued.slice(0, 1);
    const values = items.map(({ value }) => value);
    this.#listed = new WeakSet(items);
    this.#reportErrors(() => {
      const held = binding.read();
      if (isCollection(held)) held[replaceItems](values);
      binding.write(isCollection(held) ? held : this.isList ? values : values[0]);
    });
  }

  /** Whether the two are views of one variable, or of one list. */
  isSameAs({ binding }: BoundItems, isSamePath: boolean): boolean {
    const { store } = this.binding;
    const held = this.binding.read();
    return (
      !!store && ((isSamePath && store === binding.store) || (!!listIn(held) && held === binding.read()))
    );
  }

  #showVariable(value: unknown): void {
    const isEmpty = value === undefined || value === null;
    const list = listIn(value);
    if (!isEmpty) this.isList ??= !!list;
    this.isBehind = true;
    this.#show(isEmpty ? [] : (this.isList && list) || [value]);
    this.isBehind = false;
  }

  #show(values: readonly unknown[]): void {
    const container = this.#container;
    if (values.length > maxItems) {
      throw new Error(
        `a container holds at most 10,000 items, but this list has ${values.length.toLocaleString('en')}.`,
      );
    }
    const create = (value: unknown): TwDrag =>
      draw(Object.assign(document.createElement('tw-drag'), { value, draw: container.drawItem }));
    const current = container.items.filter((item) => this.#listed.has(item));
    this.#listed = new WeakSet(reconcile(container, current, values, create).map(redrawIfChanged));
  }

  /** Off the page, the container's maker is still running and can be told directly. */
  #reportErrors(run: () => void): void {
    const container = this.#container;
    try {
      run();
    } catch (error) {
      if (!container.isConnected) throw error;
      if (emit(container, 'tw-error', messageOf(error), true))
        console.warn(`<tw-drop bind="${container.bind}">: ${messageOf(error)}`);
    }
  }
}
