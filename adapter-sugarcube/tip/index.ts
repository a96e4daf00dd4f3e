import '../../components/tip/index.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { tipMacro } from './tip-macro.js';

installFeature('tip', () => defineMacro('tip', tipMacro));
