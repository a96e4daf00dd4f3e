// Lets an element keep progress that is in no variable, where the story format's adapter keeps any.
import { shared } from './shared.js';

export interface Keeper<Note = unknown> {
  /** Tells it from most others, and is the same whenever the passage is drawn. */
  name: string;
  /** Once this has left the page, a newcomer of the same name takes the keeper's place. */
  anchor: Node;
  /** What has happened to it, as data that can be saved, or undefined if nothing has. */
  note(): Note | undefined;
  restore(note: Note): void;
}

/** What an adapter provides for as long as a passage keeps its progress. */
export interface Progress {
  /** Returns the key under which the keeper's note is saved. */
  add(keeper: Keeper): string;
  find(key: string): Keeper | undefined;
  /** Takes a keeper's note at once, in place of `restore`, for one that cannot be drawn without it. */
  claim(key?: string): unknown;
  /** Whether the page is being put back as it was, which is nothing to animate or to tell the player of. */
  readonly isRestoring: boolean;
  /** Call after drawing story markup. While restoring, it takes back what that did to variables. */
  drawn(): void;
  /** Describes the variables and the generator as they are now, as data that can be saved. */
  mark(): unknown;
  /** While restoring, has markup drawn again with things as they were at a mark. */
  replay(mark: unknown, draw: () => void): void;
}

export const kept = shared<{ progress?: Progress }>('progress', () => ({}));

export const isRestoring = (): boolean => !!kept.progress?.isRestoring;

/** Call as an element first reaches the page. The picture that follows a drag holds copies, which do not count. */
export const keepProgress = <Note>(keeper: Keeper<Note>): string | undefined =>
  keeper.anchor.parentElement?.closest('.tw-drag-ghost') ? undefined : kept.progress?.add(keeper);
