import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { compareVersions } from '../../models/semver.js';
import type { StoryFormat } from '../../stories/gallery/publishing/formats.js';
import { fromRoot } from './paths.js';

function formatFolders(): string[] {
  const names = ['storyformats', '.storyformats', 'story-formats', 'storyFormats'];
  return [
    fromRoot('node_modules/extwee-formats/story-formats'),
    ...(process.env.TWEEGO_PATH?.split(delimiter) ?? []),
    ...names.map((name) => join(homedir(), name)),
  ].filter((folder) => existsSync(folder));
}

/** A format file is a script that calls `window.storyFormat`; Harlowe's is not JSON. */
function readFormat(file: string): StoryFormat | undefined {
  let format: StoryFormat | undefined;
  try {
    runInNewContext(readFileSync(file, 'utf8'), {
      window: { storyFormat: (read: StoryFormat) => (format = read) },
    });
  } catch (error) {
    console.warn(`Skipped the story format ${file}: ${String(error)}`);
  }
  return format;
}

let found: StoryFormat[] | undefined;

/** The versions of a format, from `oldest` on, that npm supplies or Tweego would find; oldest first. */
export function findFormats(name: string, oldest = '0'): StoryFormat[] {
  found ??= formatFolders()
    .flatMap((folder) => readdirSync(folder).map((entry) => join(folder, entry, 'format.js')))
    .flatMap((file) => (existsSync(file) && readFormat(file)) || []);
  const fitting = found.filter(
    (format) => format.name === name && compareVersions(format.version, oldest) >= 0,
  );
  return [...new Map(fitting.map((format) => [format.version, format])).values()].sort((a, b) =>
    compareVersions(a.version, b.version),
  );
}

export const supportedSugarCubes = (): StoryFormat[] => findFormats('SugarCube', '2.31');

export function newestFormat(name: string): StoryFormat {
  const format = findFormats(name).at(-1);
  if (!format) throw new Error(`No ${name} story format was found.`);
  return format;
}
