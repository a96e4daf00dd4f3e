type Named = Record<string, unknown>;

const capitalise = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

function withArticle(object: Named, property: string, article: string): string | undefined {
  const name = String(object[property] ?? '');
  if (!name) return;
  if (object[`${property}IsProper`] ?? /^\p{Lu}/u.test(name)) return name;
  const indefinite =
    object[`${property}IrregularArticle`] ?? (/^[aeiou]/i.test(name.normalize('NFD')) ? 'an' : 'a');
  return `${article === 'the' ? article : String(indefinite)} ${name}`.trim();
}

/** Adds `aName`, `AName`, `theName` and `TheName`, and the same four for `genericName`. */
export function addNameGetters(prototype: object): void {
  for (const property of ['name', 'genericName']) {
    for (const article of ['a', 'A', 'the', 'The']) {
      Object.defineProperty(prototype, article + capitalise(property), {
        configurable: true,
        get(this: Named) {
          const phrase = withArticle(this, property, article.toLowerCase());
          return phrase && article < 'a' ? capitalise(phrase) : phrase;
        },
      });
    }
  }
}
