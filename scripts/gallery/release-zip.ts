import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { kitVersion } from '../../components/core/version.js';
import { formatNames, kitFileFor, type FormatName } from '../../stories/gallery/publishing/formats.js';
import { starter } from '../../stories/gallery/publishing/starters.js';
import { twineFile } from '../../stories/gallery/publishing/twine-file.js';
import { fromRoot, pastedFileNames } from '../lib/paths.js';

export const releaseName = `twine-kit-${kitVersion}`;

const readMe = `twine-kit ${kitVersion}

Unpack the whole zip first. Then:

manual/index.html  Open this in a browser. It needs no network.
starters           Blank stories with the kit inside. In Twine, choose Library, then Import, and pick one.
kit                The files to paste into Story JavaScript, for a story that you have already begun:
                   twine-kit.sugarcube.js for SugarCube, and twine-kit.js for any other format.
`;

const editorFiles = ['twine-kit.twee-config.yaml', 'twine-kit.html-data.json'];

/** Everyone gets the same zip, so its stories have no IFID, and Twine makes one as it imports each. */
function starterFile(format: FormatName): [string, Uint8Array] {
  const kit = readFileSync(fromRoot('dist', kitFileFor(format)), 'utf8');
  const { name, html } = twineFile(starter(format), kit, {});
  return [`starters/${name}`, strToU8(html.replace(/ ifid="[^"]*"/, ''))];
}

/** All that an author needs, from `dist/` and a built site. */
export function releaseZip(site: string): Uint8Array {
  const manual = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(site, file)).isFile())
    .map((file) => [`manual/${file.replaceAll('\\', '/')}`, readFileSync(join(site, file))] as const);
  const kit = [...pastedFileNames(), ...editorFiles].map(
    (file) => [`kit/${file}`, readFileSync(fromRoot('dist', file))] as const,
  );
  return zipSync({
    [releaseName]: {
      'README.txt': strToU8(readMe),
      'LICENSE.txt': readFileSync(fromRoot('LICENSE')),
      ...Object.fromEntries<Uint8Array>([...kit, ...formatNames.map(starterFile), ...manual]),
    },
  });
}
