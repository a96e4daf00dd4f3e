import { cardPositions, cardShowingMacros, macrosWithFreeText } from '../macros/kit.js';
import { bindArguments } from '../macros/matching.js';
import type { Option } from '../macros/parameters.js';
import { expressionMacros, formerNames } from '../macros/sugarcube.js';
import type { Macro } from '../macros/table.js';
import { receiverRoot, rootOf } from '../names.js';
import { readArguments, type Argument } from '../syntax/arguments.js';
import { slice, type Piece } from '../syntax/piece.js';
import type { MacroToken } from '../syntax/scanner.js';
import { stringIn, type Value } from '../syntax/value.js';
import { bindingsInCode } from './bindings.js';
import { addDestination, addLink } from './links.js';
import {
  addProvidedNames,
  anyValue,
  isFilledWithCards,
  takesBareVariable,
  valuesWritten,
} from './macro-writes.js';
import type { PassageFacts } from './passage-facts.js';

export interface StoryNames {
  macros: ReadonlyMap<string, Macro>;
  passageNames: ReadonlySet<string>;
}

const rangeHead = /^\s*(?:([$_][^\s,]+)\s*,\s*)?(?:([$_][^\s,]+)\s+)?range\s/d;
const startsWithAssignment = /^\s*[$_]\S+\s+(?:to|=)\s/;

const isSurelyKit = ({ owner, isDoubtful }: Macro): boolean => owner === 'kit' && !isDoubtful;

/** The name of the kit's macro that does what this one does. */
const kitNameOf = (macro: Macro): string => macro.standsFor ?? (isSurelyKit(macro) ? macro.name : '');

/** Turns the macro tags of one passage, in order, into facts. */
export class MacroReader {
  /** The variable of the `<<listbox>>` or `<<cycle>>` whose options are being read. */
  #list?: { name: string; at: number };
  /** Where the tag before this one ended, if it was a choice's `<<when>>`. */
  #whenEnd?: number;

  constructor(
    readonly facts: PassageFacts,
    readonly story: StoryNames,
  ) {}

  read({ name, args, at, end }: MacroToken): void {
    const macro = this.story.macros.get(name) ?? { owner: 'story', name };
    const builtIn = macro.owner === 'sugarcube' ? name : '';
    this.facts.mentioned.add(name);
    if (!this.story.macros.has(name)) this.facts.unknownMacros.push({ name, at });
    if (isSurelyKit(macro) && !macro.parents) this.facts.callsKit = true;
    if (name === 'offer' && this.#whenEnd !== undefined) {
      this.facts.cardTagLists.push({
        text: this.facts.passage.text.slice(this.#whenEnd, at),
        at: this.#whenEnd,
      });
    }
    this.#whenEnd = name === 'when' && macro.owner === 'kit' ? end : undefined;
    if (builtIn === 'optionsfrom') this.#addOption(anyValue);
    if (builtIn === 'for') this.#readLoop(args);
    else if (builtIn === 'capture' || builtIn === 'unset') this.#readNameList(args);
    else if ((macro.skipArgs && !takesBareVariable(macro)) || expressionMacros.includes(builtIn))
      this.facts.addCode(args);
    // A macro that nothing describes may be another `<<set>>`.
    else if (
      builtIn ||
      macro.overloads ||
      !startsWithAssignment.test(args.text) ||
      !this.facts.addCode(args)
    ) {
      this.#readCall(name, macro, readArguments(args));
    }
  }

  #readLoop(args: Piece): void {
    const head = rangeHead.exec(args.text);
    for (const group of [1, 2]) {
      const name = rootOf(head?.[group] ?? '');
      if (name) this.facts.addWrite(name, args.at + head!.indices![group]![0], 'for', [anyValue]);
    }
    this.facts.addCode(slice(args, head?.[0].length ?? 0));
  }

