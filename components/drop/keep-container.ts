// What a container keeps besides its variable, in a passage that keeps its progress.
import type { BoundList } from '../core/bound-list.js';
import { setAttribute } from '../core/dom.js';
import { keepProgress, kept } from '../core/progress.js';
import type { Holder } from '../drag-session/types.js';
import { isKeptPlace, KeptPlace } from '../drag/kept-place.js';
import type { TwDrag } from '../drag/tw-drag.js';

/** It has destroyed itself; or how much is left of each of its stacks. */
type Note = 'gone' | (string | null)[];

export function keepContainer(holder: Holder, create: (value: unknown) => TwDrag): void {
  const { element } = holder;
  if (!kept.progress || isKeptPlace(element)) return;
  const list = holder.list as BoundList<TwDrag>;
  const name = element.id || list.binding.path || (element as { label?: string }).label || '';
  new KeptPlace({
    name: `items ${name}`,
    anchor: element,
    items: () => holder.items as TwDrag[],
    rows: () => (list.isBound ? list.rows : []),
    create,
    append: (item) => (holder.items.at(-1) ? holder.items.at(-1)!.after(item) : element.append(item)),
  });

  let hasChanged = false;
  element.addEventListener('tw-change', ({ target }) => (hasChanged ||= target === element));
  keepProgress<Note>({
    name: `container ${name}`,
    anchor: element,
    note() {
      if (!hasChanged) return;
      if (holder.destroysItself && !element.parentNode) return 'gone';
      const hasUnsavedStacks = !list.isCounted && list.rows.some((row) => row.quantity && !row.counter);
      return hasUnsavedStacks ? list.rows.map((row) => row.getAttribute('quantity')) : undefined;
    },
    restore(note) {
      hasChanged = true;
      if (note === 'gone') element.remove();
      else list.rows.forEach((row, index) => setAttribute(row, 'quantity', note[index]));
    },
  });
}
