import { shared } from '../../components/core/shared.js';

export const passageName = (passage: Passage): string => passage.name ?? passage.title;

/** Everything the author wrote: passages, Story JavaScript and stylesheet, less the kit's own pasted files. */
export const storyText = (): string =>
  shared('story text', () =>
    (document.querySelector('tw-storydata, #store-area')?.textContent ?? '').replace(
      /\/\*! twine-kit \d[^]*?\/\*! end of twine-kit \*\//g,
      '',
    ),
  );

/** The passages that pass the test, in the order of the story file. */
export function findPassages(test: (passage: Passage) => boolean): Passage[] {
  if (Story.filter) return Story.filter(test);
  // `lookupWith` visits them in story order, but would sort what it returns.
  const found: Passage[] = [];
  Story.lookupWith((passage) => test(passage) && !found.push(passage));
  return found;
}

/** The address of a picture given as image markup, as the name of an image passage, or as an address. */
export function imageAddress(source: string | { source: string }): string {
  if (typeof source !== 'string') return source.source;
  const passage = Story.has(source) && Story.get(source);
  return passage && passage.tags.includes('Twine.image') ? passage.text.trim() : source;
}