  #readNameList({ text, at }: Piece): void {
    for (const word of text.matchAll(/[^\s,;]+/g)) {
      const name = rootOf(word[0]);
      if (name) this.facts.uses.push({ name, at: at + word.index, role: 'read' });
    }
  }

  #addOption(value: Value | undefined): void {
    if (this.#list && value) this.facts.assignments.push({ ...this.#list, value, writer: 'option' });
  }

  #readCall(name: string, macro: Macro, args: Argument[]): void {
    const { facts } = this;
    const parameters = macro.overloads && bindArguments(macro.overloads, args);
    if (parameters && !(macro.owner === 'sugarcube' && formerNames.has(name)))
      facts.calls.push({ name, macro, args, parameters });
    const written = valuesWritten(macro, args);
    const isList = macro.owner === 'sugarcube' && (name === 'listbox' || name === 'cycle');

    args.forEach((arg, index) => {
      const isPile = macro.owner === 'kit' && isFilledWithCards(macro.name, args, index);
      const values = isPile ? [anyValue] : index ? undefined : written;
      const isReceiver = values || parameters?.[index]!.some(({ type }) => type === 'receiver');
      const quoted = isReceiver && arg.form === 'quoted' ? stringIn(arg)!.trim() : '';
      const root = receiverRoot(quoted);
      const at = arg.at + Math.max(arg.text.indexOf(root ?? ''), 0);
      if (isList && !index) this.#list = root === quoted ? { name: root, at } : undefined;
      // Nothing says what a story's own macro does with a receiver.
      const writes = values ?? (macro.owner === 'story' ? [anyValue] : undefined);
      if (root === quoted && writes) facts.addWrite(root, at, macro.name, writes);
      else if (root) facts.uses.push({ name: root, at, role: 'read' });
      else if (values && arg.variable && takesBareVariable(macro))
        facts.addWrite(arg.variable, at, macro.name, values);
      else if (!isSurelyKit(macro) || !this.#readBinding(macro, arg, args[index - 1]))
        this.#readArgument(arg);
      if (this.#takesPassage(macro, index, parameters?.[index])) this.#readDestination(arg);
    });

    if (macro.owner === 'kit') addProvidedNames(facts, macro.name, args);
    facts.inventory.readMacro(kitNameOf(macro), args);
    if (macro.readsRawText && args[0]?.variable) facts.addString(args[0].variable);
    if (macro.owner === 'sugarcube' && name === 'option')
      this.#addOption(args[1]?.text === 'selected' ? args[0] : (args[1] ?? args[0]));
    this.#noteInclusions(macro, args);
  }

  /** Reads a variable that is quoted for one of the kit's macros, and says whether the argument was one. */
  #readBinding({ name: macro }: Macro, arg: Argument, before?: Argument): boolean {
    if (arg.form !== 'quoted' || macrosWithFreeText.has(macro)) return false;
    const isCondition = macro === 'area' && before?.text.toLowerCase() === 'when';
    if (!isCondition && !receiverRoot(stringIn(arg)!)?.startsWith('$')) return false;
    const bindings = bindingsInCode(slice(arg, 1, -1));
    this.facts.bindings.push(...bindings);
    return bindings.length > 0;
  }

  #takesPassage(macro: Macro, index: number, options: Option[] = []): boolean {
    if (macro.isDoubtful) return false;
    if (cardPositions.get(kitNameOf(macro)) === index) return true;
    return options.length > 0 && options.every(({ type }) => /^(passage|link|image)/.test(type));
  }

  #readDestination({ form, link, literal, at }: Argument): void {
    const name = form === 'code' ? '' : String(literal ?? '');
    if (link?.target) addDestination(this.facts, link.target, this.story.passageNames);
    // A text box takes this word where it would take a passage.
    else if (name && name !== 'autofocus' && !receiverRoot(name)) this.facts.destinations.push({ name, at });
  }

  #readArgument(arg: Argument): void {
    if (arg.link) addLink(this.facts, arg.link, this.story.passageNames);
    else if (arg.form === 'code') this.facts.addExpression(arg, arg.expression);
    else this.facts.addString(stringIn(arg) ?? '');
  }

  #noteInclusions({ owner, name }: Macro, args: Argument[]): void {
    const { facts, story } = this;
    const includes =
      owner === 'sugarcube'
        ? name === 'include' || name === 'display'
        : owner === 'kit' && cardShowingMacros.has(name);
    const words = args.map((arg) => String(arg.link?.target?.text ?? arg.literal ?? ''));
    if (includes && story.passageNames.has(words[0] ?? '')) facts.included.add(words[0]!);
    else if (includes && (args[0]?.literal === undefined || receiverRoot(words[0]!)))
      facts.includesUnknownPassage = true;
    if (owner === 'sugarcube') return;
    for (const word of words) {
      facts.mentioned.add(word);
      if (owner === 'story') facts.included.add(word);
    }
  }
}
