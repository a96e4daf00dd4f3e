// A global goes with its macros: where the story still has the script that we stand in for, the name is the story's.
import { kit } from '../../components/core/global.js';
import { beforeStoryInit } from './hooks.js';
import { storyScript } from './story.js';

/** Whether Story JavaScript sets `holder.name`, but only if it finds that free. */
function isAwaited(holder: string, name: string): boolean {
  const script = storyScript();
  if (!script.includes(name)) return false;
  const member = `${holder}(\\.${name}\\b|\\[.${name}.\\])`;
  const claims = `${member}\\s*(\\|\\||\\?\\?)?=(?!=)`;
  const asksFirst = `${member}\\s*(\\|\\||\\?|[!=]=)|(!|typeof |\\()\\s*${member}\\s*[^.(\\s]|typeof ${name}\\b|.${name}.( in |\\))`;
  return [claims, asksFirst].every((pattern) => new RegExp(pattern).test(script));
}

function offer(holder: object, holderName: string, name: string, value: unknown): void {
  const claim = (): unknown => Object.hasOwn(holder, name) || Object.assign(holder, { [name]: value });
  // If the story's script turns out not to run, the name is still free afterwards.
  if (isAwaited(holderName, name)) beforeStoryInit(claim);
  else claim();
}

/** Offers a value as `TwineKit.NAME`, and as the global `NAME` unless the story takes that. */
export function exposeGlobal(name: string, value: unknown): void {
  Object.assign(kit, { [name]: value });
  offer(window, '(window|globalThis)', name, value);
}

/** Offers a value as `setup.NAME`, unless the story takes that. */
export const exposeInSetup = (name: string, value: unknown): void => offer(setup, 'setup', name, value);
