import { clickOnKey, createElement } from '../../components/core/dom.js';
import type { ValueLook } from '../../components/core/value-looks.js';
import { PersistentObject } from '../../models/objects/persistent-object.js';
import { imageAddress, openDialog } from '../host/story.js';

function nameOf(object: PersistentObject, opensDescription: boolean): Node | string {
  const name = String(object.name ?? object.id);
  if (!opensDescription) return name;
  const link = createElement(
    'a',
    { class: 'object-name', role: 'button', tabindex: 0, 'aria-haspopup': 'dialog' },
    name,
  );
  link.onkeydown = clickOnKey;
  link.onclick = () =>
    openDialog(String(object.name ?? object.id), Story.get(String(object.description)).processText());
  return link;
}

/** A persistent object's thumbnail and name. In a list, the name opens its description. */
export const objectLook: ValueLook = (object, inList) => {
  if (!(object instanceof PersistentObject)) return;
  const look = new DocumentFragment();
  const { thumbnail } = object;
  if (typeof thumbnail === 'string') {
    const style = 'height:var(--tw-thumbnail-size,1.6em);margin-inline-end:.4em;vertical-align:middle';
    look.append(
      createElement('img', { class: 'object-thumbnail', src: imageAddress(thumbnail), alt: '', style }),
    );
  }
  look.append(nameOf(object, inList && !!object.description));
  return look;
};
