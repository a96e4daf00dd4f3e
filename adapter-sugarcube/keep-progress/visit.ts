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
  /** How many numbers the seeded generator has given. */
  pull?: number;
}

export interface Note extends Mark {
  format: number;
  elements?: Notes;
}

function advanceGenerator({ pull = 0 }: Mark): void {
  while (State.prng.pull < pull) State.random();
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
  readonly #replays: [mark: Mark, draw: () => void][] = [];
  #quietTimer?: number;
  #isHandOutDue = false;

  constructor(note?: Note) {
    this.#given = note?.format === format ? note : undefined;
    this.#ledger = new Ledger(this.#given?.elements);
  }

  get isRestoring(): boolean {
    return !!(this.#given ?? this.#quietTimer);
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
        if (this.#ledger.isDue) this.#restore(this.mark());
      });
    }
    return key;
  }

  find(key: string): Keeper | undefined {
    return this.#ledger.find(key);
  }

  claim(key = ''): unknown {
    return this.#ledger.claim(key);
  }

  mark(): Mark {
    settleVariables();
    const variables = differenceBetween(this.#entry, this.#variables);
    const temporary = this.#changedTemporaries?.() ?? [];
    return {
      ...(variables && { variables }),
      ...(temporary.length && { temporary }),
      ...(State.prng.isEnabled() && { pull: State.prng.pull }),
    };
  }

  drawn(): void {
    if (this.#goal) this.#put(this.#goal);
  }

  replay(mark: unknown, draw: () => void): void {
    this.#replays.push([mark as Mark, draw]);
  }

  note(): Note | undefined {
    if (!this.#isCurrent) return;
    // An autosave comes before the passage has finished, and so before anything has been put back.
    if (this.#given || !this.#changedTemporaries) return this.#given;
    const elements = this.#ledger.notes();
    return {
      format,
      ...this.mark(),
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
      if (this.#isCurrent) advanceGenerator(note);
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
      for (refresh(); this.#ledger.isDue; refresh()) {
        this.#ledger.handOut();
        this.#drawReplays();
      }
    } finally {
      this.drawn();
      this.#goal = undefined;
    }
  }

  /** In the order that they used the generator, which cannot be turned back. */
  #drawReplays(): void {
    for (const [mark, draw] of this.#replays.splice(0).sort(([a], [b]) => (a.pull ?? 0) - (b.pull ?? 0))) {
      const temporary = { ...State.temporary };
      this.#put(mark);
      advanceGenerator(mark);
      draw();
      Object.assign(State.temporary, temporary);
      this.drawn();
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
