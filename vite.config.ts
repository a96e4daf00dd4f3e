// Builds the gallery's script and stylesheet. `scripts/gallery/build-site.ts` writes the pages round them.
import { defineConfig } from 'vite';
import { browserTargets } from './scripts/lib/bundle.js';
import { fromRoot, root } from './scripts/lib/paths.js';

export default defineConfig({
  root,
  publicDir: false,
  logLevel: 'warn',
  resolve: { alias: { 'node:crypto': fromRoot('stories/gallery/support/node-crypto.ts') } },
  build: {
    outDir: 'site/assets',
    target: browserTargets,
    // Unlike a module, a classic script also loads from `file://`.
    lib: {
      entry: 'stories/gallery/index.ts',
      formats: ['iife'],
      name: 'gallery',
      fileName: () => 'gallery.js',
      cssFileName: 'gallery',
    },
    rolldownOptions: {
      checks: { pluginTimings: false },
      // Only extwee's Twee reader is used, but its entry also imports these.
      treeshake: {
        moduleSideEffects: (id) => !/node_modules.(extwee|semver|pickleparser|node-html-parser)/.test(id),
      },
    },
  },
});
