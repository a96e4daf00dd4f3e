// Finds card requirements that could never hold, with the grammar that the kit uses in play.
import { parseTagsInto } from '../../models/cards/comment-tags.js';
import { fitsNoForm, patterns } from '../../models/cards/requirement.js';
import { nearestWord } from '../../models/did-you-mean.js';
import { messageOf } from '../../models/input.js';
import type { PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { excerpt, suggesting, type Complaint, type ProblemAt } from '../findings.js';
import { offsetOfTag } from '../input/passage.js';
import { readExpression } from '../syntax/expression.js';
import type { Piece } from '../syntax/piece.js';

const comparisons = ['eq', 'neq', 'gt', 'lt', 'gte', 'lte'].flatMap((word) => [word, `${word}var`]);
const keywords = [
  ...Object.keys(patterns),
  ...comparisons,
  'before',
  'during',
  'after',
  'startingAt',
  'endingAt',
];

/** The requirement without its sigils, or with one of its first words respelt, if that mends it. */
function mended(requirement: string): string | undefined {
  const words = requirement.replaceAll('$', '').split('-');
  const respelt = words
    .slice(0, 3)
    .map((word, index) =>
      [...words.slice(0, index), nearestWord(word, keywords) ?? word, ...words.slice(index + 1)].join('-'),
    );
  return [words.join('-'), ...respelt].find((guess) => !fitsNoForm(guess));
}

export class RequirementRule {
  readonly #hasOwnForms: boolean;
  /** Variables can get hyphens in their names from JavaScript, or from the labels of `<<range>>`. */
  readonly #hyphenatedNames: ReadonlySet<string>;

  constructor({ passages, provided, hasOwnRequirements }: StoryFacts) {
    const code = passages.flatMap(({ looseCode }) => looseCode);
    this.#hasOwnForms = hasOwnRequirements;
    this.#hyphenatedNames = new Set([
      ...code.flatMap((text) => text.match(/(?<=\[["'])[\w-]+(?=["']\])/g) ?? []),
      ...[...provided].map((name) => name.slice(1)),
    ]);
  }

  #complaint(tag: string): Complaint | undefined {
    const [, kind, requirement] = /^(req|also)-([^]*)$/.exec(tag) ?? [];
    if (requirement === undefined) return;
    const code = patterns.twinescript.exec(requirement)?.[1];
    if (code !== undefined) {
      if (readExpression({ text: code, at: 0 })) return;
      return { message: `"${kind}: ${excerpt(code)}" is not an expression that SugarCube can run.` };
    }
    if (!requirement)
      return { message: `The tag ${tag} has no requirement. Remove any space after the hyphen.` };
    if (this.#hasOwnForms || !fitsNoForm(requirement)) return;
    if (this.#hyphenatedNames.has(requirement.replace(/^(not-)+/, ''))) return;
    const guess = mended(requirement);
    return suggesting(
      `${excerpt(tag)} fits no form of requirement, so it never holds.`,
      guess && `${kind}-${guess}`,
      '',
    );
  }

  *#checkList({ text, at }: Piece): Iterable<Complaint & { at: number }> {
    let tags: string[];
    try {
      tags = parseTagsInto(text, []);
    } catch (error) {
      yield { message: `These card tags cannot be read: ${messageOf(error)}`, at: at + text.search(/\S/) };
      return;
    }
    for (const tag of tags) {
      const complaint = this.#complaint(tag);
      const written = tag.replace(/^\w+- /, '');
      if (complaint) yield { ...complaint, at: at + Math.max(text.indexOf(written), 0) };
    }
  }

  *check({ passage, cardTagLists, isCard }: PassageFacts): Iterable<ProblemAt> {
    const found = cardTagLists.flatMap((list) => [...this.#checkList(list)]);
    for (const tag of isCard ? passage.tags : []) {
      const complaint = this.#complaint(tag);
      if (complaint) found.push({ ...complaint, at: offsetOfTag(passage, tag) });
    }
    for (const problem of found) yield { ...problem, rule: 'bad-requirement', isInTags: true };
  }
}
