// The parts of SugarCube that the adapter uses. Story JavaScript sees them as bare names, not on `window`.
// Optional members exist in some of the versions from 2.31 to 2.37.

interface MacroArguments extends Array<unknown> {
  /** As written. */
  raw: string;
  /** With TwineScript turned into JavaScript. */
  full: string;
}

/** A container macro's opening tag or one of its child tags, with the text that follows it. */
interface MacroClause {
  name: string;
  args: MacroArguments;
  contents: string;
  source: string;
}

interface MacroContext {
  name: string;
  args: MacroArguments;
  /** Null for a macro with no closing tag. */
  payload: [MacroClause, ...MacroClause[]];
  source: string;
  output: HTMLElement | DocumentFragment;
  parent: MacroContext | null;
  self: SugarCubeMacro;
  parser: unknown;
  shadowView: string[];
  addShadow(...names: string[]): void;
  error(message: string): false;
}

interface SugarCubeMacro {
  handler(this: MacroContext): void;
  tags?: string[] | null;
  skipArgs?: true | string[];
  isWidget?: boolean;
  /** Called once, after Story JavaScript and widgets and before `StoryInit`. */
  init?(): void;
}

interface Passage {
  name?: string;
  title: string;
  tags: string[];
  text: string;
  processText(): string;
}

interface WikifierRun {
  source: string;
  matchStart: number;
}

interface MacroParser {
  context: MacroContext | null;
  handler(this: MacroParser, run: WikifierRun): void;
  parseArgs(source: string): unknown[];
}

interface Moment {
  variables: Record<string, unknown>;
  [more: string]: unknown;
}

interface SavedState {
  index: number;
  history?: Moment[];
  seed?: string;
}

interface SugarCubeState {
  variables: Record<string, unknown>;
  temporary: Record<string, unknown>;
  passage: string;
  passages: string[];
  turns: number;
  /** The moment in the history: the variables as the passage was entered. */
  current: Moment | null;
  marshalForSave(): SavedState;
  deltaEncode(history: Moment[]): unknown;
  getVar(path: string): unknown;
  setVar(path: string, value: unknown): boolean;
  hasPlayed(title: string): boolean;
  random(this: void): number;
  prng: { init(): void; isEnabled(): boolean; seed: string; pull: number };
}

interface SugarCubeStory {
  has(title: string): boolean;
  get(title: string): Passage;
  filter?(test: (passage: Passage) => boolean): Passage[];
  lookupWith(test: (passage: Passage) => boolean): Passage[];
}

interface SugarCubeEngine {
  play(title: string): void;
  isRendering(): boolean;
}

interface SugarCubeConfig {
  debug: boolean;
  cleanupWikifierOutput: boolean;
  saves: { onLoad?: SaveHandler; onSave?: SaveHandler };
}

interface SugarCubeDialog {
  open(): void;
  close(): void;
  body(): HTMLElement;
  create?(title: string, classes?: string): void;
  setup(title: string, classes?: string): void;
}

interface SugarCubeScripting {
  evalJavaScript(code: string): unknown;
  evalTwineScript(code: string): unknown;
  desugar?(code: string): string;
  parse(code: string): string;
}

interface SugarCubeWikifier {
  new (output: Node, source: string, options?: { profile?: 'all' | 'core' }): unknown;
  createInternalLink(
    output: Node | null,
    passage: string,
    text?: string,
    callback?: () => void,
  ): HTMLAnchorElement;
  Parser: {
    get(name: 'macro'): MacroParser;
    get(name: 'htmlTag'): { match: string; tagRe: RegExp };
    Profile: { compile(): void };
  };
}

interface JQuery {
  ariaClick(options: object | ((event: JQuery.Event) => void), handler?: (event: JQuery.Event) => void): this;
}

declare const Config: SugarCubeConfig;
declare const Dialog: SugarCubeDialog;
declare const Engine: SugarCubeEngine;
declare const TempState: { break?: unknown };
declare const Macro: {
  add(name: string, macro: SugarCubeMacro): void;
  delete(name: string): void;
  get(name: string): SugarCubeMacro | null;
  has(name: string): boolean;
  tags: { has(name: string): boolean };
};
declare const Scripting: SugarCubeScripting;
declare const setup: Record<string, unknown>;
declare const State: SugarCubeState;
declare const Story: SugarCubeStory;
declare const version: { title: string; major: number; minor: number; patch: number };
declare const Wikifier: SugarCubeWikifier;
declare const MacroContext: new (parts: object) => MacroContext;
declare const Serial: { createReviver?: (code: string, data?: unknown) => unknown } | undefined;
declare const Util: { slugify(text: string): string };
declare const createSlug: ((text: string) => string) | undefined;

interface JSON {
  reviveWrapper: (code: string, data?: unknown) => unknown;
}

type SaveHandler = (save: { state: SavedState }) => void;

declare const Save: Partial<Record<'onLoad' | 'onSave', { add(handler: SaveHandler): void }>>;
declare const session: { get(key: string): unknown; set(key: string, value: unknown): void };
declare function clone<Value>(value: Value): Value;
/** How many turns the current passage has had. */
declare function visited(): number;
