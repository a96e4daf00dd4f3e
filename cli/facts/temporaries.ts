// Temporaries last for a turn, so all that runs in one turn shares them: a passage, its inclusions and its widgets.
import { addTo, reachable } from '../collections.js';
import type { Passage } from '../input/passage.js';
import { passagesRunAfter, passagesRunBefore } from '../macros/sugarcube.js';
import { fetchedPassages } from '../syntax/javascript.js';
import type { PassageFacts } from './passage-facts.js';

type Edges = Map<PassageFacts, PassageFacts[]>;

export class Temporaries {
  readonly #runs: Edges = new Map();
  readonly #runBy: Edges = new Map();
  readonly #own = new Map<PassageFacts, Set<string>>();
  readonly #setters = new Map<string, PassageFacts[]>();
  readonly #reach = new Map<string, Set<PassageFacts>>();
  readonly #shapes: PassageFacts['providedShapes'];
  readonly #inWidgets: Set<PassageFacts>;
  readonly #seeEverything: Set<PassageFacts>;
  /** The temporaries that any passage may find set. */
  readonly everywhere: ReadonlySet<string>;

  constructor(passages: PassageFacts[], widgets: { name: string; passage: Passage }[]) {
    const byName = new Map(passages.map((facts) => [facts.passage.name, facts]));
    const byPassage = new Map(passages.map((facts) => [facts.passage, facts]));
    const homes = new Map(widgets.map(({ name, passage }) => [name, byPassage.get(passage)!]));
    for (const facts of passages) {
      const included = [...facts.included].map((name) => byName.get(name));
      const called = [...facts.mentioned].map((name) => homes.get(name));
      for (const other of new Set([...included, ...called])) {
        if (!other) continue;
        addTo(this.#runs, facts, other);
        addTo(this.#runBy, other, facts);
      }
      const written = facts.uses.filter(({ role }) => role === 'write').map(({ name }) => name);
      const own = new Set([...written, ...facts.provided].filter((name) => name.startsWith('_')));
      this.#own.set(facts, own);
      for (const name of own) addTo(this.#setters, name, facts);
    }

    const named = (names: string[]): PassageFacts[] => names.flatMap((name) => byName.get(name) ?? []);
    const withUnknownPassages = this.#sameTurn(passages.filter((facts) => facts.includesUnknownPassage));
    const early = reachable(named(passagesRunBefore), this.#runs);
    this.everywhere = new Set([...early, ...withUnknownPassages].flatMap((facts) => [...this.ownOf(facts)]));
    // JavaScript may render a passage in any turn.
    const fetched = passages.flatMap(({ looseCode }) => looseCode.flatMap(fetchedPassages));
    const late = fetched.every((name) => name !== undefined)
      ? named([...passagesRunAfter, ...fetched])
      : passages;
    this.#seeEverything = reachable([...late, ...withUnknownPassages], this.#runs);
    this.#inWidgets = reachable(
      [...homes.values(), ...passages.filter(({ passage }) => passage.tags.includes('widget'))],
      this.#runs,
    );
    const shapes = passages.flatMap(({ providedShapes }) => providedShapes);
    this.#shapes = [...new Map(shapes.map((shape) => [`${shape.start} ${shape.end}`, shape])).values()];
  }

  #sameTurn(passages: PassageFacts[]): Set<PassageFacts> {
    return reachable(reachable(passages, this.#runBy), this.#runs);
  }

  ownOf(facts: PassageFacts): ReadonlySet<string> {
    return this.#own.get(facts)!;
  }

  /** The temporaries of this passage and of those that run it, for a did-you-mean. */
  nearby(facts: PassageFacts): string[] {
    return [facts, ...(this.#runBy.get(facts) ?? []).slice(0, 20)].flatMap((other) => [...this.ownOf(other)]);
  }

  runsInWidget(facts: PassageFacts): boolean {
    return this.#inWidgets.has(facts);
  }

  isSetAnywhere(name: string): boolean {
    return this.#setters.has(name);
  }

  isSetFor(facts: PassageFacts, name: string): boolean {
    if (this.ownOf(facts).has(name) || this.everywhere.has(name)) return true;
    if (this.#shapes.some(({ start, end }) => name.startsWith(start) && name.endsWith(end))) return true;
    const setters = this.#setters.get(name);
    if (!setters) return false;
    if (this.#seeEverything.has(facts)) return true;
    // A widget's result needs no search through all of the widget's other callers.
    if (this.#runs.get(facts)?.some((other) => this.ownOf(other).has(name))) return true;
    if (!this.#reach.has(name)) this.#reach.set(name, this.#sameTurn(setters));
    return this.#reach.get(name)!.has(facts);
  }
}
