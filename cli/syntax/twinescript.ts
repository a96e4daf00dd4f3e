// TwineScript is JavaScript with words for some operators. Teaching them to the tokenizer keeps offsets true.
import { Parser, tokTypes, type Node, type Options, type TokenType } from 'acorn';
import { matchFrom } from './piece.js';

const operators = new Map<unknown, [TokenType, string]>([
  ['to', [tokTypes.eq, '=']],
  ['eq', [tokTypes.equality, '==']],
  ['neq', [tokTypes.equality, '!=']],
  ['is', [tokTypes.equality, '===']],
  ['isnot', [tokTypes.equality, '!==']],
  ['gt', [tokTypes.relational, '>']],
  ['gte', [tokTypes.relational, '>=']],
  ['lt', [tokTypes.relational, '<']],
  ['lte', [tokTypes.relational, '<=']],
  ['and', [tokTypes.logicalAND, '&&']],
  ['or', [tokTypes.logicalOR, '||']],
  // All that matters of these three is that they give a boolean.
  ['not', [tokTypes.prefix, '!']],
  ['def', [tokTypes.prefix, '!']],
  ['ndef', [tokTypes.prefix, '!']],
]);

/** The part of acorn's plug-in interface that its types leave out. */
interface Tokenizer {
  input: string;
  pos: number;
  type: TokenType;
  finishToken(type: TokenType, value?: unknown): void;
  parse(): Node;
}

const colon = /\s*:/y;

class TwineScriptParser extends (Parser as unknown as new (options: Options, input: string) => Tokenizer) {
  override finishToken(type: TokenType, value?: unknown): void {
    const operator = type === tokTypes.name && operators.get(value);
    const isProperty = (): boolean =>
      this.type === tokTypes.dot ||
      this.type === tokTypes.questionDot ||
      !!matchFrom(colon, this.input, this.pos);
    if (operator && !isProperty()) super.finishToken(...operator);
    else super.finishToken(type, value);
  }
}

export const lenientSyntax: Options = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
};

/** Throws on a syntax error. */
export const parseTwineScript = (code: string): Node => new TwineScriptParser(lenientSyntax, code).parse();
