import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const fromRoot = (...parts: string[]): string => join(root, ...parts);

/** A feature is a folder of the adapter with an `index.ts` that installs it. */
export const features = (): string[] =>
  readdirSync(fromRoot('adapter-sugarcube')).filter((name) =>
    existsSync(fromRoot('adapter-sugarcube', name, 'index.ts')),
  );

/** The files of `dist/` that an author can paste into a story. */
export const pastedFileNames = (): string[] => [
  'twine-kit.sugarcube.js',
  'twine-kit.js',
  ...features().map((name) => `sugarcube/${name}.js`),
];
