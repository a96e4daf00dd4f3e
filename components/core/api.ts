// `twine-kit/core`: what a pasted file offers as `TwineKit`, with no element and no global.
export { connect, refresh } from './binding.js';
export type { Store } from './host.js';
export { configure } from './settings.js';
export { kitVersion as version } from './version.js';
