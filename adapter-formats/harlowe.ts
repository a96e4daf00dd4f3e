// Harlowe 3.1 to 3.3. Its Story JavaScript can see the loader of its modules.
import type { Host } from '../components/core/host.js';
import { addLightStyles } from '../components/core/light-styles.js';
import { keysOf } from '../models/path.js';
import { clickAfterDialogs } from './harlowe-dialogs.js';
import { harloweStyles } from './harlowe.styles.js';
import { relayClicksOn } from './relay-clicks.js';
import { storeOf } from './store.js';
import { isTestMode, passages } from './story-data.js';

type Datamap = Map<string, unknown>;

/** Harlowe returns its errors. */
interface TwineError {
  message: string;
}

interface Modules {
  state: {
    variables: Record<string, unknown> & {
      TwineScript_Set?(name: string, value: unknown): void;
      TwineScript_Delete?(name: string): void;
    };
    passage: string;
    on(event: 'forward' | 'back' | 'load', listener: (passage?: unknown, how?: string) => void): void;
    /** These two are 3.3's. */
    history?(): string[];
    random?(): number;
    pastPassageNames(): string[];
  };
  engine: { goToPassage(name: string): void };
  passages: { getStorylets?(section: object): Datamap[] | TwineError };
  section: { create(): object };
  'internaltypes/varscope': object;
  'internaltypes/varref': {
    create(holder: object, name: string): { set(value: unknown): TwineError | undefined };
    on(event: 'set' | 'delete', listener: () => void): void;
  };
}

/** The build renames this `require`. Under that name, the bundler would put a loader of its own in its place. */
declare const harloweRequire: (<Name extends keyof Modules>(name: Name) => Modules[Name]) | undefined;

/** To Harlowe, two variables that share an array hold two arrays. So each path is given an array of its own, as a dataset is too. */
function keepingArraysApart(get: Host['get']): Host['get'] {
  const copies = new WeakMap<object, Map<string, unknown[]>>();
  return (path) => {
    const value = get(path);
    if (!Array.isArray(value) && !(value instanceof Set)) return value;
    const byPath = copies.get(value) ?? new Map<string, unknown[]>();
    const key = String(keysOf(path));
    if (!byPath.has(key))
      copies.set(
        value,
        byPath.set(key, Array.isArray(value) && !byPath.size ? value : [...(value as Iterable<unknown>)]),
      );
    return byPath.get(key);
  };
}

export function harloweHost(): Host | undefined {
  if (typeof harloweRequire !== 'function' || !document.querySelector('tw-story')) return;
  const load = harloweRequire;
  const [state, engine, VarRef] = [load('state'), load('engine'), load('internaltypes/varref')];
  if (!state.variables || !VarRef.create || !engine.goToPassage) return;

  const store = storeOf({
    read(name) {
      if (name[0] === '_') throw new Error(`${name} is a temp variable, which only Harlowe can reach.`);
      return name in Object.prototype ? undefined : state.variables[name];
    },
    write(name, value) {
      const { variables } = state;
      const refusal = VarRef.create(variables, name).set(value);
      if (refusal) throw new Error(refusal.message);
      // 3.3 may save a variable as a pointer to the (set:) that last gave it a value this turn. Deleting drops that.
      if (variables.TwineScript_Delete && variables.TwineScript_Set) {
        variables.TwineScript_Delete(name);
        variables.TwineScript_Set(name, value);
      }
    },
    names() {
      const names: string[] = [];
      // Before 3.3, a turn inherits the variables of the one before.
      for (const name in state.variables) if (!name.startsWith('TwineScript_')) names.push(name);
      return names;
    },
    nothing: 0,
  });

  return {
    ...store,
    get: keepingArraysApart((path) => store.get(path)),
    set: (path, value) =>
      store.set(path, Array.isArray(value) && store.get(path) instanceof Set ? new Set(value) : value),
    isNothing: (value) => value === 0 || value === '',
    listen(onChange, onTurn) {
      const turn = (isForward: boolean): void => {
        onTurn(isForward);
        onChange();
        // A passage that is fading out would otherwise still act on the new turn's variables.
        queueMicrotask(() => document.querySelector('tw-story > .transition-out')?.setAttribute('inert', ''));
      };
      addLightStyles(document.documentElement, harloweStyles);
      relayClicksOn('tw-link');
      VarRef.on('set', onChange);
      VarRef.on('delete', onChange);
      state.on('forward', (_, how) => turn(how !== 'fastForward'));
      state.on('back', () => turn(false));
      state.on('load', () => turn(false));
    },
    goTo: (passage) => engine.goToPassage(passage),
    passages,
    history: () => [...(state.history?.() ?? state.pastPassageNames()), state.passage],
    random: () => state.random?.() ?? Math.random(),
    isTestMode,
    isLeaving: (element) => !!element.closest('.transition-out'),
    whenClickable: clickAfterDialogs,
    storylets() {
      const all = load('passages');
      if (!all.getStorylets) return [];
      const stack = [{ tempVariables: Object.create(load('internaltypes/varscope')) as object }];
      const open = all.getStorylets(Object.assign(load('section').create(), { stack }));
      if (!Array.isArray(open)) throw new Error(open.message);
      return open.map((passage) => ({
        name: String(passage.get('name')),
        urgency: Number(passage.get('urgency')) || 0,
      }));
    },
  };
}
