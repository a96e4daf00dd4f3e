// Writes the gallery to site/, and beside its pages the zip that authors download.
import { writeFileSync } from 'node:fs';
import { buildSite } from './gallery/build-site.js';
import { releaseName, releaseZip } from './gallery/release-zip.js';
import { fromRoot } from './lib/paths.js';

const site = fromRoot('site');
await buildSite(site);
writeFileSync(fromRoot('site', `${releaseName}.zip`), releaseZip(site));
console.log(`The release is site/${releaseName}.zip.`);
