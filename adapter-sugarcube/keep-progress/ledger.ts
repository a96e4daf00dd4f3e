import type { Keeper } from '../../components/core/progress.js';

export type Notes = [key: string, note: unknown][];

/** The elements that keep progress in one visit, and the notes that none has claimed yet. */
export class Ledger {
  readonly #keepers = new Map<string, Keeper>();
  readonly #namesakes = new Map<string, Keeper[]>();
  readonly #unclaimed: Map<string, unknown>;

  constructor(notes: Notes = []) {
    this.#unclaimed = new Map(notes);
  }

  /** Its key is its name and a number. One that is drawn again, as in a live block, gets the same. */
  add(keeper: Keeper): string {
    const namesakes = this.#namesakes.get(keeper.name) ?? [];
    const vacant = namesakes.findIndex(({ anchor }) => !anchor.isConnected);
    const number = vacant < 0 ? namesakes.length : vacant;
    const key = `${keeper.name}#${number}`;
    namesakes[number] = keeper;
    this.#namesakes.set(keeper.name, namesakes);
    this.#keepers.set(key, keeper);
    return key;
  }

  find(key: string): Keeper | undefined {
    return this.#keepers.get(key);
  }

  isUnclaimed(key: string): boolean {
    return this.#unclaimed.has(key);
  }

  claim(key: string): unknown {
    const note = this.#unclaimed.get(key);
    this.#unclaimed.delete(key);
    return note;
  }

  /** Whether any keeper on the page has yet to be given its note. */
  get isDue(): boolean {
    return this.#due().length > 0;
  }

  handOut(): void {
    for (const key of this.#due()) this.find(key)!.restore(this.claim(key));
  }

  #due(): string[] {
    return [...this.#unclaimed.keys()].filter((key) => this.find(key)?.anchor.isConnected);
  }

  notes(): Notes {
    const notes = new Map([...this.#keepers].map(([key, keeper]) => [key, keeper.note()]));
    return [...new Map([...notes, ...this.#unclaimed])].filter(([, note]) => note !== undefined);
  }
}
