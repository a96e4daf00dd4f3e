import { defineStrings } from '../../components/core/strings.js';
import { StackRows, type Stack, type StackAction } from '../../components/item-list/stack-rows.js';
import type { CountedItems } from '../../models/counted-inventory.js';
import { toKeyword } from '../../models/input.js';
import type { Scope } from '../host/scope.js';
import { StoryPart } from '../host/story-part.js';
import { askFirst } from './confirm.js';
import { countedSettings, wording } from './counted-settings.js';
import { Item } from './item.js';
import { renderInline } from './item-text.js';
import { LiveLists } from './live-lists.js';

const say = defineStrings({ listAll: '{action} all' });

const lists = new LiveLists('tw-stacks');

export const listFlags = ['drop', 'use', 'description', 'stack', 'all', 'filter'] as const;

export type ListOptions = Partial<Record<(typeof listFlags)[number], unknown>> & { dropActionText?: string };

/** Finds an inventory when it is needed, since an instance is good for one turn only. */
export type Finder = () => CountedItems | undefined;

/** Follows an inventory that is given as itself, and not by name, wherever the story keeps it. */
export function follow(inventory: unknown): () => unknown {
  const part = new StoryPart(inventory, State.variables, Object.keys);
  return () => part.value;
}

function toStack([id, count]: [string, number]): Stack {
  const item = Item.get(id);
  const drop = !item?.permanent;
  return { id, count, inspect: item?.description, use: item?.handler, drop, stack: drop && count > 1 };
}

function mustAsk(action: StackAction): boolean {
  const { confirm } = countedSettings;
  return action !== 'use' && (action === 'all' ? !!confirm : confirm === true || confirm === action);
}

/** A list of an inventory's stacks, with links that drop them, or with `to` move them there. */
export function createCountedList(
  options: ListOptions,
  from: Finder,
  to?: Finder,
  scope?: Scope,
): HTMLElement {
  const drawn = new Map<string, Node>();

  /** Wording is the same in every row, so it is rendered once for each update. */
  function draw(markup: string): Node {
    if (!drawn.has(markup))
      drawn.set(markup, scope?.enter(() => renderInline(markup)) ?? renderInline(markup));
    return drawn.get(markup)!.cloneNode(true);
  }

  function drawAction(kind: StackAction): Node {
    const words = wording();
    const given = options.dropActionText || 'drop';
    const keyword = toKeyword(given, ['drop', 'take', 'give'] as const);
    const action = keyword ? words[keyword] : given;
    const { inspect, use } = words;
    const texts = {
      inspect,
      use,
      drop: action,
      stack: `${action} ${words.stack}`,
      all: say('listAll', { action }),
    };
    return draw(texts[kind]);
  }

  function act(action: StackAction, id?: string): void {
    const [giver, receiver] = [from(), to?.()];
    const ids = id ? giver?.has(id) && [id] : giver?.list;
    if (!giver || !ids || !ids.length || (to && !receiver)) return;
    const pairs = ids.map((held) => [held, action === 'drop' ? 1 : Infinity]);
    if (action === 'use') giver.use(id!);
    else if (receiver) giver.transfer(receiver, pairs);
    else giver.drop(pairs);
    rows.announce(action, id, giver.count(id));
  }

  const moves = options.drop || to;
  const rows: StackRows = new StackRows({
    links: { ...options, inspect: options.description, drop: moves, stack: moves && options.stack },
    hasFilter: !!options.filter,
    drawAction,
    drawCount: (count) =>
      draw(wording().stackPre + (count < Infinity ? count : '&infin;') + wording().stackPost),
    drawEmpty: () => draw(wording().empty),
    onAction(action, id) {
      const run = (): void => act(action, id);
      if (action === 'inspect') Item.get(id)?.inspect();
      else if (mustAsk(action)) askFirst(rows.element, rows.nameOf(action, id), run);
      else run();
    },
  });

  lists.add(rows.element, () => {
    drawn.clear();
    rows.show(from()?.entries().map(toStack) ?? []);
  });
  return rows.element;
}
