import type { Passage } from '../input/passage.js';
import { originalOf } from '../macros/originals.js';
import { addedMacros, type AddedMacro } from '../syntax/added-macros.js';
import { readArguments } from '../syntax/arguments.js';
import type { Piece } from '../syntax/piece.js';
import type { Token } from '../syntax/scanner.js';
import { stringIn } from '../syntax/value.js';

export interface OwnMacro extends AddedMacro {
  passage: Passage;
  isWidget: boolean;
  /** The script that it comes from, if that is one which the kit replaces. */
  original?: string;
}

/** The story's widgets, and the macros that its JavaScript adds. */
export class OwnMacros {
  readonly list: OwnMacro[] = [];
  /** The story may define more than could be read. */
  isPartial = false;

  read(passage: Passage, tokens: Token[]): void {
    const start = this.list.length;
    for (const token of tokens) {
      if (token.kind === 'script') this.#readScript(passage, token.body);
      else if (token.kind === 'macro' && token.name === 'run') this.#readScript(passage, token.args);
      else if (token.kind === 'macro' && token.name === 'widget') this.#readWidget(passage, token.args);
    }
    const added = this.list.slice(start);
    const names = new Set(added.map(({ name }) => name));
    for (const macro of added) macro.original = originalOf(macro.name, names, passage.text);
  }

  #readScript(passage: Passage, code: Piece): void {
    const { macros, isPartial } = addedMacros(code);
    for (const macro of macros) this.list.push({ ...macro, passage, isWidget: false });
    this.isPartial ||= isPartial;
  }

  #readWidget(passage: Passage, args: Piece): void {
    const [first, second] = readArguments(args);
    const name = stringIn(first);
    const isContainer = stringIn(second) === 'container';
    if (name) this.list.push({ name, at: first!.at, isContainer, passage, isWidget: true });
    else if (first) this.isPartial = true;
  }
}
