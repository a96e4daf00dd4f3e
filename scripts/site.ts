// Writes the gallery to site/, as files that any static host can serve.
import { buildSite } from './gallery/build-site.js';
import { ensureKitIsBuilt } from './gallery/ensure-kit.js';
import { fromRoot } from './lib/paths.js';

ensureKitIsBuilt();
await buildSite(fromRoot('site'));
console.log('The gallery is in site/. Open site/index.html, or upload the folder.');
