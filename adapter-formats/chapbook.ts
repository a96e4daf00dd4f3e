// Chapbook 1 and 2. A turn is a change to the variable `trail`.
import type { Host } from '../components/core/host.js';
import { storeOf } from './store.js';
import { isTestMode, passages } from './story-data.js';

interface Change {
  name: string;
}

interface Globals {
  engine?: {
    state?: {
      get(name: string): unknown;
      set(name: string, value: unknown): void;
      saveToObject(): Record<string, unknown>;
    };
    /** Chapbook 2 fires its events on the window. */
    event?: { on(type: 'state-change', listener: (change: Change) => void): void };
  };
  go(this: void, passage: string): void;
}

export function chapbookHost(): Host | undefined {
  const { engine, go } = window as unknown as Globals;
  const { state, event } = engine ?? {};
  if (!state?.saveToObject || !Array.isArray(state.get('trail'))) return;
  const history = (): string[] => [...(state.get('trail') as string[])];
  let leaving: Element[] = [];

  return {
    ...storeOf({
      // `get` does not tell null from a variable that is not set.
      read: (name) => state.get(name) ?? state.saveToObject()[name],
      write: (name, value) => state.set(name, value),
      names: () => Object.keys(state.saveToObject()),
      // Chapbook cannot restart while a variable holds null, and does not save undefined.
      nothing: '',
    }),
    isNothing: (value) => value === '',
    listen(onChange, onTurn) {
      let turns = history().length;
      const hear = ({ name }: Change): void => {
        if (name === 'trail') {
          // Chapbook 2 runs the new passage's code a frame before it takes the old passage away.
          leaving = [...document.querySelectorAll('#page article > *')];
          onTurn(turns < (turns = history().length));
        }
        onChange();
      };
      if (event) event.on('state-change', hear);
      else window.addEventListener('state-change', (change) => hear((change as CustomEvent<Change>).detail));
    },
    goTo: go,
    passages,
    history,
    random: () => state.get('random.fraction') as number,
    isTestMode,
    // Chapbook 1 fades out a copy.
    isLeaving: (element) => !!element.closest('.fade-out') || leaving.some((old) => old.contains(element)),
  };
}
