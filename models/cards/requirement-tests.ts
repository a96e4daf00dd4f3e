import { stepIndex } from './progress.js';
import {
  compare,
  describeComparison,
  isUnlikelyName,
  patterns,
  readComparison,
  withDecimalPoint,
  type FormName,
} from './requirement.js';

/** What requirements can ask of the story. */
export interface World {
  /** `_NAME` unless that is null or undefined, and then `$NAME`. */
  value(name: string): unknown;
  passage(): string;
  passageTags(): string[];
  hasVisited(title: string): boolean;
  /** The steps of a progress variable. */
  steps(name: string): unknown;
  compileExpression(source: string): () => unknown;
  random(): number;
}

/** An entry of `QBN.functions`. */
export interface Form {
  match: RegExp;
  action: (match: RegExpExecArray) => unknown;
  description?: ((match: RegExpExecArray) => string | null) | null;
}

export interface Test {
  holds: () => unknown;
  /** The value that it looks at. */
  sees?: () => unknown;
  /** Running it may draw a random number. */
  isChancy?: boolean;
  /** It rolls, or runs the story's code, so its answer cannot be used for another card. */
  isFickle?: boolean;
}

/** `req` decides whether a card is dealt, and `also` whether its contents are open. */
export type RequirementKind = 'req' | 'also';

/** One tag, shared by all the cards that have it. */
export interface Requirement {
  tag: string;
  kind: RequirementKind;
  /** The tag without its prefix. */
  text: string;
  test: Test;
  /** Its last answer, and the moment for which that stands. */
  held: boolean;
  moment: number;
}

const drawsRandomNumbers = /random|either|pluck|shuffle/i;

/** Makes the test of a name such as `$gold` or `gold>1` throw, unless a variable really has that name. */
function refuseUnlikelyName(name: string, test: Test & Required<Pick<Test, 'sees'>>): Test {
  if (!isUnlikelyName(name)) return test;
  const holds = (): unknown => {
    if (test.sees() !== undefined) return test.holds();
    throw new Error(
      'it is no form of requirement, and names no variable. Write one like req-gold-gt-3, with no $.',
    );
  };
  return { ...test, holds };
}

/** Turns requirements into tests, once each, by a table of forms that stories may change at any time. */
export class RequirementTests {
  forms: Record<string, Form> = {};
  /** Goes up when the table has changed, and tests made before are out of date. */
  edition = 0;
  readonly #world: World;
  /** The quick way to run each built-in action, for as long as a story leaves that action in place. */
  readonly #compilers = new Map<Form['action'], (match: RegExpExecArray) => Test>();
  readonly #tests = new Map<string, Test>();
  readonly #requirements = new Map<string, Requirement | null>();
  readonly #readers = new Map<string, () => unknown>();
  #knownForms: unknown[] = [];
  /** Goes up whenever variables may have changed. Between times, each is read once. */
  #moment = 0;

