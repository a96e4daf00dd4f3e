import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { fromRoot, root } from '../lib/paths.js';

const sourceFolders = ['components', 'models', 'adapter-sugarcube'];

const changedAt = (...path: string[]): number =>
  statSync(fromRoot(...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Builds the kit if a file that the gallery needs is missing, or older than the source. */
export function ensureKitIsBuilt(): void {
  const builtAt = Math.min(
    ...['twine-kit.sugarcube.js', 'twine-kit.js', 'custom-elements.json'].map((file) =>
      changedAt('dist', file),
    ),
  );
  const isStale = sourceFolders.some((folder) =>
    readdirSync(fromRoot(folder), { recursive: true, encoding: 'utf8' }).some(
      (file) => changedAt(folder, file) > builtAt,
    ),
  );
  if (!isStale) return;
  console.log('Building the kit. This takes about half a minute.');
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: root, stdio: 'inherit' });
}
