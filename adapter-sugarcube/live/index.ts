import '../../components/value/index.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { liveBlockMacro, liveMacro, updateMacro } from './live-macros.js';

installFeature('live', () => {
  for (const name of ['live', 'l', 'lh']) defineMacro(name, liveMacro(name !== 'lh'));
  for (const name of ['liveblock', 'lb']) defineMacro(name, liveBlockMacro);
  for (const name of ['update', 'upd']) defineMacro(name, updateMacro);
});
