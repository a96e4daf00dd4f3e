// Snowman 2. Its variables are the members of a plain object, and all its story code is JavaScript.
import { isObject } from '../models/input.js';
import type { Host } from '../components/core/host.js';
import { relayClicksOn } from './relay-clicks.js';
import { storeOf } from './store.js';
import { isTestMode, passages } from './story-data.js';

interface Globals {
  story?: {
    state?: Record<string, unknown>;
    history?: number[];
    passage(id: number): { name: string };
    show(name: string): void;
  };
  jQuery?: JQueryStatic;
}

export function snowmanHost(): Host | undefined {
  const { story, jQuery } = window as unknown as Globals;
  if (!story?.show || !isObject(story.state) || !story.history || !jQuery) return;
  let onUse: (() => void) | undefined;
  let isOwnRead = false;

  /** Nothing announces a change, so any use of a bound variable is taken as a sign of one, as in `s.bag.pop()`. */
  function read(name: string): unknown {
    const state = story!.state!;
    const found = Object.getOwnPropertyDescriptor(state, name);
    if (found?.configurable && found.writable) {
      let value: unknown = found.value;
      Object.defineProperty(state, name, {
        get: () => (isOwnRead || onUse?.(), value),
        set: (next) => ((value = next), onUse?.()),
      });
    }
    isOwnRead = true;
    try {
      return found && state[name];
    } finally {
      isOwnRead = false;
    }
  }

  return {
    ...storeOf({
      read,
      write: (name, value) => (story.state![name] = value),
      names: () => Object.keys(story.state!),
      nothing: null,
    }),
    isNothing: (value) => value === '',
    listen(onChange, onTurn) {
      onUse = onChange;
      relayClicksOn('a[data-passage]');
      // Going back and restoring both put in another object.
      let lastState: unknown;
      jQuery(document)
        .on('sm.passage.showing', () => onTurn(lastState === (lastState = story.state)))
        .on('sm.passage.shown', onChange);
    },
    goTo: (passage) => story.show(passage),
    passages,
    history: () => story.history!.map((id) => story.passage(id).name),
    random: Math.random,
    isTestMode,
    isLeaving: () => false,
  };
}
