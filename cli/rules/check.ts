import type { Config } from '../config/config.js';
import type { StoryFacts } from '../facts/story-facts.js';
import {
  compareFindings,
  suggesting,
  type Finding,
  type Place,
  type Problem,
  type ProblemAt,
} from '../findings.js';
import { placeIn, type Passage } from '../input/passage.js';
import { quote } from '../input/quotation.js';
import type { Kit } from '../kit.js';
import { checkArguments } from './arguments.js';
import { checkAssignments } from './assignments.js';
import { checkElement } from './attributes.js';
import { checkBindings } from './bindings.js';
import { findHiddenMacros } from './hidden-macros.js';
import { ItemRule } from './items.js';
import { LinkRule } from './links.js';
import { MacroRule } from './macros.js';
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

/** Places and grades the problems, leaves out those whose rule is off, and sorts the rest. */
export function toFindings(
  inPassages: [Passage, ProblemAt[]][],
  inConfig: (Problem & Place)[],
  { severities }: Config,
): Finding[] {
  const placed = inPassages.flatMap(([passage, problems]) =>
    problems.map((problem) => ({
      ...problem,
      ...placeIn(passage, problem.at),
      quotation: quote(passage, problem.at, problem.length),
    })),
  );
  return [...inConfig, ...placed]
    .map((problem) => ({ ...problem, severity: severities[problem.rule] }))
    .filter(({ severity }) => severity !== 'off')
    .sort(compareFindings);
}

/** Runs every rule on a SugarCube 2 story. */
export function check(facts: StoryFacts, config: Config, kit: Kit): Finding[] {
  const story = new StoryScope(facts, config);
  const isOn = ({ rule }: Problem): boolean => config.severities[rule] !== 'off';
  const hiding = findHiddenMacros(facts, kit.macros);
  const storyRules = [
    new RequirementRule(facts),
    new LinkRule(facts, story.passageSpeller),
    new MacroRule(facts),
    new ItemRule(facts),
  ];

  const inPassages = facts.passages.map((passageFacts): [Passage, ProblemAt[]] => {
    const { passage, directives, elements } = passageFacts;
    const scope = new Scope(story, passageFacts);
    const problems = [
      ...directives.flatMap(({ problem, at }) => (problem ? { ...problem, at } : [])),
      ...checkNames(scope),
      ...checkBindings(scope),
      ...checkAssignments(scope),
      ...checkArguments(scope),
      ...storyRules.flatMap((rule) => [...rule.check(passageFacts)]),
      ...elements.flatMap((element) => [...checkElement(element, kit.elements)]),
      ...(hiding.get(passage) ?? []),
    ];
    return [passage, applySuppressions(problems.filter(isOn), scope)];
  });

  return toFindings(inPassages, [...config.problems, ...checkDeclaredPassages(story)], config);
}
