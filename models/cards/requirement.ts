// The grammar of a requirement: what follows `req-` or `also-` in a tag.

/** The built-in forms, in the order they are tried. What fits none is a story's own form, or a variable's name. */
export const patterns = {
  twinescript: /^\s([^]*)$/,
  not: /^not-([^]+)$/,
  passage: /^passage-(.+)$/,
  tagged: /^tagged-(.+)$/,
  visited: /^visited-(.+)$/,
  random: /^random-(\d+(?:[_.]\d+)?)$/,
  compare: /^([^\s-]+)-((?:eq|neq?|[lg](?:te?|e))(?:var)?|before|during|after|startingAt|endingAt)-(.*)$/,
};

export type FormName = keyof typeof patterns;

export type Operator = 'eq' | 'ne' | 'lt' | 'gt' | 'le' | 'ge';

const progressOperators: Record<string, Operator | undefined> = {
  before: 'lt',
  during: 'eq',
  after: 'gt',
  startingAt: 'ge',
  endingAt: 'le',
};

export interface Comparison {
  name: string;
  operator: Operator;
  /** What the operand is: text, another variable's name, or a step of a progress variable. */
  against: 'text' | 'variable' | 'step';
  operand: string;
}

export function readComparison([, name = '', word = '', operand = '']: readonly string[]): Comparison {
  const stepOperator = progressOperators[word];
  const operator =
    stepOperator ?? (word.replace(/var$/, '').replace('neq', 'ne').replace('te', 'e') as Operator);
  return {
    name,
    operator,
    operand,
    against: stepOperator ? 'step' : word.endsWith('var') ? 'variable' : 'text',
  };
}

/** Loose, as in JavaScript. */
export function compare(operator: Operator, a: number, b: number): boolean {
  if (operator === 'gt') return a > b;
  if (operator === 'lt') return a < b;
  if (operator === 'ge') return a >= b;
  return operator === 'le' ? a <= b : (a == b) === (operator === 'eq');
}

/** Tags cannot hold a full stop, so `1_5` stands for 1.5. */
export const withDecimalPoint = (text: string): string => text.replace(/^(-?\d*)_(\d+)$/, '$1.$2');

const wording: Record<Operator, string> = {
  eq: 'to be',
  ne: 'not to be',
  lt: 'to be less than',
  gt: 'to be greater than',
  le: 'to be at most',
  ge: 'to be at least',
};

export function describeComparison(match: readonly string[]): string {
  const { name, operator, against, operand } = readComparison(match);
  return against === 'text' ? `${name} ${wording[operator]} ${withDecimalPoint(operand)}` : match[0]!;
}

/** Whether a word has a sigil, a hyphen or an operator, which the name of a variable in a tag should not. */
export const isUnlikelyName = (word: string): boolean => /^\$|[-<>=!]/.test(word);

/** Whether a requirement fits no built-in form: a slip, unless the story has a form for it. */
export function fitsNoForm(requirement: string): boolean {
  const inner = requirement.replace(/^(not-)+/, '');
  const form = Object.values(patterns).find((pattern) => pattern.test(inner));
  return form ? form === patterns.compare && isUnlikelyName(form.exec(inner)![1]!) : isUnlikelyName(inner);
}
