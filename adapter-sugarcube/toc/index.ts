import '../../components/toc/index.js';
import { installFeature } from '../host/feature.js';
import { defineMacro } from '../host/macros.js';
import { tocBuildMacro, tocEntryMacro } from './passage-contents.js';
import { tocMacro } from './story-contents.js';

installFeature('toc', () => {
  defineMacro('toc_build', tocBuildMacro);
  defineMacro('toc_entry', tocEntryMacro);
  defineMacro('toc', tocMacro);
});
