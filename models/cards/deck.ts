import { messageOf } from '../input.js';
import type { Card, CardType } from './card.js';
import { RequirementTests, type RequirementKind, type World } from './requirement-tests.js';
import { select, type Priority } from './selection.js';

/** How play has left cards different from their tags, by title. This is what is saved. */
export interface Departures {
  type: Record<string, CardType>;
  priority: Record<string, Priority>;
}

export interface DeckWorld extends World {
  /** Asked each time, since loading a game replaces the object. */
  departures(): Departures;
  /** How many turns ago a card with a cooldown was last played, if it ever was. */
  turnsSincePlayed(title: string): number | undefined;
  /** Told when a card with a cooldown is played. A world that goes by its visited passages has no need of it. */
  notePlayed?(title: string): void;
  /** Told of a tag that is mistyped or that threw. A requirement then counts as false. */
  reportFault(title: string, tag: string, message: string): void;
}

/** One line of the answer to "why is this card not coming up?". */
export interface Finding {
  tag: string;
  kind: RequirementKind | 'cooldown' | 'weight';
  requirement: string;
  /** Null if it depends on chance. */
  holds: boolean | null;
  /** What a requirement saw; for a cooldown, the turns that are left. */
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

  /** Spends a card, and starts its cooldown. */
  play(card: Card): void {
    this.spend(card);
    this.startCooldown(card);
  }

  startCooldown(card: Card): void {
    if (card.cooldown) this.#world.notePlayed?.(card.title);
  }

  /** Whether a deal could give this card now. */
  isVisible(card: Card): boolean {
    return !!this.status(card) && this.#isReady(card) && this.meets(card, 'req');
  }

  /** The same, with no roll: a requirement that depends on chance could hold. */
  couldDeal(card: Card): boolean {
    return (
      !!this.status(card) && this.explain(card).every(({ kind, holds }) => kind === 'also' || holds !== false)
    );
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
   * The titles of up to `limit` of the cards that are visible. If `ordered`, each
   * priority keeps the order given, or that of `placeOf`, which has no say in which cards are chosen.
   */
  deal(
    cards: readonly Card[],
    limit: number,
    ordered: unknown,
    placeOf?: (title: string) => number,
  ): string[] {
    this.tests.begin();
    const { groups, hasWeights } = this.asCurrent(undefined, () => this.#findVisible(cards));
    const titles = select(groups, limit, {
      ordered,
      random: () => this.#world.random(),
      weightOf: hasWeights ? ({ weight }) => weight : undefined,
    }).flatMap((chosen) => {
      const group = chosen.map(({ title }) => title);
      return ordered && placeOf ? group.sort((a, b) => placeOf(a) - placeOf(b)) : group;
    });
    for (const title of titles) this.trusted.add(title);
    return titles;
  }

  /** Tests every tag that can hold a card back, without drawing a random number or reporting a fault. */
  explain(card: Card): Finding[] {
    this.tests.begin();
    const findings = this.asCurrent(card.title, () =>
      card.requirements(this.tests).map(({ tag, kind, text, test: { holds, sees, isChancy } }) => {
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
    const add = (kind: 'cooldown' | 'weight', holds: boolean, value: number): unknown =>
      findings.push({ tag: `${kind}-${card[kind]}`, kind, requirement: `${card[kind]}`, holds, value });
    if (card.cooldown) add('cooldown', !this.#turnsLeft(card), this.#turnsLeft(card));
    if (!card.weight) add('weight', false, 0);
    return findings;
  }

  #findVisible(cards: readonly Card[]): { groups: Record<Priority, Card[]>; hasWeights: boolean } {
    const { type, priority } = this.#world.departures();
    // Two look-ups for every card would take as long as its requirements do.
    const [hasTypes, hasPriorities] = [type, priority].map((record) => Object.keys(record).length > 0);
    const groups: Record<Priority, Card[]> = { normal: [], important: [], urgent: [] };
    let hasWeights = false;
    for (let index = 0; index < cards.length; index++) {
      const card = cards[index]!;
      const title = (this.current = card.title);
      if (!(hasTypes ? (own(type, title) ?? card.type) : card.type)) continue;
      if (!this.#isReady(card) || !this.#meets(card, 'req')) continue;
      (groups[(hasPriorities && own(priority, title)) || card.priority] ?? groups.normal).push(card);
      if (card.weight !== 1) hasWeights = true;
    }
    return { groups, hasWeights };
  }

  #turnsLeft({ title, cooldown }: Card): number {
    return Math.max(0, cooldown - (this.#world.turnsSincePlayed(title) ?? Infinity));
  }

  /** Whether its weight and cooldown let it be dealt. */
  #isReady(card: Card): boolean {
    if (card.fault) this.#world.reportFault(card.title, card.fault.tag, card.fault.advice);
    return card.weight > 0 && !(card.cooldown && this.#turnsLeft(card));
  }

  #meets(card: Card, kind: RequirementKind): boolean {
    return this.tests.allHold(card.requirements(this.tests), kind, this.#reportError);
  }

  readonly #reportError = (tag: string, error: unknown): void =>
    this.#world.reportFault(this.current!, tag, messageOf(error));
}
