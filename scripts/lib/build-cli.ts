import { chmodSync } from 'node:fs';
import { build } from 'vite';
import { fromRoot, root } from './paths.js';

/** Bundles the command into `dist/cli.js`. Its npm dependencies stay outside. */
export async function buildCli(): Promise<void> {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    ssr: { external: true },
    build: {
      ssr: fromRoot('cli/main.ts'),
      target: 'node20',
      outDir: fromRoot('dist'),
      emptyOutDir: false,
      copyPublicDir: false,
      rolldownOptions: { output: { entryFileNames: 'cli.js', banner: '#!/usr/bin/env node' } },
    },
  });
  chmodSync(fromRoot('dist/cli.js'), 0o755);
}
