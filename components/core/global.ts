import { connect, refresh } from './binding.js';
import { configure } from './settings.js';
import { shared } from './shared.js';
import { kitVersion } from './version.js';

/** The global `TwineKit`. Features add their own classes to it. */
export const kit = shared('global', () => {
  const api = { version: kitVersion, configure, connect, refresh };
  // Assigned by hand: a top-level `var` reaches `window` in only one story format.
  return Object.assign(window, { TwineKit: api }).TwineKit;
});
