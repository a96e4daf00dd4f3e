import type { TypeName } from '../types.js';
import type { Piece } from './piece.js';

/** What can be told of an expression without running it. */
export interface Value extends Piece {
  /** Set when the form of the expression gives its type. */
  type?: TypeName | 'undefined';
  /** Set for a string, number or boolean that is written out. */
  literal?: string | number | boolean;
  /** Set when the whole expression is one variable. */
  variable?: string;
}

// These run for every word of a story, where spreading objects is several times slower.
export const typedValue = ({ text, at }: Piece, type: Value['type']): Value => ({ text, at, type });

export const literalValue = ({ text, at }: Piece, literal: string | number | boolean): Value => ({
  text,
  at,
  type: typeof literal as TypeName,
  literal,
});

export const stringIn = (value: Value | undefined): string | undefined =>
  typeof value?.literal === 'string' ? value.literal : undefined;
