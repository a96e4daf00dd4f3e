import { parseTagsInto } from '../../models/cards/comment-tags.js';
import type { MacroDefinition } from '../host/macros.js';
import { storyText } from '../host/story.js';
import { isVariableName, writeVariable } from '../host/variables.js';
import type { Choice } from './story-deck.js';

let writtenClauses: Map<string, string> | undefined;

/** `nobr` joins lines before a macro sees them, but a `req:` ends with its line. So the story's own text is read. */
function asWritten(clause: string): string {
  if (!clause.includes(':') || clause.includes('\n')) return clause;
  writtenClauses ??= new Map(
    [...storyText().matchAll(/<<when\s*>>((?:(?!<<)[^])*)/g)].map(([, written = '']) => [
      written.replace(/[\r\n]+/g, ' '),
      written,
    ]),
  );
  return writtenClauses.get(clause) ?? clause;
}

export const choicesMacro: MacroDefinition = {
  tags: ['when', 'offer'],
  handler({ payload: [opening, ...clauses] }) {
    const variable = opening.args.raw.trim().replace(/^(["'])(.*)\1$/, '$2');
    if (!isVariableName(variable))
      throw new Error(`needs a variable's name, such as _talk, not "${variable}".`);
    if (opening.contents.trim())
      throw new Error(`"${opening.contents.trim()}" must come after a <<when>> or an <<offer>>.`);
    const choices: Choice[] = [];
    clauses.forEach(({ name, args: [key], contents }, index) => {
      if (name === 'when') {
        if (clauses[index + 1]?.name !== 'offer')
          throw new Error(`<<when>>${contents.trim()} must be followed by an <<offer>>.`);
        return;
      }
      const before = clauses[index - 1];
      const tags = parseTagsInto(before?.name === 'when' ? asWritten(before.contents) : '', []);
      if (!tags.includes('card') && !tags.includes('sticky-card')) tags.push('card');
      const choice = {
        title: JSON.stringify([State.passage, variable, choices.length]),
        tags,
        text: contents.trim(),
      };
      choices.push(choice);
      if (key === undefined) return;
      if (/^(\d+|length|__proto__)$/.test(String(key)))
        throw new Error(`"${String(key)}" cannot be the key of an <<offer>>.`);
      Object.assign(choices, { [String(key)]: choice });
    });
    writeVariable(variable, choices);
  },
};
