import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../models/input.js';
import { InputError } from '../input-error.js';
import { largestFile, tooLarge, type SourceFile } from '../input/source-file.js';

export interface FileName {
  path: string;
  /** As messages show it. */
  shown: string;
}

const causes: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  EROFS: 'the disk is read-only',
};

/** Does something to a file, and explains a failure in plain words. */
export function attempt<Result>(verb: string, file: FileName, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot ${verb} ${file.shown}: ${cause}.`);
  }
}

export function readSource(file: FileName): SourceFile {
  if (attempt('read', file, () => statSync(file.path).size) > largestFile) throw tooLarge(file.shown);
  return { name: file.shown, bytes: attempt('read', file, () => readFileSync(file.path)) };
}

export function writeText(file: FileName, text: string): void {
  attempt('write', file, () => {
    mkdirSync(dirname(file.path), { recursive: true });
    writeFileSync(file.path, text);
  });
}
