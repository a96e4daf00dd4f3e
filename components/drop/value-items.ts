import { maxItems } from '../../models/drop-rules.js';
import { isObject } from '../../models/input.js';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.js';
import { reconcile } from '../core/reconcile.js';
import type { TwDrag } from '../drag/tw-drag.js';
import type { TwDrop } from './tw-drop.js';

function draw(item: TwDrag): TwDrag {
  item.redraw();
  if (isObject(item.value)) item.drawnFrom = takeSnapshot(item.value);
  return item;
}

function redrawIfChanged(item: TwDrag): TwDrag {
  return item.drawnFrom && !isUnchanged(item.drawnFrom, item.value) ? draw(item) : item;
}

/** Keeps a container's items in step with a list of values, reusing every item that it can. */
export class ValueItems {
  readonly #container: TwDrop;
  /** The items that stand for the list. Hand-written ones join when a move writes them into it. */
  #listed = new WeakSet<TwDrag>();

  constructor(container: TwDrop) {
    this.#container = container;
  }

  /** Records that the list now holds the values of these items. */
  adopt(items: TwDrag[]): void {
    this.#listed = new WeakSet(items);
  }

  show(values: readonly unknown[]): void {
    if (values.length > maxItems) {
      throw new Error(
        `a container holds at most ${maxItems.toLocaleString('en')} items, but this list has ${values.length.toLocaleString('en')}.`,
      );
    }
    const current = this.#container.items.filter((item) => this.#listed.has(item));
    this.adopt(
      reconcile(this.#container, current, values, (value) => this.#create(value)).map(redrawIfChanged),
    );
  }

  #create(value: unknown): TwDrag {
    const item = document.createElement('tw-drag');
    item.value = value;
    item.draw = this.#container.drawItem;
    return draw(item);
  }
}
