import { parseTagsInto } from '../../models/cards/comment-tags.js';
import type { MacroDefinition } from '../host/macros.js';
import { isVariableName, writeVariable } from '../host/variables.js';
import type { Choice } from './story-deck.js';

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
      const tags = parseTagsInto(before?.name === 'when' ? before.contents : '', []);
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
