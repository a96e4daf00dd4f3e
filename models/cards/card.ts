import { toNumber } from '../input.js';
import type { Requirement, RequirementTests } from './requirement-tests.js';
import { withDecimalPoint } from './requirement.js';
import type { Priority } from './selection.js';

export type CardType = 'card' | 'sticky-card' | false;

/** The tags that hold a number, each with what that number must be. */
const numberTags = {
  weight: {
    isValid: (number: number) => number >= 0 && number < Infinity,
    advice: 'a weight is a number from 0 up. Write one like weight-3, or weight-0_5 for a half.',
  },
  cooldown: {
    isValid: (number: number) => number >= 0 && Number.isInteger(number),
    advice: 'a cooldown is a whole number of turns. Write one like cooldown-4.',
  },
};

/** With a word after it, as in `weight-heavy`, the tag is the story's own. */
const numberTag = /^(weight|cooldown)-(?!\s*\p{L})(.*)/u;

/** A passage or a choice, as its tags describe it. */
export class Card {
  readonly title: string;
  readonly tags: string[];
  readonly type: CardType;
  readonly priority: Priority;
  /** How likely it is to be dealt, beside others of its priority. */
  readonly weight: number = 1;
  /** The turns that must pass after it is played before it is dealt again. */
  readonly cooldown: number = 0;
  /** A `weight-` or `cooldown-` tag that could not be read, and counts for nothing. */
  readonly fault?: { tag: string; advice: string };
  #requirements: Requirement[] = [];
  #edition = -1;

  constructor(title: string, tags: string[]) {
    this.title = title;
    this.tags = tags;
    this.type = tags.includes('sticky-card') ? 'sticky-card' : tags.includes('card') && 'card';
    this.priority = tags.includes('urgent') ? 'urgent' : tags.includes('important') ? 'important' : 'normal';
    for (const tag of tags) {
      const match = numberTag.exec(tag);
      if (!match) continue;
      const name = match[1] as keyof typeof numberTags;
      const number = toNumber(withDecimalPoint(match[2]!.trim()));
      if (numberTags[name].isValid(number)) this[name] = number;
      else this.fault = { tag, advice: numberTags[name].advice };
    }
  }

  /** The names in its `deck-` tags. */
  get decks(): string[] {
    return this.tags.filter((tag) => tag.startsWith('deck-')).map((tag) => tag.slice('deck-'.length).trim());
  }

  /** Its requirements in tag order, parsed once. */
  requirements(tests: RequirementTests): Requirement[] {
    if (this.#edition !== tests.edition) {
      this.#edition = tests.edition;
      this.#requirements = tests.requirementsIn(this.tags);
    }
    return this.#requirements;
  }
}
