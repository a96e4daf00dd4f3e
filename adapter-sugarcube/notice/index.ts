import '../../components/notice/index.js';
import { installFeature } from '../host/feature.js';
import { exposeInSetup } from '../host/globals.js';
import { defineMacro } from '../host/macros.js';
import { announceMacro } from './announce-macro.js';
import { notify, notifyMacro, onNotifyEvent } from './notify.js';

installFeature('notice', () => {
  defineMacro('notify', notifyMacro);
  defineMacro('announce', announceMacro);
  exposeInSetup('notify', notify);
  jQuery(document).on(':notify', onNotifyEvent);
});
