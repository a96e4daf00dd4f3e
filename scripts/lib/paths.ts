import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const fromRoot = (...parts: string[]): string => join(root, ...parts);

const foldersWithIndex = (parent: string): string[] =>
  readdirSync(fromRoot(parent)).filter((name) => existsSync(fromRoot(parent, name, 'index.ts')));

/** A feature is a folder of the adapter with an `index.ts` that installs it. */
export const features = (): string[] => foldersWithIndex('adapter-sugarcube');

/** An element is a folder of components with an `index.ts` that registers it. */
export const elements = (): string[] => foldersWithIndex('components');
