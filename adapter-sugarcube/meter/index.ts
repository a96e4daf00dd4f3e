import '../../components/meter/index.js';
import { installFeature } from '../host/feature.js';
import { exposeGlobal, exposeInSetup } from '../host/globals.js';
import { defineMacro } from '../host/macros.js';
import { boundMeterMacro } from './bound-meter-macro.js';
import { forgetDepartedMeters } from './meter-views.js';
import { Meter } from './meter.js';
import { newMeterMacro, showMeterMacro, updateMeterMacro } from './named-meter-macros.js';

installFeature('meter', () => {
  // Saves hold the code `new setup.Meter(…)`.
  exposeInSetup('Meter', Meter);
  exposeGlobal('Meter', Meter);
  defineMacro('newmeter', newMeterMacro);
  defineMacro('showmeter', showMeterMacro);
  defineMacro('updatemeter', updateMeterMacro);
  defineMacro('meter', boundMeterMacro);
  jQuery(document).on(':passageend', forgetDepartedMeters);
});
