// The rules about macro tags alone: unknown-macro and unclosed-macro.
import type { PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { suggesting, type ProblemAt } from '../findings.js';
import { Speller } from '../speller.js';

export class MacroRule {
  readonly #speller: Speller;

  constructor(readonly story: StoryFacts) {
    const offered = [...story.macros].filter(([, { owner }]) => owner !== 'kit' || story.usesKit);
    this.#speller = new Speller(offered.map(([name]) => name));
  }

  *check({ unknownMacros, nestingFaults }: PassageFacts): Iterable<ProblemAt> {
    const { ownMacros, scripts } = this.story;
    for (const { name, at } of unknownMacros) {
      const nearest = this.#speller.nearest(name);
      // Any name of a letter or two is near some other.
      const meant = name.length > 2 || nearest === name.toLowerCase() ? nearest : undefined;
      if (ownMacros.isPartial && (!meant || scripts.mayDefine(name))) continue;
      const { message } = suggesting(`Nothing defines a macro <<${name}>>.`, meant && `<<${meant}>>`, '');
      yield { rule: 'unknown-macro', message, suggestion: meant, at };
    }
    for (const { message, suggestion, at } of nestingFaults) {
      yield { rule: 'unclosed-macro', message, suggestion, at };
    }
  }
}
