// A name is a variable with its prefix: `$gold`, `_roll`, `setup.prices`, `settings.sound`.
import { nearestWord } from '../models/did-you-mean.js';
import { Speller } from './speller.js';

export type Prefix = '$' | '_' | 'setup.' | 'settings.';

const leadingName = /^(?:[$_]|setup\.|settings\.)[$A-Z_a-z][$\p{ID_Continue}]*/u;

/** The name that a path starts with: `$hero` for `$hero.hp`. */
export const rootOf = (path: string): string | undefined => leadingName.exec(path)?.[0];

export const isName = (text: string): boolean => rootOf(text) === text;

export const prefixOf = (name: string): Prefix =>
  (name.startsWith('s') ? name.slice(0, name.indexOf('.') + 1) : name[0]) as Prefix;

export const withoutPrefix = (name: string): string => name.slice(prefixOf(name).length);

/** The variable that quoted text such as `"$hero.name"` points into, if it is such text. */
export function receiverRoot(text: string): string | undefined {
  const path = text.trim();
  const root = /^[$_]/.test(path) ? rootOf(path) : undefined;
  return root && /^(?:$|\.[$\w]|\[)/.test(path.slice(root.length)) ? root : undefined;
}

/** A set of names that can say which of them a typo was meant to be. */
export class NameSet {
  readonly #names: Set<string>;
  readonly #spellers = new Map<Prefix, Speller>();

  constructor(names: Iterable<string>) {
    this.#names = new Set(names);
  }

  /** Looks in the sets in turn, first for the same word with the other sigil, then for the nearest spelling. */
  static suggest(name: string, ...sets: NameSet[]): string | undefined {
    const prefix = prefixOf(name);
    const word = withoutPrefix(name);
    const twin = prefix.length === 1 && (prefix === '$' ? '_' : '$') + word;
    if (twin && sets.some((set) => set.#names.has(twin))) return twin;
    const nearest = nearestWord(
      word,
      sets.flatMap((set) => set.#speller(prefix).nearest(word) ?? []),
    );
    return nearest && prefix + nearest;
  }

  #speller(prefix: Prefix): Speller {
    if (!this.#spellers.has(prefix)) {
      const words = [...this.#names].filter((name) => name.startsWith(prefix)).map(withoutPrefix);
      this.#spellers.set(prefix, new Speller(words));
    }
    return this.#spellers.get(prefix)!;
  }
}
