import { readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { compareText } from '../collections.js';
import { InputError } from '../input-error.js';
import { kindOf, type FileKind } from '../input/source-file.js';
import { attempt, type FileName } from './files.js';

export interface FoundFile extends FileName {
  kind: FileKind;
  /** `named` on the command line, in a `folder` named there, or directly in the `workingFolder`. */
  origin: 'named' | 'folder' | 'workingFolder';
}

export function fileName(path: string, cwd: string): FileName {
  const fromHere = relative(cwd, resolve(cwd, path)) || '.';
  const shown = isAbsolute(path) && fromHere.startsWith('..') ? path : fromHere;
  return { path: resolve(cwd, path), shown: shown.replaceAll('\\', '/') };
}

/** Every file of interest under the paths, and the configuration in the working folder itself. Each is listed once. */
export function findFiles(paths: string[], cwd: string): FoundFile[] {
  const found: FoundFile[] = [];
  const visited = new Set<string>();

  function visit(path: string, origin: FoundFile['origin']): void {
    const file = fileName(path, cwd);
    const kind = kindOf(path);
    const stats = attempt('read', file, () => statSync(file.path));
    const real = realpathSync(file.path);
    if (visited.has(real)) return;
    visited.add(real);
    if (stats.isDirectory()) visitFolder(file, origin === 'named' ? 'folder' : origin);
    else if (kind && stats.isFile()) found.push({ ...file, kind, origin });
    else if (origin === 'named') {
      throw new InputError(`${file.shown} is not a story. Give a .twee, .tw or .html file, or a folder.`);
    }
  }

  function visitFolder(folder: FileName, origin: FoundFile['origin']): void {
    for (const entry of attempt('read', folder, () => readdirSync(folder.path, { withFileTypes: true }))) {
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const kind = kindOf(entry.name);
      const isWanted = kind === 'config' || (kind && origin === 'folder');
      // The working folder's other folders may hold other stories.
      const leadsOn = origin === 'folder' && (entry.isDirectory() || entry.isSymbolicLink());
      if (!isWanted && !leadsOn) continue;
      try {
        visit(join(folder.path, entry.name), origin);
      } catch (error) {
        // A broken link holds nothing that was asked for.
        if (isWanted || entry.isDirectory()) throw error;
      }
    }
  }

  for (const path of paths) visit(path, 'named');
  visit(cwd, 'workingFolder');
  return found.sort((a, b) => compareText(a.shown, b.shown));
}
