import type { Config } from '../config/config.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { compareFindings, suggesting, type Finding, type Place, type Problem } from '../findings.js';
import { placeIn } from '../input/passage.js';
import { checkArguments } from './arguments.js';
import { checkAssignments } from './assignments.js';
import { findHiddenMacros } from './hidden-macros.js';
import { checkNames } from './names.js';
import { RequirementRule } from './requirements.js';
import { Scope, StoryScope } from './scope.js';
import { applySuppressions } from './suppression.js';

function* checkDeclaredPassages({ config, facts, passageSpeller }: StoryScope): Iterable<Problem & Place> {
  for (const [name, { place }] of config.passages) {
    if (facts.passageNames.has(name)) continue;
    yield {
      ...place,
      rule: 'bad-declaration',
      ...suggesting(`There is no passage "${name}".`, passageSpeller.nearest(name)),
    };
  }
}

/** Runs every rule, and gives the findings in order. */
export function check(facts: StoryFacts, config: Config, kit: Config['macros']): Finding[] {
  const story = new StoryScope(facts, config);
  const isOn = ({ rule }: Problem): boolean => config.severities[rule] !== 'off';
  const requirements = new RequirementRule(facts);
  const hiding = findHiddenMacros(facts, kit);

  const inPassages = facts.passages.flatMap((passageFacts) => {
    const { passage, directives } = passageFacts;
    const scope = new Scope(story, passageFacts);
    const problems = [
      ...directives.flatMap(({ problem, at }) => (problem ? { ...problem, at } : [])),
      ...checkNames(scope),
      ...checkAssignments(scope),
      ...checkArguments(scope),
      ...requirements.check(passageFacts),
      ...(hiding.get(passage) ?? []),
    ];
    return applySuppressions(problems.filter(isOn), scope).map((problem) => ({
      ...problem,
      ...placeIn(passage, problem.at),
    }));
  });

  return [...config.problems, ...checkDeclaredPassages(story), ...inPassages]
    .filter(isOn)
    .map((problem) => ({ ...problem, severity: config.severities[problem.rule] }))
    .sort(compareFindings);
}
