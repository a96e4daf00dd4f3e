import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from './lib/bundle.js';
import { elements, features, fromRoot } from './lib/paths.js';

const featureEntry = (name: string): string => fromRoot('adapter-sugarcube', name, 'index.ts');
const elementEntry = (name: string): string => fromRoot('components', name, 'index.ts');

async function writeBundle(file: string, title: string, modules: string[]): Promise<void> {
  const code = await bundle(title, modules);
  const path = fromRoot('dist', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
  const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1).padStart(6)} kB`;
  console.log(`${`dist/${file}`.padEnd(36)}${kB(code.length)}${kB(gzipSync(code).length)} gzip`);
}

rmSync(fromRoot('dist'), { recursive: true, force: true });
await writeBundle('twine-kit.sugarcube.js', 'everything, for SugarCube 2', features().map(featureEntry));
for (const name of features()) {
  await writeBundle(`sugarcube/${name}.js`, `${name}, for SugarCube 2`, [featureEntry(name)]);
}
await writeBundle('twine-kit.js', 'the elements, for any story format', [
  fromRoot('components/core/global.ts'),
  ...elements().map(elementEntry),
]);
