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

  /** Gives their notes to the keepers that are on the page, and says whether there were any. */
  handOut(): boolean {
    const due = [...this.#unclaimed].filter(([key]) => this.find(key)?.anchor.isConnected);
    for (const [key, note] of due) {
      this.#unclaimed.delete(key);
      this.find(key)!.restore(note);
    }
    return due.length > 0;
  }

  notes(): Notes {
    const notes = new Map([...this.#keepers].map(([key, keeper]) => [key, keeper.note()]));
    return [...new Map([...notes, ...this.#unclaimed])].filter(([, note]) => note !== undefined);
  }
}
