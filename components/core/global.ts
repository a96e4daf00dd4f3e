import { satisfies } from '../../models/semver.js';
import { connect, refresh } from './binding.js';
import { showReleaseNotice } from './release-notice.js';
import { configure } from './settings.js';
import { shared } from './shared.js';
import { kitVersion } from './version.js';

function requireVersion(range: string | number): void {
  if (!satisfies(kitVersion, String(range)))
    throw new Error(`This story needs twine-kit ${range}, but version ${kitVersion} is pasted.`);
}

/** The global `TwineKit`, which a pasted file sets. Features add their own classes to it. */
export const kit = shared('global', () => {
  showReleaseNotice();
  const api = { version: kitVersion, require: requireVersion, configure, connect, refresh };
  // Assigned by hand: a top-level `var` reaches `window` in only one story format.
  return Object.assign(window, { TwineKit: api }).TwineKit;
});

if (kit.version !== kitVersion)
  console.warn(`twine-kit ${kit.version} and ${kitVersion} are both pasted. The first runs; keep only one.`);
