import { connect, requestRefresh } from '../../components/core/binding.js';
import { kit } from '../../components/core/global.js';
import { shared } from '../../components/core/shared.js';
import { listMacros, runDefinitionsFirst, skippedNames } from './macro-table.js';
import { storyVariables } from './variables.js';

/** Before 2.33.4, SugarCube prints a tag with a hyphen in its name as text. */
function allowCustomElements(): void {
  const parser = Wikifier.Parser.get('htmlTag');
  if (!parser.match.startsWith('<\\w+')) return;
  parser.match = parser.match.replace('\\w+', '\\w[\\w-]*');
  parser.tagRe = /^<(\w[\w-]*)/;
  Wikifier.Parser.Profile.compile();
}

/** `State` cannot be hooked, so any macro is taken as a sign that variables may have changed. */
function followMacros(): void {
  const parser = Wikifier.Parser.get('macro');
  const parse = parser.handler.bind(parser);
  parser.handler = (run) => {
    requestRefresh();
    runDefinitionsFirst(run, parse);
  };
}

/** Joins the kit to SugarCube, and returns the set of features installed so far. */
function start(): Set<string> {
  allowCustomElements();
  followMacros();
  connect(storyVariables);
  jQuery(document).one(':passageinit', listMacros).on(':passageend', requestRefresh);
  Object.defineProperty(kit, 'skipped', { get: skippedNames, enumerable: true });
  return new Set();
}

/** Runs a feature's set-up, once however many pasted files hold it. Nothing may touch SugarCube before this. */
export function installFeature(name: string, install: () => void): void {
  const installed = shared('features', start);
  if (installed.has(name)) return;
  installed.add(name);
  install();
}

/** Offers a value as `TwineKit.NAME`, and as the global `NAME` unless the story has taken that. */
export function exposeGlobal(name: string, value: unknown): void {
  Object.assign(kit, { [name]: value });
  if (!Object.hasOwn(window, name)) Object.assign(window, { [name]: value });
}
