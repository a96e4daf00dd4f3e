import type { PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { excerpt, suggesting, type ProblemAt } from '../findings.js';
import type { Destination } from '../syntax/link.js';
import type { Speller } from '../speller.js';

const addressForms = [
  /^(?:[a-z][\w+.-]*:\/\/|(?:mailto|tel|javascript|data|file|news|irc):|www\.|[#~]|\.{0,2}\/)/i,
  /^[^\s/\\?]*(?:[/\\]|\?\w+=)\S*$/,
  /\.(?:html?|php|pdf|txt|zip|png|jpe?g|gif|svg|mp[34])$/i,
];

export function brokenLink({ name, at, length }: Destination, speller: Speller): ProblemAt | undefined {
  const meant = speller.nearest(name);
  // A passage's name may have a slash in it too.
  if (!meant && addressForms.some((form) => form.test(name))) return;
  return { rule: 'broken-link', at, length, ...suggesting(`There is no passage "${excerpt(name)}".`, meant) };
}

export class LinkRule {
  readonly #addsPassages: boolean;
  readonly #redirects: boolean;
  /** The story asks whether these exist, so it knows that they may not. */
  readonly #testedFor: ReadonlySet<string>;

  constructor(
    readonly story: StoryFacts,
    readonly speller: Speller,
  ) {
    this.#addsPassages = story.scripts.match(/\bStory\s*\.\s*add\s*\(/);
    this.#redirects = story.scripts.match(/\bnavigation\s*\.\s*override\b/);
    const tests = story.passages.flatMap(({ looseCode }) =>
      looseCode.flatMap((code) => [...code.matchAll(/\bStory\.has\(\s*(["'])(.{1,200}?)\1/g)]),
    );
    this.#testedFor = new Set(tests.map((match) => match[2]!));
  }

  *check({ destinations }: PassageFacts): Iterable<ProblemAt> {
    const { passageNames, scripts } = this.story;
    for (const destination of destinations) {
      const { name } = destination;
      if (passageNames.has(name) || this.#testedFor.has(name)) continue;
      if ((this.#addsPassages || this.#redirects) && scripts.quote(name)) continue;
      const problem = brokenLink(destination, this.speller);
      if (problem && (problem.suggestion || !this.#addsPassages)) yield problem;
    }
  }
}
