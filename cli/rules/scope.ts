import { addTo, countUpTo } from '../collections.js';
import type { Config } from '../config/config.js';
import type { PassageFacts } from '../facts/passage-facts.js';
import type { StoryFacts } from '../facts/story-facts.js';
import { suggesting, type Complaint } from '../findings.js';
import { kitVariables } from '../macros/kit.js';
import { widgetVariables } from '../macros/sugarcube.js';
import { NameSet, prefixOf, type Prefix } from '../names.js';
import { Speller } from '../speller.js';
import type { Value } from '../syntax/value.js';
import { unknownType, type Type } from '../types.js';

/** What holds in every passage. */
export class StoryScope {
  readonly checkedPrefixes: ReadonlySet<Prefix>;
  readonly names: NameSet;
  readonly passageSpeller: Speller;
  /** `bind` looks in a store of the author's, and not among the story's variables. */
  readonly hasOwnStore: boolean;

  constructor(
    readonly facts: StoryFacts,
    readonly config: Config,
  ) {
    const { variables } = config;
    this.checkedPrefixes = new Set(
      variables && (['$', '_', ...[...variables.keys()].map(prefixOf)] as const),
    );
    const names = variables?.keys() ?? [...facts.assigned].filter((name) => name.startsWith('$'));
    this.names = new NameSet([...names, ...facts.temporaries.everywhere]);
    this.hasOwnStore = facts.scripts.match(/\bTwineKit\s*\.\s*connect\b/);
    this.passageSpeller = new Speller(facts.passageNames);
  }
}

/** What names mean at each point of one passage. */
export class Scope {
  readonly #comments = new Map<string, { at: number; type: Type }[]>();
  #names?: NameSet;

  constructor(
    readonly story: StoryScope,
    readonly facts: PassageFacts,
  ) {
    for (const { declaration, at } of facts.directives) {
      if (declaration) addTo(this.#comments, declaration.name, { at, type: declaration.type });
    }
  }

  declaredType(name: string, at: number): Type | undefined {
    const { passages, variables } = this.story.config;
    const comments = this.#comments.get(name);
    const declaration =
      comments?.[countUpTo(comments, at) - 1] ??
      passages.get(this.facts.passage.name)?.declarations.get(name) ??
      variables?.get(name);
    return declaration?.type;
  }

  /** Where the first comment that declares the name is. */
  firstComment(name: string): number | undefined {
    return this.#comments.get(name)?.[0]!.at;
  }

  /** Whether the name is sound here with no declaration. */
  isImplied(name: string): boolean {
    const { temporaries, provided, looseWrites } = this.story.facts;
    if (kitVariables.has(name) || (widgetVariables.has(name) && temporaries.runsInWidget(this.facts)))
      return true;
    if (!name.startsWith('_')) return provided.has(name);
    return temporaries.isSetFor(this.facts, name) || looseWrites.mayBeSet(name);
  }

  /** Whether anything may give a story variable a value. */
  mayBeSet(name: string): boolean {
    const { assigned, looseWrites } = this.story.facts;
    return assigned.has(name) || this.isImplied(name) || looseWrites.mayBeSet(name);
  }

  isUndeclared(name: string, at: number): boolean {
    return (
      this.story.checkedPrefixes.has(prefixOf(name)) && !this.declaredType(name, at) && !this.isImplied(name)
    );
  }

  notDeclared(name: string): Complaint {
    const files = [...this.story.config.variablesFiles].join(' or ');
    return suggesting(`${name} is not declared in ${files}.`, this.suggest(name), '');
  }

  /** An undeclared `_word` in prose is only a word. */
  isPlainWord(name: string, at: number): boolean {
    return name.startsWith('_') && !this.declaredType(name, at) && this.firstComment(name) === undefined;
  }

  typeOf({ variable, type, at }: Value): Type {
    if (variable) return this.declaredType(variable, at) ?? unknownType;
    return type && type !== 'undefined' ? [type] : unknownType;
  }

  suggest(name: string): string | undefined {
    const { story, facts } = this;
    this.#names ??= new NameSet([
      ...this.#comments.keys(),
      ...(story.config.passages.get(facts.passage.name)?.declarations.keys() ?? []),
      ...story.facts.temporaries.nearby(facts),
      ...(story.facts.temporaries.runsInWidget(facts) ? widgetVariables : []),
    ]);
    return NameSet.suggest(name, this.#names, story.names);
  }
}
