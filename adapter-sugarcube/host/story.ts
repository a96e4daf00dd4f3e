import { shared } from '../../components/core/shared.js';
import { isObject } from '../../models/input.js';
import { passageName } from './passages.js';

const withoutKit = (text: string): string =>
  text.replace(/\/\*! twine-kit \d[^]*?\/\*! end of twine-kit \*\//g, '');

/** Everything the author wrote: passages, Story JavaScript and stylesheet, less the kit's own pasted files. */
export const storyText = (): string =>
  shared('story text', () =>
    withoutKit(document.querySelector('tw-storydata, #store-area')?.textContent ?? ''),
  );

/** Story JavaScript alone, less the kit's files and any comment that starts a line. */
export const storyScript = (): string =>
  shared('story script', () =>
    withoutKit(
      [...document.querySelectorAll('#twine-user-script, tw-storydata > script, [tags~=script]')]
        .map(({ textContent }) => textContent)
        .join('\n'),
    ).replace(/^[ \t]*(\/\*[^]*?\*\/|\/\/.*)/gm, ''),
  );

/** The address of a picture given as image markup, as the name of an image passage, or as an address. */
export function imageAddress(source: string | { source: string }): string {
  if (typeof source !== 'string') return source.source;
  const passage = Story.has(source) && Story.get(source);
  return passage && passage.tags.includes('Twine.image') ? passage.text.trim() : source;
}

/** Text as SugarCube makes it into an id. */
export const slugOf = (text: string): string =>
  typeof createSlug === 'function' ? createSlug(text) : Util.slugify(text);

/** An ordinary passage link. It is built as an element, so any title works. */
export const passageLink = (title: string, text = title): HTMLAnchorElement =>
  Wikifier.createInternalLink(null, title, text);

/** Whether the first passage has begun; false in Story JavaScript and `StoryInit`. */
export const hasStarted = (): boolean => State.turns > 0;

/** The title in an argument that is a title, a `[[link]]` or a passage. */
export function titleOf(value: unknown): string {
  return isObject(value) ? String(value.link ?? passageName(value as unknown as Passage)) : String(value);
}

/** Opens a dialog. Its title is text, though SugarCube would read it as HTML. */
export function openDialog(title: string, content: string | Node, classes?: string): void {
  if (Dialog.create) Dialog.create('', classes);
  else Dialog.setup('', classes);
  document.getElementById('ui-dialog-title')!.textContent = title;
  if (typeof content === 'string') new Wikifier(Dialog.body(), content);
  else Dialog.body().append(content);
  Dialog.open();
}
