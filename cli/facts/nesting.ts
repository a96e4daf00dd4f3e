// Pairs a passage's opening, child and closing tags, as SugarCube would.
import { nearestWord } from '../../models/did-you-mean.js';
import { addTo } from '../collections.js';
import { suggesting, type Complaint } from '../findings.js';
import type { Macro } from '../macros/table.js';
import type { Token } from '../syntax/scanner.js';

type Macros = ReadonlyMap<string, Macro>;

interface Tag {
  name: string;
  at: number;
}

export interface NestingFault extends Complaint {
  at: number;
}

/** The macro that a tag closes, as `<</if>>` and `<<endif>>` do. */
export function closedBy(token: Token, macros: Macros): string | undefined {
  if (token.kind === 'closer') return token.name;
  if (token.kind !== 'macro' || !token.name.startsWith('end') || macros.has(token.name)) return;
  const name = token.name.slice('end'.length);
  return macros.has(name) && macros.get(name)!.isContainer !== false ? name : undefined;
}

class Nesting {
  readonly faults: NestingFault[] = [];
  readonly #open: Tag[] = [];
  /** For each name, its places in `#open`. */
  readonly #depths = new Map<string, number[]>();
  /** Containers that were cut short. Their later tags are the same mistake. */
  readonly #cutShort = new Set<string>();
  /** Macros met so far that may be containers, with any child tags. */
  readonly #unread = new Set<string>();
  #isInsideUnread = false;
  #lastUnknown?: string;

  constructor(
    tokens: Token[],
    readonly macros: Macros,
  ) {
    const closed = new Set(tokens.map((token) => closedBy(token, macros)));
    for (const token of tokens) {
      const name = closedBy(token, macros);
      if (name) this.#close({ name, at: token.at });
      else if (token.kind === 'macro') this.#meet(token, closed.has(token.name));
    }
    this.#cutDownTo(0);
  }

  #depthOf(name: string): number {
    return this.#depths.get(name)?.at(-1) ?? -1;
  }

  #pop(): Tag {
    const tag = this.#open.pop()!;
    this.#depths.get(tag.name)!.pop();
    return tag;
  }

  #cutDownTo(depth: number, cause?: string): void {
    while (this.#open.length > depth) {
      const { name, at } = this.#pop();
      this.#cutShort.add(name);
      const message = `<<${name}>> needs its closing tag, <</${name}>>${cause ? `, before ${cause}` : ''}.`;
      this.faults.push({ message, at });
    }
  }

  #meet(tag: Tag, isClosedSomewhere: boolean): void {
    const { isContainer, parents } = this.macros.get(tag.name) ?? {};
    if (parents) this.#child(tag, parents);
    else if (isContainer) addTo(this.#depths, tag.name, this.#open.push(tag) - 1);
    else if (isContainer === undefined) {
      this.#unread.add(tag.name);
      if (!this.macros.has(tag.name)) this.#lastUnknown = tag.name;
      this.#isInsideUnread ||= isClosedSomewhere || !this.macros.has(tag.name);
    }
  }

  #child({ name, at }: Tag, parents: string[]): void {
    const depth = Math.max(...parents.map((parent) => this.#depthOf(parent)));
    if (depth >= 0) return this.#cutDownTo(depth + 1, `<<${name}>>`);
    if (this.#isInsideUnread || parents.some((parent) => this.#cutShort.has(parent))) return;
    const homes = new Set(parents.map((parent) => `<<${parent.replace(/^tw-/, '')}>>`));
    this.faults.push({ message: `<<${name}>> belongs inside ${[...homes].join(' or ')}.`, at });
  }

  #close({ name, at }: Tag): void {
    const depth = this.#depthOf(name);
    if (depth >= 0) {
      this.#cutDownTo(depth + 1, `<</${name}>>`);
      return void this.#pop();
    }
    if (this.#unread.has(name) || this.#cutShort.delete(name)) return;
    // `<<iff>>` is a mistake of its own, and this is its closing tag.
    if (this.#lastUnknown && nearestWord(this.#lastUnknown, [name])) return;
    const { isContainer, parents } = this.macros.get(name) ?? {};
    const innermost = this.#open.at(-1)?.name;
    const isSlip = innermost && !parents && nearestWord(name, [innermost]);
    if (isSlip) this.#pop();
    const message =
      isContainer === false || parents
        ? `<<${name}>> takes no closing tag.`
        : `<</${name}>> has no <<${name}>> to close.`;
    const complaint = suggesting(message, isSlip ? `<</${innermost}>>` : undefined, '');
    this.faults.push({ ...complaint, at });
  }
}

export const nestingFaults = (tokens: Token[], macros: Macros): NestingFault[] =>
  new Nesting(tokens, macros).faults;
