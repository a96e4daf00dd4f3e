// What even the elements alone need from SugarCube: raw tags that parse, and `bind` that follows story variables.
import { useHost } from '../../components/core/binding.js';
import { shared } from '../../components/core/shared.js';
import { sugarCubeHost } from './sugarcube-host.js';

/** Before 2.33.4, SugarCube prints a tag with a hyphen in its name as text. */
function allowCustomElements(): void {
  const parser = Wikifier.Parser.get('htmlTag');
  if (!parser.match.startsWith('<\\w+')) return;
  parser.match = parser.match.replace('\\w+', '\\w[\\w-]*');
  parser.tagRe = /^<(\w[\w-]*)/;
  Wikifier.Parser.Profile.compile();
}

/** Joins the kit to SugarCube 2, once. Returns false if this is not its Story JavaScript. */
export function joinSugarCube(): boolean {
  if (typeof Macro === 'undefined' || typeof Wikifier === 'undefined' || version.major !== 2) return false;
  return shared('joined', () => {
    if (version.minor < 31)
      console.warn(`twine-kit needs SugarCube 2.31 or later, and may not work on 2.${version.minor}.`);
    allowCustomElements();
    useHost(sugarCubeHost);
    return true;
  });
}
