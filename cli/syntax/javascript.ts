// What a story's JavaScript may do, told without running it.

export const holdsKit = (code: string): boolean => /\/\*! twine-kit \d/.test(code);

/** Blanks the kit's own pasted files, keeping the offsets of what follows. */
export function withoutKit(code: string): string {
  return code.replace(/\/\*! twine-kit \d[^]*?(?:\/\*! end of twine-kit \*\/|$)/g, (kit) =>
    ' '.repeat(kit.length),
  );
}

const identifier = String.raw`[$A-Z_a-z][$\p{ID_Continue}]*`;
const writtenKey = new RegExp(
  [
    String.raw`\.(${identifier})\s*(?:\|\||\?\?|[|^])?=(?!=)`,
    String.raw`["'\x60](${identifier})(?=["'\x60])`,
    String.raw`[{,]\s*(${identifier})(?=\s*[,}(])`,
    String.raw`(?<![$\p{ID_Continue}])(${identifier})\s*:`,
  ].join('|'),
  'gu',
);
const sigilled = new RegExp(String.raw`(?<![$.\p{ID_Continue}])[$_]${identifier}`, 'gu');

/** Names with a sigil, as JavaScript hands them to `State.setVar` or to markup. */
export const sigilledNames = (code: string): string[] => code.match(sigilled) ?? [];

/** Every word that may become a property. Aliases are not followed, so it does not matter of what. */
export const writtenKeys = (code: string): string[] =>
  [...code.matchAll(writtenKey)].map((match) => match.slice(1).join(''));

const passageFetch =
  /(?:\bStory\.get\(|\bsetPageElement\([^,()]*,|<<include\s)\s*(?:"([^"\n]+)"|'([^'\n]+)')?/g;

/** The passages that the code may render by itself. `undefined` stands for one whose name is computed. */
export const fetchedPassages = (code: string): (string | undefined)[] =>
  [...code.matchAll(passageFetch)].map((match) => match[1] ?? match[2]);
