import { nearestWord } from '../models/did-you-mean.js';
import { compareText } from './collections.js';

export const severities = ['off', 'warn', 'error'] as const;
export type Severity = (typeof severities)[number];

export const defaultSeverities = {
  undeclared: 'error',
  'wrong-assignment': 'error',
  'used-before-declared': 'error',
  'wrong-argument': 'error',
  'bad-declaration': 'error',
  'never-set': 'warn',
  'bad-requirement': 'warn',
  'broken-link': 'warn',
  'unclosed-macro': 'warn',
  'unknown-macro': 'warn',
  'unknown-item': 'warn',
  'bad-attribute': 'warn',
  'hidden-macro': 'warn',
  'unused-ignore': 'warn',
  'unknown-type': 'off',
  'unknown-declaration': 'off',
} satisfies Record<string, Severity>;

export type Rule = keyof typeof defaultSeverities;
export const isRule = (name: string): name is Rule => Object.hasOwn(defaultSeverities, name);

export interface Place {
  file: string;
  line: number;
  column: number;
  passage?: string;
  /** The line counts from the top of the passage, as Twine's editor shows it. */
  isInPassage?: boolean;
}

export interface Complaint {
  message: string;
  suggestion?: string;
}

export interface Problem extends Complaint {
  rule: Rule;
  /** The variables whose declared types led to it. */
  blames?: string[];
}

/** A problem at an offset into a passage. */
export interface ProblemAt extends Problem {
  at: number;
  /** How much of the text is at fault, where that is not one word or quoted string. */
  length?: number;
  /** It is about the passage's tags, which no suppression can stand before. */
  isInTags?: boolean;
}

/** A line of the story, in three parts. */
export interface Quotation {
  before: string;
  marked: string;
  after: string;
}

export interface Finding extends Place, Problem {
  severity: Severity;
  /** Absent for a finding in a declarations file. */
  quotation?: Quotation;
}

/** Adds a did-you-mean. Variables are shown as they are, other words in quotes. */
export const suggesting = (message: string, suggestion: string | undefined, quote = '"'): Complaint =>
  suggestion === undefined
    ? { message }
    : { message: `${message} Did you mean ${quote}${suggestion}${quote}?`, suggestion };

/** Complains of a word that is not in a short list: with the nearest, or else with the list. */
export function notOneOf(word: string, kind: string, known: readonly string[]): Complaint {
  const nearest = nearestWord(word, known);
  const message = `"${word}" is not ${kind}.`;
  return nearest ? suggesting(message, nearest) : { message: `${message} Use one of: ${known.join(', ')}.` };
}

export const unknownRule = (name: string): Complaint =>
  notOneOf(name, 'a rule', Object.keys(defaultSeverities));

/** Story text on one line, short enough for a message. */
export function excerpt(text: string): string {
  const line = [...text.slice(0, 400).replace(/[\s\p{Cc}]+/gu, ' ')];
  return line.length > 70 ? `${line.slice(0, 69).join('')}…` : line.join('');
}

const section = ({ isInPassage, passage }: Place): string => (isInPassage ? passage! : '');

export const compareFindings = (a: Finding, b: Finding): number =>
  compareText(a.file, b.file) ||
  compareText(section(a), section(b)) ||
  a.line - b.line ||
  a.column - b.column ||
  compareText(a.rule, b.rule);
