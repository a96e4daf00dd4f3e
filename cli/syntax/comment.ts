// Comments that speak to the checker: declarations and suppressions.
import { nearestWord } from '../../models/did-you-mean.js';
import { readDeclaration } from '../config/declaration.js';
import { isRule, suggesting, unknownRule, type Complaint, type Problem, type Rule } from '../findings.js';
import type { Type } from '../types.js';

export interface Directive {
  declaration?: { name: string; type: Type };
  /** The rules to ignore. An empty list means all. */
  ignored?: Rule[];
  problem?: Problem;
}

const keywords = ['t3lt-var-type', 'twine-kit-ignore'];

const malformed = (complaint: Complaint): Directive => ({
  problem: { rule: 'bad-declaration', ...complaint },
});

function readTypeComment(rest: string): Directive {
  const [before, name, written, ...more] = rest.split(':').map((part) => part.trim());
  if (before || !name || written === undefined || more.length) {
    return malformed({
      message: 'Declare one name in each comment, as in /* t3lt-var-type: _roll: number */.',
    });
  }
  const { type, problem } = readDeclaration(name, written);
  return { declaration: type && { name, type }, problem };
}

function readIgnoreComment(rest: string): Directive {
  const names: string[] = rest.split(':', 1)[0]!.match(/[^\s,]+/g) ?? [];
  const stray = names.find((name) => !isRule(name));
  if (stray === undefined) return { ignored: names as Rule[] };
  const known = names.filter(isRule);
  return { ...malformed(unknownRule(stray)), ignored: known.length ? known : undefined };
}

export function readComment(body: string): Directive {
  const [start = '', word = ''] = /^[\s*@]*((?:t3lt|twine)[\w-]*)/i.exec(body) ?? [];
  const rest = body.slice(start.length);
  if (word === 't3lt-var-type') return readTypeComment(rest);
  if (word === 'twine-kit-ignore') return readIgnoreComment(rest);
  const meant = nearestWord(word, keywords);
  return meant ? malformed(suggesting(`"${word}" means nothing to the checker.`, meant)) : {};
}
