// Builds the gallery's script and stylesheet. `scripts/gallery/build-site.ts` writes the pages round them.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

/** The oldest browsers that the gallery and the pasted files are built for. */
export const browserTargets = ['chrome111', 'firefox121', 'safari16.4'];

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: fromRoot('.'),
  publicDir: false,
  logLevel: 'warn',
  resolve: { alias: { 'node:crypto': fromRoot('stories/gallery/support/random-uuid.ts') } },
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
