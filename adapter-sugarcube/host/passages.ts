export const passageName = (passage: Passage): string => passage.name ?? passage.title;

/** The passages that pass the test, in the order of the story file. */
export function findPassages(test: (passage: Passage) => boolean): Passage[] {
  if (Story.filter) return Story.filter(test);
  // `lookupWith` visits them in story order, but would sort what it returns.
  const found: Passage[] = [];
  Story.lookupWith((passage) => test(passage) && !found.push(passage));
  return found;
}
