import { compareText, countUpTo } from '../collections.js';
import type { Config, Declarations } from '../config/config.js';
import type { NameUse, PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { defaultSeverities, excerpt, suggesting } from '../findings.js';
import { placeIn } from '../input/passage.js';
import type { Kit } from '../kit.js';
import { NameSet, prefixOf } from '../names.js';
import { check } from '../rules/check.js';
import { Scope, StoryScope } from '../rules/scope.js';
import { unknownType, type Type } from '../types.js';
import { Evidence } from './evidence.js';

/** A line that `--init` would add. */
export interface Proposal {
  name: string;
  /** Absent for a name that nothing sets, which is written commented out. */
  type?: Type;
  comment: string;
}

interface Sighting {
  use: NameUse;
  facts: PassageFacts;
}

/** Each name's first assignment, or else its first use. StoryInit comes first, as it does in play. */
function firstSightings(story: StoryScope): Map<string, Sighting> {
  const { passages, assigned } = story.facts;
  // Declaring one member of `setup` or `settings` turns on the checking of all, so that needs a reason.
  const prefixes = new Set(['$', ...story.checkedPrefixes, ...[...assigned].map(prefixOf)]);
  prefixes.delete('_');
  const rank = ({ passage }: PassageFacts): number => Number(passage.name !== 'StoryInit');
  const sightings = new Map<string, Sighting>();
  for (const facts of [...passages].sort((a, b) => rank(a) - rank(b))) {
    const scope = new Scope(story, facts);
    for (const use of facts.uses) {
      const { name, at, role } = use;
      if (!prefixes.has(prefixOf(name)) || story.config.variables?.has(name) || scope.isImplied(name))
        continue;
      const isWanted = assigned.has(name) ? role === 'write' : !scope.declaredType(name, at);
      if (isWanted && !sightings.has(name)) sightings.set(name, { use, facts });
    }
  }
  return sightings;
}

function describePlace({ use, facts }: Sighting): string {
  const { file, line, passage, isInPassage } = placeIn(facts.passage, use.at);
  return isInPassage ? `${excerpt(passage!)}, line ${line}` : `${file.replace(/\s/g, ' ')}:${line}`;
}

function quoteAssignment({ use, facts: { items, passage } }: Sighting): string {
  const { at, end } = items[countUpTo(items, use.at) - 1]!;
  // A long list of assignments is quoted from the one that matters.
  return use.at - at > 30
    ? `…${excerpt(passage.text.slice(use.at, end))}`
    : excerpt(passage.text.slice(at, end));
}

/** The declarations that the story lacks, sorted by name. */
export function proposeDeclarations(facts: StoryFacts, config: Config, kit: Kit): Proposal[] {
  const story = new StoryScope(facts, config);
  const evidence = new Evidence(story);
  const sound = new NameSet(
    [...facts.assigned, ...(config.variables?.keys() ?? [])].filter((name) => !name.startsWith('_')),
  );
  const proposals = [...firstSightings(story)].map(([name, sighting]): Proposal => {
    const place = describePlace(sighting);
    if (facts.assigned.has(name)) {
      return { name, type: evidence.typeOf(name), comment: `${place} ${quoteAssignment(sighting)}` };
    }
    if (facts.looseWrites.mayBeSet(name)) {
      return { name, type: unknownType, comment: `Read at ${place}. JavaScript or a macro seems to set it.` };
    }
    return {
      name,
      comment: suggesting(`Read at ${place}, but never set.`, NameSet.suggest(name, sound), '').message,
    };
  });

  // A type drawn from only some of a variable's values must not condemn the rest.
  const variables: Declarations = new Map(config.variables);
  for (const { name, type } of proposals)
    if (type) variables.set(name, { type, place: { file: '', line: 1, column: 1 } });
  const trial = check(facts, { ...config, variables, severities: defaultSeverities }, kit);
  const blamed = new Set(trial.flatMap(({ blames }) => blames ?? []));
  for (const proposal of proposals) {
    if (proposal.type && blamed.has(proposal.name) && evidence.isIncomplete(proposal.name))
      proposal.type = unknownType;
  }
  return proposals.sort((a, b) => compareText(a.name, b.name));
}
