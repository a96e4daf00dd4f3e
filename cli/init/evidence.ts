// Works out each variable's type from what the story assigns to it, and how it uses it.
import { addTo, reachable } from '../collections.js';
import { receiverRoot } from '../names.js';
import { Scope, type StoryScope } from '../rules/scope.js';
import { stringIn, type Value } from '../syntax/value.js';
import { isUnknown, unionOf, unknownType, type Type, type TypeName } from '../types.js';

/**
 * A type; or `unknown` for a value that only play can tell; or what a string seems to be.
 * `open text` is a web address, or text made in play: either may be a sound target.
 */
type Sign = TypeName | 'passage name' | 'variable name' | 'misspelt passage' | 'open text';
type NameKind = 'passage' | 'receiver';

export class Evidence {
  readonly #signs = new Map<string, Set<Sign>>();
  readonly #usedAs: Record<NameKind, Set<string>>;

  constructor(readonly story: StoryScope) {
    const values: [name: string, value: Value, scope: Scope][] = [];
    const sources = new Map<string, string[]>();
    const copies = new Map<string, string[]>();
    const needed: Record<NameKind, string[]> = { passage: [], receiver: [] };

    for (const facts of story.facts.passages) {
      const scope = new Scope(story, facts);
      for (const { name, at, value } of facts.assignments) {
        const source = value.variable;
        if (
          source &&
          !source.startsWith('_') &&
          story.facts.assigned.has(source) &&
          !scope.declaredType(source, at)
        ) {
          addTo(sources, name, source);
          addTo(copies, source, name);
        } else values.push([name, value, scope]);
        // Copying into a declared passage or receiver is a use as one.
        for (const kind of ['passage', 'receiver'] as const) {
          if (source && scope.declaredType(name, at)?.includes(kind)) needed[kind].push(source);
        }
      }
      for (const { variable } of facts.linkTargets) needed.passage.push(variable!);
      for (const { args, parameters } of facts.calls) {
        args.forEach(({ variable }, index) => {
          const kind = parameters[index]![0]!.type;
          const takesAny = parameters[index]!.some(({ type }) => type === 'var' || type === 'text');
          if (variable && !takesAny && (kind === 'passage' || kind === 'receiver'))
            needed[kind].push(variable);
        });
      }
    }
    this.#usedAs = {
      passage: reachable(needed.passage, sources),
      receiver: reachable(needed.receiver, sources),
    };

    const pending = values.flatMap(([name, value, scope]) =>
      this.#signsOf(name, value, scope).map((sign) => ({ name, sign })),
    );
    for (const name of story.facts.assigned) {
      if (story.facts.looseWrites.mayBeSet(name)) pending.push({ name, sign: 'unknown' });
    }
    for (const { name, sign } of pending) {
      const signs = this.#signs.get(name) ?? new Set();
      if (signs.has(sign)) continue;
      this.#signs.set(name, signs.add(sign));
      for (const copy of copies.get(name) ?? []) pending.push({ name: copy, sign });
    }
  }

  #signsOf(name: string, value: Value, scope: Scope): readonly Sign[] {
    const text = stringIn(value);
    const isMadeInPlay = text === undefined && value.type === 'string';
    if (isMadeInPlay && (value.text || this.#usedAs.passage.has(name))) return ['open text'];
    if (text === undefined) return value.type === 'undefined' ? [] : scope.typeOf(value);
    if (this.story.facts.passageNames.has(text)) return ['passage name'];
    if (receiverRoot(text)) return ['variable name'];
    if (!this.#usedAs.passage.has(name) || !text) return ['string'];
    if (/^[a-z]+:\S|\.html?$/.test(text)) return ['open text'];
    return this.story.passageSpeller.nearest(text) ? ['misspelt passage'] : ['string'];
  }

  /** Whether the story also gives it values whose type only play can tell. */
  isIncomplete(name: string): boolean {
    return this.#signs.get(name)?.has('unknown') ?? true;
  }

  typeOf(name: string): Type {
    const signs = [...(this.#signs.get(name) ?? [])].filter((sign) => sign !== 'unknown');
    const strings = signs.filter((sign) => sign === 'string' || sign.includes(' '));
    const type = unionOf([
      ...signs.filter((sign) => !strings.includes(sign)),
      ...this.#stringTypes(name, strings),
    ]);
    return isUnknown(type) || type.every((member) => member === 'null') ? unknownType : type;
  }

  #stringTypes(name: string, signs: Sign[]): TypeName[] {
    if (!signs.length) return [];
    for (const [kind, sign] of [
      ['passage', 'passage name'],
      ['receiver', 'variable name'],
    ] as const) {
      if (!this.#usedAs[kind].has(name) || signs.includes('misspelt passage')) continue;
      if (signs.every((other) => other === sign)) return [kind];
      // A stand-in such as "" or "none" is no mistake beside real names.
      if (signs.includes(sign) || signs.includes('open text') || this.isIncomplete(name))
        return [kind, 'string'];
    }
    return ['string'];
  }
}
