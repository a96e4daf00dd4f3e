// Reads the parameter strings of twee-config files, such as `text &+ number |+ 'animate'|'still'`.
import { notOneOf, type Complaint } from '../findings.js';

const parameterTypes = [
  ...['text', 'string', 'bareword', 'number', 'NaN', 'bool', 'boolean', 'true', 'false', 'null', 'undefined'],
  ...['passage', 'receiver', 'var', 'link', 'linkNoSetter', 'image', 'imageNoSetter'],
];

/** A type's name, or a word that must be written as it is. */
export type Option = { type: string } | { type: 'literal'; word: string };

export type Pattern =
  /** One argument, of any of these kinds. */
  | { kind: 'one'; options: Option[] }
  | { kind: 'sequence' | 'either'; parts: Pattern[] }
  | { kind: 'optional' | 'repeat'; part: Pattern };

const mostGroups = 200;

class Malformed extends Error {
  constructor(readonly complaint: Complaint) {
    super(complaint.message);
  }
}

class PatternReader {
  #next = 0;

  constructor(readonly tokens: string[]) {}

  #take(token: string): boolean {
    return this.tokens[this.#next] === token && ++this.#next > 0;
  }

  /** Stops at a missing operator and leaves the rest, as Twee 3 Language Tools does. */
  withOptionals(): Pattern {
    const parts = this.tokens[this.#next] === '|+' ? [] : [this.#required()];
    while (this.#take('|+')) parts.push({ kind: 'optional', part: this.#required() });
    return parts.length === 1 ? parts[0]! : { kind: 'sequence', parts };
  }

  #required(): Pattern {
    const parts = [this.#repeated()];
    while (this.#take('&+')) parts.push(this.#repeated());
    return parts.length === 1 ? parts[0]! : { kind: 'sequence', parts };
  }

  #repeated(): Pattern {
    if (this.#take('...')) return { kind: 'repeat', part: this.#repeated() };
    const parts = [this.#single()];
    while (this.#take('|')) parts.push(this.#single());
    return parts.every((part) => part.kind === 'one')
      ? { kind: 'one', options: parts.flatMap(({ options }) => options) }
      : { kind: 'either', parts };
  }

  #single(): Pattern {
    if (this.#take('(')) {
      const group = this.withOptionals();
      if (!this.#take(')')) throw new Malformed({ message: 'An operator or a ")" is missing.' });
      return group;
    }
    const token = this.tokens[this.#next++];
    if (token === undefined) throw new Malformed({ message: 'It ends where a type should follow.' });
    if (/^['"]./s.test(token))
      return { kind: 'one', options: [{ type: 'literal', word: token.slice(1, -1) }] };
    if (parameterTypes.includes(token)) return { kind: 'one', options: [{ type: token }] };
    if (/^\w/.test(token)) throw new Malformed(notOneOf(token, 'a parameter type', parameterTypes));
    throw new Malformed({ message: `There is a ${token} where a type should be.` });
  }
}

export function parseParameters(text: string): Pattern | Complaint {
  const tokens = text.match(/'[^']*'|"[^"]*"|\.\.\.|[&|]\+|\w+|\S/g);
  if (!tokens) return { kind: 'sequence', parts: [] };
  if (tokens.filter((token) => token === '(' || token === '...').length > mostGroups) {
    return { message: 'It is nested too deeply.' };
  }
  try {
    return new PatternReader(tokens).withOptionals();
  } catch (error) {
    if (error instanceof Malformed) return error.complaint;
    throw error;
  }
}
