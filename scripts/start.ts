// Builds the gallery and serves it to this computer alone.
import { buildSite } from './gallery/build-site.js';
import { ensureKitIsBuilt } from './gallery/ensure-kit.js';
import { serve } from './gallery/serve.js';
import { fromRoot } from './lib/paths.js';

const port = Number(process.env.PORT || 5173);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  throw new Error(`PORT must be a whole number up to 65535, not "${process.env.PORT}".`);

ensureKitIsBuilt();
await buildSite(fromRoot('site'));
const { url } = await serve(fromRoot('site'), port);
console.log(`\nThe gallery is at ${url}\nPress Ctrl+C to stop it.`);
