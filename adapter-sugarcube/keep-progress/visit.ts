import { refresh } from '../../components/core/binding.js';
import type { Keeper, Progress } from '../../components/core/progress.js';
import { become } from '../../models/difference/become.js';
import { differenceBetween, withDifference, type Difference } from '../../models/difference/difference.js';
import { takeSnapshot } from '../../models/snapshot.js';
import { doneDelay, settleVariables } from '../host/hooks.js';
import { Ledger, type Notes } from './ledger.js';
import { followTemporaries, type Temporaries } from './temporaries.js';

// Change this only together with a migration.
const format = 1;

interface Mark {
  /** How the story variables differ from those with which the passage was entered. */
  variables?: Difference;
  temporary?: Temporaries;
}

export interface Note extends Mark {
  format: number;
  /** How many numbers the seeded generator has given. */
  pull?: number;
  elements?: Notes;
}

/** One showing of a passage that keeps its progress. */
export class Visit implements Progress {
  readonly #variables = State.variables;
  readonly #entry = State.current!.variables;
  readonly #ledger: Ledger;
  /** The note that it began with, until all of that has been put back. */
  #given?: Note;
  /** Set once the passage has been drawn. */
  #changedTemporaries?: () => Temporaries;
  /** While restoring, what the variables must come out as. */
  #goal?: Mark;
  #quietTimer?: number;
  #isHandOutDue = false;

  constructor(note?: Note) {
    this.#given = note?.format === format ? note : undefined;
    this.#ledger = new Ledger(this.#given?.elements);
  }

  get isRestoring(): boolean {
    return !!this.#quietTimer;
  }

  /** A load, or a restart, replaces the variables before any passage is shown. */
  get #isCurrent(): boolean {
    return this.#variables === State.variables;
  }

  add(keeper: Keeper): string {
    const key = this.#ledger.add(keeper);
    // Some elements arrive late: in a dialog, behind a link, or inside another that has yet to draw itself.
    if (this.#changedTemporaries && this.#ledger.isUnclaimed(key) && !this.#isHandOutDue) {
      this.#isHandOutDue = true;
      queueMicrotask(() => {
        this.#isHandOutDue = false;
        this.#restore(this.mark());
      });
    }
    return key;
  }

  find(key: string): Keeper | undefined {
    return this.#ledger.find(key);
  }

  mark(): Mark {
    settleVariables();
    const variables = differenceBetween(this.#entry, this.#variables);
    const temporary = this.#changedTemporaries?.() ?? [];
    return { ...(variables && { variables }), ...(temporary.length && { temporary }) };
  }

  drawn(): void {
    if (this.#goal) this.#put(this.#goal);
  }

  replay(mark: unknown, draw: () => void): void {
    this.#put(mark as Mark);
    draw();
    this.drawn();
  }

  note(): Note | undefined {
    if (!this.#isCurrent) return;
    // An autosave comes before the passage has finished, and so before anything has been put back.
    if (this.#given || !this.#changedTemporaries) return this.#given;
    const elements = this.#ledger.notes();
    return {
      format,
      ...this.mark(),
      ...(State.prng.isEnabled() && { pull: State.prng.pull }),
      ...(elements.length && { elements }),
    };
  }

  finishDrawing(): void {
    if (this.#changedTemporaries) return;
    this.#changedTemporaries = followTemporaries();
    const note = this.#given;
    if (!note) return;
    const finish = (): void => {
      this.#restore(note);
      while (this.#isCurrent && State.prng.pull < (note.pull ?? 0)) State.random();
      this.#given = undefined;
    };
    if (!doneDelay()) return finish();
    this.#restore(note);
    setTimeout(finish, doneDelay());
  }

  #restore(goal: Mark): void {
    if (!this.#isCurrent) return;
    // Elements draw themselves in microtasks.
    clearTimeout(this.#quietTimer);
    this.#quietTimer = window.setTimeout(() => (this.#quietTimer = undefined));
    this.#put((this.#goal = goal));
    try {
      do refresh();
      while (this.#ledger.handOut());
    } finally {
      this.drawn();
      this.#goal = undefined;
    }
  }

  #put({ variables, temporary = [] }: Mark): void {
    // A passage may have put one of the story's constants in a variable.
    const fixed = new Set(takeSnapshot(setup));
    fixed.delete(this.#variables);
    settleVariables(() => become(this.#variables, withDifference(this.#entry, variables), fixed));
    for (const [name, value] of temporary)
      State.temporary[name] = become(State.temporary[name], value, fixed);
  }
}
