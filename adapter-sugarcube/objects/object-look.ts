import { clickOnKey, createElement } from '../../components/core/dom.js';
import type { ItemReader } from '../../components/core/items.js';
import type { ValueLook } from '../../components/core/value-looks.js';
import { PersistentObject } from '../../models/objects/persistent-object.js';
import { renderMarkup } from '../host/markup.js';
import { openDialog } from '../host/story.js';

const nameOf = (object: PersistentObject): string => String(object.name ?? object.id);

const descriptionOf = ({ description }: PersistentObject): string =>
  Story.get(String(description)).processText();

/** A persistent object's `description` is the name of a passage. */
export const readObject: ItemReader = (object) =>
  object instanceof PersistentObject && Story.has(String(object.description))
    ? { describe: () => renderMarkup(new DocumentFragment(), descriptionOf(object)) }
    : undefined;

/** In a list, a persistent object's name opens its description. */
export const objectLook: ValueLook = (object, inList) => {
  if (!(object instanceof PersistentObject)) return;
  if (!inList || !object.description) return new Text(nameOf(object));
  const link = createElement(
    'a',
    { class: 'object-name', role: 'button', tabindex: 0, 'aria-haspopup': 'dialog' },
    nameOf(object),
  );
  link.onkeydown = clickOnKey;
  link.onclick = () => openDialog(nameOf(object), descriptionOf(object));
  return link;
};
