import { nearestWord } from '../../models/did-you-mean.js';
import { suggesting, type Complaint, type Problem } from '../findings.js';
import { isName, rootOf } from '../names.js';
import { isUnknown, parseType, unknownType, type Type } from '../types.js';

function badName(name: string): Complaint {
  const root = rootOf(name);
  if (root && /^[.[]/.test(name.slice(root.length))) {
    return suggesting(`Only a whole variable can be declared, not ${name}.`, root, '');
  }
  const [first = '', member] = name.split('.');
  const holder = member && nearestWord(first, ['setup', 'settings']);
  const guess = holder ? `${holder}.${member}` : `$${name}`;
  const message = `"${name}" is not a name like $gold, _roll, setup.prices or settings.sound.`;
  return suggesting(message, isName(guess) && !name.startsWith('$') ? guess : undefined, '');
}

/** Reads one declaration. A name with a bad type counts as `unknown`, so that its uses raise nothing more. */
export function readDeclaration(name: string, written: string): { type?: Type; problem?: Problem } {
  if (!isName(name)) return { problem: { rule: 'bad-declaration', ...badName(name) } };
  const type = parseType(written);
  if ('message' in type) {
    const problem: Problem = { ...type, rule: 'bad-declaration', message: `${name}: ${type.message}` };
    return { type: unknownType, problem };
  }
  if (!isUnknown(type)) return { type };
  return { type, problem: { rule: 'unknown-declaration', message: `${name} is declared unknown.` } };
}
