import '../../components/check/index.js';
import '../../components/dice/index.js';
import { exposeGlobal, installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { checkMacro } from './check-macro.js';
import { Stat } from './stat.js';

installFeature('checks', () => {
  exposeGlobal('Stat', Stat);
  defineMacro('check', checkMacro);
});
