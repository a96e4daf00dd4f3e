// The one way to read an item, wherever the kit shows a value with no pattern.
import { ownDetail, ownName, ownText } from '../../models/item.js';
import { host } from './host.js';
import { shared } from './shared.js';
import { defineStrings } from './strings.js';

const say = defineStrings({ unnamedItem: 'item' });

export interface ItemFacts {
  name: string;
  /** Any detail, such as `price`, `type` or `image`. */
  detail(this: void, key: string): unknown;
  /** Draws its description, if it has one. */
  describe?: () => Node | string;
  /** It has a definition, whose `type` and `size` hold in every container. */
  isDefined?: boolean;
  isPermanent?: boolean;
  /** Runs the code of a consumable item. It spends nothing. */
  use?: () => void;
}

/** Knows more of some kind of value, such as a defined item's id, and returns nothing for any other. */
export type ItemReader = (value: unknown) => Partial<ItemFacts> | undefined;

const readers = shared<ItemReader[]>('item readers', () => []);

export const addItemReader = (reader: ItemReader): void => void readers.push(reader);

export function readItem(value: unknown): ItemFacts {
  const description = ownText(value, 'description');
  const facts: ItemFacts = {
    name: ownName(value) ?? say('unnamedItem'),
    detail: (key) => ownDetail(value, key),
    describe: description ? () => description : undefined,
  };
  for (const reader of readers) Object.assign(facts, reader(value));
  return facts;
}

/** The address of an item's small picture, if it has one. */
export function pictureOf({ detail }: ItemFacts): string | undefined {
  const picture = detail('thumbnail') ?? detail('image');
  if (typeof picture === 'string' && picture) return host()?.pictureAddress?.(picture) ?? picture;
}
