import { messageOf } from '../input.js';
import type { Card, CardType, RequirementKind } from './card.js';
import { RequirementTests, type World } from './requirement-tests.js';
import { select, type Priority } from './selection.js';

/** How play has left cards different from their tags, by title. This is what is saved. */
export interface Departures {
  type: Record<string, CardType>;
  priority: Record<string, Priority>;
}

export interface DeckWorld extends World {
  /** Asked each time, since loading a game replaces the object. */
  departures(): Departures;
  /** Told of a requirement that is mistyped or that threw. It counts as false. */
  reportFault(card: Card, tag: string, message: string): void;
}

/** One line of the answer to "why is this card not coming up?". */
export interface Finding {
  tag: string;
  kind: RequirementKind;
  requirement: string;
  /** Null if it depends on chance. */
  holds: boolean | null;
  value: unknown;
  error?: string;
}

const own = <Value>(record: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(record, key) ? record[key] : undefined;

/** Decides which cards may be dealt, and deals them. */
export class Deck {
  readonly tests: RequirementTests;
  /** The title of the card being tested or shown. */
  current?: string;
  /** The titles dealt this turn. Stories deal under a temporary flag, unset it, and then show the cards. */
  readonly trusted = new Set<string>();
  readonly #world: DeckWorld;

  constructor(world: DeckWorld) {
    this.#world = world;
    this.tests = new RequirementTests(world);
  }

  status(card: Card): CardType {
    return own(this.#world.departures().type, card.title) ?? card.type;
  }

  /** Records a card's type or priority. The tagged value needs no record. */
  change<Part extends keyof Departures>(card: Card, part: Part, value: Card[Part]): void {
    const record: Record<string, unknown> = this.#world.departures()[part];
    if (value === card[part]) delete record[card.title];
    else record[card.title] = value;
  }

  /** Takes a card out of the deck if it is single-use. */
  spend(card: Card): void {
    if (this.status(card) === 'card') this.change(card, 'type', false);
  }

  /** Runs something with `current` set to a card. */
  asCurrent<Result>(title: string | undefined, run: () => Result): Result {
    const outer = this.current;
    this.current = title;
    try {
      return run();
    } finally {
      this.current = outer;
    }
  }

  /** Whether all the card's requirements of one kind hold. */
  meets(card: Card, kind: RequirementKind): boolean {
    this.tests.begin();
    return this.asCurrent(card.title, () => this.#meets(card, kind));
  }

  /** Whether a card's contents may be shown. One dealt this turn is tested only if it has a cover to stay behind. */
  isOpen(card: Card, isSplit: boolean): boolean {
    if (this.trusted.has(card.title)) return !isSplit || this.meets(card, 'also');
    return this.meets(card, 'req') && this.meets(card, 'also');
  }

  /**
   * The titles of up to `limit` of the cards that are in the deck and whose `req-` tags hold. If `ordered`, each
   * priority keeps the order given, or that of `placeOf`, which has no say in which cards are chosen.
   */
  deal(
    cards: readonly Card[],
    limit: number,
    ordered: unknown,
    placeOf?: (title: string) => number,
  ): string[] {
    const { type, priority } = this.#world.departures();
    // Two look-ups for every card would take as long as its requirements do.
    const [hasTypes, hasPriorities] = [type, priority].map((record) => Object.keys(record).length > 0);
    const groups: Record<Priority, string[]> = { normal: [], important: [], urgent: [] };
    this.tests.begin();
    this.asCurrent(undefined, () => {
      for (const card of cards) {
        const title = (this.current = card.title);
        if (!(hasTypes ? (own(type, title) ?? card.type) : card.type) || !this.#meets(card, 'req')) continue;
        (groups[(hasPriorities && own(priority, title)) || card.priority] ?? groups.normal).push(title);
      }
    });
    const titles = select(groups, limit, ordered, () => this.#world.random()).flatMap((group) =>
      ordered && placeOf ? group.sort((a, b) => placeOf(a) - placeOf(b)) : group,
    );
    for (const title of titles) this.trusted.add(title);
    return titles;
  }

  /** Tests every requirement, without drawing a random number or reporting a fault. */
  explain(card: Card): Finding[] {
    this.tests.begin();
    return this.asCurrent(card.title, () =>
      card.requirements(this.tests).map(({ tag, kind, text, holds, sees, isChancy }) => {
        const finding: Finding = { tag, kind, requirement: text, holds: null, value: sees?.() };
        try {
          if (isChancy) return finding;
          const result = holds();
          return { ...finding, holds: !!result, value: sees ? finding.value : result };
        } catch (error) {
          return { ...finding, holds: false, error: messageOf(error) };
        }
      }),
    );
  }

  #meets(card: Card, kind: RequirementKind): boolean {
    for (const requirement of card.requirements(this.tests)) {
      try {
        if (requirement.kind === kind && !requirement.holds()) return false;
      } catch (error) {
        this.#world.reportFault(card, requirement.tag, messageOf(error));
        return false;
      }
    }
    return true;
  }
}
