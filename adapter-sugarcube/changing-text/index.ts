import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { changingTextMacro, visitsMacro } from './counted-macros.js';
import { firstMacro } from './first-macro.js';

installFeature('changing-text', () => {
  defineMacro('first', firstMacro);
  defineMacro('changingtext', changingTextMacro);
  defineMacro('visits', visitsMacro);
});
