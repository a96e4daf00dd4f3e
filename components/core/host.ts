import { shared } from './shared.js';

/** Where bound elements find the story's variables. */
export interface Store {
  get(path: string): unknown;
  set(path: string, value: unknown): void;
}

export interface PassageFacts {
  name: string;
  tags: string[];
}

/** `isForward` is false where the variables come from elsewhere: at start-up, and after Back, Forward, a reload or a load. */
export type TurnListener = (isForward: boolean) => void;

/** All that an element may ask of a story format. Each adapter implements it once. */
export interface Host extends Store {
  /** Called once. `onChange` is for whenever story code may have changed a variable, `onTurn` for just before a passage is shown. */
  listen(onChange: () => void, onTurn: TurnListener): void;
  /** Those that are set, without any `$`. */
  variableNames(): string[];
  /** Whether a value stands for no item, in a format that cannot hold null. */
  isNothing?(value: unknown): boolean;
  goTo(passage: string): void;
  /** In the order of the story file. */
  passages(): PassageFacts[];
  /** The passages played, ending with the present one. */
  history(): string[];
  /** From 0 up to 1, from the story's seeded generator if it has one. */
  random(): number;
  isTestMode(): boolean;
  /** Whether the element belongs to a passage that is on its way out. */
  isLeaving(element: Element): boolean;
  /** Calls `click` once the format would act on the link, in one that at times ignores its links. */
  whenClickable?(link: Element, click: () => void): void;
  /** The format's own storylets that are open now, most urgent first. */
  storylets?(): { name: string; urgency: number }[];
  /** The address of a picture that may be given by the name of a passage. */
  pictureAddress?(name: string): string;
}

/** With `isUnreachable`, the author has been told that the story's format could not be joined. */
export const storyLink = shared<{ host?: Host; store?: Store; isUnreachable?: boolean }>('story', () => ({}));

/** The story format, unless this is a plain page. */
export const host = (): Host | undefined => storyLink.host;

/** Where `bind` is looked up: what the author has connected, or else the story format. */
export const connectedStore = (): Store | undefined => storyLink.store ?? storyLink.host;
