import { kit } from '../../components/core/global.js';
import { shared } from '../../components/core/shared.js';
import { joinSugarCube } from './join.js';
import { listMacros, skippedNames } from './macro-table.js';

/** Returns the set in which to record the features installed, or false if none can be. */
function start(): Set<string> | false {
  if (!joinSugarCube()) {
    alert(
      'This twine-kit file works only as Story JavaScript in SugarCube 2. For any other story format, use twine-kit.js.',
    );
    return false;
  }
  jQuery(document).one(':passageinit', listMacros);
  Object.defineProperty(kit, 'skipped', { get: skippedNames, enumerable: true });
  return new Set();
}

/** Runs a feature's set-up, once however many pasted files hold it. Nothing may touch SugarCube before this. */
export function installFeature(name: string, install: () => void): void {
  const installed = shared('features', start);
  if (!installed || installed.has(name)) return;
  installed.add(name);
  install();
}
