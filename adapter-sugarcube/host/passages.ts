export const passageName = (passage: Passage): string => passage.name ?? passage.title;

/** The passages that pass the test, as SugarCube keeps them: whole-number names first, then the file's order. */
export function storedPassages(test: (passage: Passage) => boolean = () => true): Passage[] {
  if (Story.filter) return Story.filter(test);
  // `lookupWith` would sort what it returns.
  const found: Passage[] = [];
  Story.lookupWith((passage) => test(passage) && !found.push(passage));
  return found;
}

let places: Map<string | null, number> | undefined;

/** A passage's place in the story file. Those added by `Story.add` share the last. */
export function placeInFile(name: string): number {
  places ??= new Map(
    [...document.querySelectorAll('tw-passagedata, #store-area > *')].map((element, place) => [
      element.getAttribute('name') ?? element.getAttribute('tiddler'),
      place,
    ]),
  );
  return places.get(name) ?? Number.MAX_SAFE_INTEGER;
}

/** The passages that pass the test, in the order of the story file. */
export const findPassages = (test: (passage: Passage) => boolean): Passage[] =>
  storedPassages(test).sort((a, b) => placeInFile(passageName(a)) - placeInFile(passageName(b)));
