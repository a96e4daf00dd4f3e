import { hasMarkup } from '../input/passage.js';
import { prefixOf, withoutPrefix, type Prefix } from '../names.js';
import { sigilledNames, writtenKeys } from '../syntax/javascript.js';
import type { PassageFacts } from './passage-facts.js';

/** How JavaScript gets at each kind of name. */
const holders: [Prefix, RegExp][] = [
  ['$', /\b(?:variables|setVar)\b/],
  ['_', /\b(?:temporary|setVar)\b/],
  ['setup.', /\bsetup\b/],
  ['settings.', /\b(?:settings|Setting)\b/],
];

const setsComputedName =
  /\b(?:variables|temporary)(?:\(\))?\s*\[(?!\s*["'][\w$]+["']\s*\])[^\n]{1,80}\]\s*(?:=(?!=)|to\b)|(?:<<set\s+|["'`])[$_][\w$]*(?:["']\s*\+|\$\{)|assign\(\s*(?:State\.)?(?:variables|temporary)(?:\(\))?\s*,(?!\s*\{)/;

/** The names that may be set where the checker cannot follow: in JavaScript, in markup held in strings, or by a drop. */
export class LooseWrites {
  readonly #names = new Set<string>();
  readonly #keys = new Set<string>();
  readonly #prefixes = new Set<Prefix>();
  /** Where names are put together in play, any word written without a sigil may become one. */
  readonly #plainWords = new Set<string>();
  readonly #fillable: ReadonlySet<string>;

  constructor(passages: PassageFacts[]) {
    const bindings = passages.flatMap((facts) => facts.bindings);
    this.#fillable = new Set(bindings.filter(({ isFillable }) => isFillable).map(({ name }) => name));
    const looseCode = passages.flatMap((facts) => facts.looseCode);
    for (const code of looseCode) {
      for (const name of sigilledNames(code)) this.#names.add(name);
      for (const key of writtenKeys(code)) this.#keys.add(key);
      for (const [prefix, holder] of holders) if (holder.test(code)) this.#prefixes.add(prefix);
    }
    const texts = [
      ...looseCode,
      ...passages.filter(({ passage }) => hasMarkup(passage)).map(({ passage }) => passage.text),
    ];
    if (!texts.some((text) => setsComputedName.test(text))) return;
    for (const text of texts) {
      for (const [word] of text.matchAll(/(?<![$\w])[A-Za-z]\w*/g)) this.#plainWords.add(word);
    }
  }

  mayBeSet(name: string): boolean {
    return this.#fillable.has(name) || this.mayBeSetByCode(name);
  }

  mayBeSetByCode(name: string): boolean {
    const word = withoutPrefix(name);
    // A counted name, such as $slot1, is usually its stem plus a number.
    const stem = word.replace(/\d{1,9}$/, '');
    return (
      this.#names.has(name) ||
      (this.#keys.has(word) && this.#prefixes.has(prefixOf(name))) ||
      this.#plainWords.has(word) ||
      this.#plainWords.has(stem) ||
      (this.#plainWords.size > 0 && this.#names.has(prefixOf(name) + stem))
    );
  }
}
