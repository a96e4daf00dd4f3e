import '../../components/check/index.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal } from '../host/globals.js';
import { defineMacro } from '../host/macros.js';
import { checkMacro } from './check-macro.js';
import { Stat } from './stat.js';

installFeature('checks', () => {
  exposeGlobal('Stat', Stat);
  defineMacro('check', checkMacro);
});
