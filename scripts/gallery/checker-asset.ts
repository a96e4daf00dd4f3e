import { readFileSync } from 'node:fs';
import { build, type Rolldown } from 'vite';
import type { CheckerAsset } from '../../stories/gallery/checker/check-in-worker.js';
import viteConfig from '../../vite.config.js';
import { fromRoot } from '../lib/paths.js';

const readBuilt = (file: string): string => readFileSync(fromRoot('dist', file), 'utf8');

/** All that the page "Check my story" needs to start its worker. */
export async function checkerAsset(): Promise<CheckerAsset> {
  const entry = fromRoot('stories/gallery/checker/worker.ts');
  const [built] = (await build({
    ...viteConfig,
    configFile: false,
    build: { ...viteConfig.build, write: false, lib: { entry, formats: ['iife'], name: 'checker' } },
  })) as Rolldown.RolldownOutput[];
  return {
    worker: built!.output[0].code,
    definitions: {
      macros: readBuilt('twine-kit.twee-config.yaml'),
      elements: readBuilt('custom-elements.json'),
    },
  };
}