  constructor(world: World) {
    this.#world = world;
    const isTitle = (written: string, test: (title: string) => boolean): boolean =>
      test(written) || test(written.replaceAll('_', ' '));
    const add = (
      name: FormName,
      compile: (text: string, match: RegExpExecArray) => Test,
      description?: Form['description'],
    ): void => {
      const compiler = (match: RegExpExecArray): Test => compile(match[1]!, match);
      const action: Form['action'] = (match) => (this.#moment++, compiler(match).holds());
      this.forms[name] = { match: patterns[name], action, description: description ?? (() => null) };
      this.#compilers.set(action, compiler);
    };

    add(
      'twinescript',
      (source) => this.#storyCode(world.compileExpression(source), source),
      ([, source]) => source!.trim(),
    );
    add(
      'not',
      (inner) => {
        const test = this.testFor(inner);
        return { ...test, holds: () => !test.holds() };
      },
      ([, inner]) => {
        const description = this.describe(inner!);
        return description && `not ${description}`;
      },
    );
    add('passage', (title) => ({
      holds: () => isTitle(title, (name) => name === world.passage()),
      sees: () => world.passage(),
    }));
    add('tagged', (tag) => ({
      holds: () => world.passageTags().includes(tag),
      sees: () => world.passageTags(),
    }));
    add('visited', (title) => {
      const holds = this.#reader(` ${title}`, () => isTitle(title, (name) => world.hasVisited(name)));
      return { holds, sees: holds };
    });
    add('random', (percent) => ({
      holds: () => world.random() < Number(withDecimalPoint(percent)) / 100,
      isChancy: true,
      isFickle: true,
    }));
    add('compare', (_, match) => this.#comparison(match), describeComparison);
  }

  /** Call before a run of tests: variables, or the table of forms, may have changed since the last. */
  begin(): void {
    this.#moment++;
    const forms = Object.values(this.forms).flatMap((form) => [form, form.match, form.action]);
    if (
      forms.length === this.#knownForms.length &&
      forms.every((part, index) => part === this.#knownForms[index])
    )
      return;
    this.#knownForms = forms;
    this.#tests.clear();
    this.#requirements.clear();
    this.edition++;
  }

  testFor(requirement: string): Test {
    let test = this.#tests.get(requirement);
    if (!test) this.#tests.set(requirement, (test = this.#compile(requirement)));
    return test;
  }

  requirementsIn(tags: readonly string[]): Requirement[] {
    const requirements: Requirement[] = [];
    for (const tag of tags) {
      let requirement = this.#requirements.get(tag);
      if (requirement === undefined) this.#requirements.set(tag, (requirement = this.#read(tag)));
      if (requirement) requirements.push(requirement);
    }
    return requirements;
  }

  /** Whether all the requirements of that kind hold. One that throws fails, and `onError` is told. */
  allHold(
    requirements: readonly Requirement[],
    kind: RequirementKind,
    onError: (tag: string, error: unknown) => void,
  ): boolean {
    // A deal runs this for every card, mostly before the browser has optimised it, when iterators are slow.
    for (let index = 0; index < requirements.length; index++) {
      const requirement = requirements[index]!;
      if (requirement.kind !== kind) continue;
      if (requirement.moment !== this.#moment) this.#answer(requirement, onError);
      if (!requirement.held) return false;
    }
    return true;
  }

  #answer(requirement: Requirement, onError: (tag: string, error: unknown) => void): void {
    try {
      requirement.held = !!requirement.test.holds();
      if (!requirement.test.isFickle) requirement.moment = this.#moment;
    } catch (error) {
      requirement.held = false;
      onError(requirement.tag, error);
    }
  }

  #read(tag: string): Requirement | null {
    const [, kind, text] = /^(req|also)-([^]*)/.exec(tag) ?? [];
    if (text === undefined) return null;
    return { tag, kind: kind as RequirementKind, text, test: this.testFor(text), held: false, moment: -1 };
  }

  describe(requirement: string): string | null {
    const [form, match] = this.#findForm(requirement) ?? [];
    return form ? (form.description?.(match!) ?? null) : requirement;
  }

  #findForm(requirement: string): [Form, RegExpExecArray] | undefined {
    for (const form of Object.values(this.forms)) {
      form.match.lastIndex = 0;
      const match = form.match.exec(requirement);
      if (match) return [form, match];
    }
  }

  #compile(requirement: string): Test {
    const [form, match] = this.#findForm(requirement) ?? [];
    if (form)
      return (
        this.#compilers.get(form.action)?.(match!) ??
        this.#storyCode(() => form.action(match!), String(form.action))
      );
    const sees = this.#reader(requirement);
    return refuseUnlikelyName(requirement, { holds: sees, sees });
  }

  #storyCode(run: () => unknown, source: string): Test {
    const holds = (): unknown => {
      try {
        return run();
      } finally {
        this.#moment++;
      }
    };
    return { holds, isChancy: drawsRandomNumbers.test(source), isFickle: true };
  }

  #reader(name: string, read = (): unknown => this.#world.value(name)): () => unknown {
    let moment = -1;
    let value: unknown;
    const reader =
      this.#readers.get(name) ??
      ((): unknown => (moment === this.#moment ? value : ((moment = this.#moment), (value = read()))));
    this.#readers.set(name, reader);
    return reader;
  }

  #comparison(match: RegExpExecArray): Test {
    const { name, operator, against, operand } = readComparison(match);
    const sees = this.#reader(name);
    if (against === 'step') {
      const indexOf = (step: unknown): number => stepIndex(name, this.#world.steps(name), step);
      return { sees, holds: () => compare(operator, indexOf(sees()), indexOf(operand)) };
    }
    const other = against === 'variable' && this.#reader(operand);
    const asNumber = Number(withDecimalPoint(operand));
    const asBoolean = /^(true|false)$/.test(operand) ? operand === 'true' : operand;
    const holds = (): boolean => {
      const value = sees();
      if (value === undefined || value === null) return operator === 'ne';
      const wanted = other
        ? other()
        : typeof value === 'number'
          ? asNumber
          : typeof value === 'boolean'
            ? asBoolean
            : operand;
      return compare(operator, value as number, wanted as number);
    };
    return refuseUnlikelyName(name, { sees, holds });
  }
}
