import type { Passage } from '../input/passage.js';
import type { Option } from '../macros/parameters.js';
import type { Macro } from '../macros/table.js';
import { receiverRoot } from '../names.js';
import type { Argument } from '../syntax/arguments.js';
import type { Directive } from '../syntax/comment.js';
import { readExpression, type Expression } from '../syntax/expression.js';
import type { Destination } from '../syntax/link.js';
import type { Piece } from '../syntax/piece.js';
import type { ElementToken } from '../syntax/scanner.js';
import type { Value } from '../syntax/value.js';
import { ItemFacts } from './items.js';
import type { NestingFault } from './nesting.js';

export interface Span {
  at: number;
  end: number;
}

export interface Item extends Span {
  proseName?: string;
  /** A closing tag or plain element, which a suppression passes over unless something is wrong with it. */
  isIncidental?: boolean;
}

export interface NameUse {
  name: string;
  at: number;
  /** `prose` is a read in plain text, which SugarCube prints unchanged if there is no such variable. */
  role: 'read' | 'write' | 'prose';
}

/** A story variable that is named in text, for the kit to look up. */
export interface Binding {
  name: string;
  at: number;
  length?: number;
  isInTags?: boolean;
  isInElement?: boolean;
  /** A container's variable may start unset, and be given its value by a drop. */
  isFillable?: boolean;
  /** A card's tag has no sigil, and reads the temporary of that name first. */
  mayBeTemporary?: boolean;
}

export interface Assignment {
  name: string;
  at: number;
  value: Value;
  /** The macro that writes the variable, where no expression does. */
  writer?: string;
}

export interface Call {
  /** As written. */
  name: string;
  macro: Macro;
  args: Argument[];
  /** What each argument stands for. */
  parameters: Option[][];
}

/** Code that does things which its syntax alone does not show. */
const reachesBeyond =
  /\b(?:variables|temporary|setVar|wiki|wikifyEval|Story|setPageElement|functions)\b|\(\s*setup\s*,/;
const holdsMarkup = /<<|\]\[|data-setter/;

/** What one passage reads, writes and calls. */
export class PassageFacts {
  readonly uses: NameUse[] = [];
  readonly assignments: Assignment[] = [];
  /** Calls that fit the shape of one of their macro's overloads. */
  readonly calls: Call[] = [];
  readonly linkTargets: Value[] = [];
  readonly destinations: Destination[] = [];
  readonly bindings: Binding[] = [];
  readonly inventory = new ItemFacts();
  readonly unknownMacros: { name: string; at: number }[] = [];
  nestingFaults: NestingFault[] = [];
  /** Those whose names begin as the kit's do. */
  readonly elements: ElementToken[] = [];
  callsKit = false;
  /** Whether its tags are a card's. Elsewhere, a tag such as also-known-as is the author's own. */
  isCard = false;
  /** Macro tags, links, elements and prose variables: what a suppression can cover. */
  readonly items: Item[] = [];
  readonly directives: (Directive & Span)[] = [];
  readonly skipped: Span[] = [];
  /** Names that a macro here makes up, such as the alias of `<<fromSource>>`. They need no declaration. */
  readonly provided = new Set<string>();
  /** Made-up temporaries of which only a part is known before play. */
  readonly providedShapes: { start: string; end: string }[] = [];
  /** Macros called, and words given to them: any may name a widget or passage that runs here. */
  readonly mentioned = new Set<string>();
  readonly included = new Set<string>();
  includesUnknownPassage = false;
  /** Card tags written in the text: in `QBN` comments, and after `<<when>>`. */
  readonly cardTagLists: Piece[] = [];
  /** Code and text that is not checked, but may set variables. */
  readonly looseCode: string[] = [];

  constructor(readonly passage: Passage) {}

  /** Reads code, and says whether it could. */
  addCode(code: Piece): boolean {
    const expression = readExpression(code);
    this.addExpression(code, expression);
    return !!expression;
  }

  addExpression({ text }: Piece, expression: Expression | undefined): void {
    if (!expression || reachesBeyond.test(text)) this.looseCode.push(text);
    for (const string of expression?.strings ?? []) this.addString(string);
    for (const { name, at, assigned, isUpdate } of expression?.uses ?? []) {
      this.uses.push({ name, at, role: assigned && !isUpdate ? 'write' : 'read' });
      if (!assigned) continue;
      this.assignments.push({ name, at, value: assigned });
      this.inventory.readAssignment(name, assigned);
    }
    for (const call of expression?.calls ?? []) this.inventory.readCall(call);
  }

  /** A string may be printed as markup, or handed on as the name of a variable to set. */
  addString(text: string): void {
    if (receiverRoot(text) || holdsMarkup.test(text)) this.looseCode.push(text);
  }

  addWrite(name: string, at: number, writer: string, values: Value[]): void {
    this.uses.push({ name, at, role: 'write' });
    for (const value of values) this.assignments.push({ name, at, value, writer });
  }
}
