// `<tw-then>` and `bind-last`, for elements written as HTML. Macros have callbacks instead.
import '../../components/then/index.js';
import { installFeature } from '../host/feature.js';

installFeature('then', () => undefined);
