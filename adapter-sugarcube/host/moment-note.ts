// A note travels on the present moment of a saved history, so SugarCube itself loads it, and forgets it at a restart.
import { shared } from '../../components/core/shared.js';

const key = 'twineKitProgress';

/** Takes the note that came with a load or a reload, so that Back and Forward will not find it. */
export function takeNote(): unknown {
  const note = State.current?.[key];
  delete State.current?.[key];
  return note;
}

function attach({ history, index }: SavedState, note: unknown): void {
  if (note && history?.[index]) history[index][key] = note;
}

function listen(noteNow: () => unknown): SaveHandler {
  function noteInSession(): void {
    const note = noteNow();
    if (!note) return;
    const state = State.marshalForSave();
    attach(state, note);
    const { history, ...rest } = state;
    session.set('state', { ...rest, delta: State.deltaEncode(history!) });
  }
  addEventListener('pagehide', noteInSession);
  document.addEventListener('visibilitychange', () => document.hidden && noteInSession());
  return ({ state }) => attach(state, noteNow());
}

let chained: SaveHandler | undefined;

/** Adds a note to every save, and to the session whenever the page is hidden. Call it for each passage that has one. */
export function noteInSaves(noteNow: () => unknown): void {
  const ours = shared('noting saves', () => listen(noteNow));
  if (Save.onSave) return Save.onSave.add(ours);
  // There is room for only one handler, and the story may set its own at any time.
  const { onSave } = Config.saves;
  if (chained && onSave === chained) return;
  Config.saves.onSave = chained = (...args) => {
    ours(...args);
    onSave?.(...args);
  };
}
