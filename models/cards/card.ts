import type { RequirementTests, Test } from './requirement-tests.js';
import type { Priority } from './selection.js';

export type CardType = 'card' | 'sticky-card' | false;

/** `req` decides whether a card is dealt, and `also` whether its contents are open. */
export type RequirementKind = 'req' | 'also';

export interface Requirement extends Test {
  tag: string;
  kind: RequirementKind;
  /** The tag without its prefix. */
  text: string;
}

/** A passage or a choice, as its tags describe it. */
export class Card {
  readonly title: string;
  readonly tags: string[];
  readonly type: CardType;
  readonly priority: Priority;
  #requirements: Requirement[] = [];
  #edition = -1;

  constructor(title: string, tags: string[]) {
    this.title = title;
    this.tags = tags;
    this.type = tags.includes('sticky-card') ? 'sticky-card' : tags.includes('card') && 'card';
    this.priority = tags.includes('urgent') ? 'urgent' : tags.includes('important') ? 'important' : 'normal';
  }

  /** Its requirements in tag order, parsed once. */
  requirements(tests: RequirementTests): Requirement[] {
    if (this.#edition !== tests.edition) {
      this.#edition = tests.edition;
      this.#requirements = this.tags.flatMap((tag) => {
        const [, kind, text] = /^(req|also)-([^]*)/.exec(tag) ?? [];
        if (text === undefined) return [];
        const { holds, sees, isChancy } = tests.testFor(text);
        return { tag, kind: kind as RequirementKind, text, holds, sees, isChancy };
      });
    }
    return this.#requirements;
  }
}
