import { createElement } from '../../components/core/dom.js';
import type { Store } from '../../components/core/host.js';
import { lookOf } from '../../components/core/value-looks.js';
import { ItemRows } from '../../components/item-list/item-rows.js';
import { isObject } from '../../models/input.js';
import { ItemList } from '../../models/inventory.js';
import { isUnchanged, takeSnapshot, type Snapshot } from '../../models/snapshot.js';
import type { Scope } from '../host/scope.js';
import { slugOf } from '../host/story.js';
import { storyVariables } from '../host/variables.js';
import { drawItem, renderInline } from './item-text.js';
import { LiveLists } from './live-lists.js';
import { settings } from './settings.js';

const className = 'macro-linkedinventory';

export const linkedLists = new LiveLists(className);

/** Stories written for the original redraw their lists by hand, which takes the focused link away. */
function focusReplacement(id: string, place: number): void {
  const links = document.getElementById(id)?.querySelectorAll<HTMLElement>('.drop-link') ?? [];
  if (document.activeElement === document.body) links[Math.min(place, links.length - 1)]?.focus();
}

/** A list of an inventory's items, with links that drop them, or with `to` transfer them. Each is a path or an instance. */
export function createLinkedList(
  action: string,
  from: string | ItemList,
  to?: string | ItemList,
  store: Store = storyVariables,
  scope?: Scope,
): HTMLElement {
  const label = action || settings.listDrop;
  const [fromPath, toPath] = [from, to].map((place) => (typeof place === 'string' ? place : undefined));
  const list = createElement('span', {
    class: className,
    id: fromPath && `linkedinventory-${slugOf(fromPath)}`,
    'data-self': fromPath,
    'data-rec': toPath ?? '',
    'data-action': label,
  });

  function find(place?: string | ItemList): ItemList | undefined {
    const value = typeof place === 'string' ? store.get(place) : place;
    return value instanceof ItemList ? value : undefined;
  }

  const rows = new ItemRows(list, {
    drawItem: (item) => (isObject(item) ? lookOf(item, true) : drawItem(item)),
    drawAction: () => renderInline(label),
    drawEmpty: () => renderInline(settings.empty),
    onAction(item, index) {
      const [giver, receiver] = [find(from), find(to)];
      if (giver && Object.is(giver.inv[index], item) && (receiver || !to)) giver.giveUpAt(index, receiver);
      if (!list.isConnected) focusReplacement(list.id, index);
    },
  });

  let shown: Snapshot = [];
  function update(): void {
    const items = find(from)?.inv;
    if (isUnchanged(shown, items)) return;
    shown = takeSnapshot(items);
    const show = (): void => rows.show(items ?? []);
    if (scope) scope.enter(show);
    else show();
  }

  linkedLists.add(list, update);
  return list;
}
