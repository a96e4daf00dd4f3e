const quotedText = /"([^"\n]{1,200})"|'([^'\n]{1,200})'|`([^`\n]{1,200})`/g;

/** All the story's code that is not followed, to be asked whether it may account for a name. */
export class Scripts {
  readonly #code: string;
  #words?: ReadonlySet<string>;
  #strings?: ReadonlySet<string>;

  constructor(pieces: string[]) {
    this.#code = pieces.join('\n');
  }

  match(pattern: RegExp): boolean {
    return pattern.test(this.#code);
  }

  /** Whether the name is written as a string or a key, as it would be on its way to `Macro.add`. */
  mayDefine(name: string): boolean {
    this.#words ??= new Set(this.#code.match(/(?<=["'`]|\bmacros\.)[\w-]+|(?<![\w-])[\w-]+(?=\s*:)/g));
    return this.#words.has(name);
  }

  quote(text: string): boolean {
    this.#strings ??= new Set([...this.#code.matchAll(quotedText)].map((match) => match.slice(1).join('')));
    return this.#strings.has(text);
  }
}
