// The fixtures stand for players' saves. Each was made from the story.twee beside it, on the SugarCube in its
// name. Add new ones, and never change these.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { compareVersions } from '../../models/semver.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';

/** A folder's story, and the saves that this SugarCube can load: its own, and those of older ones. */
export function keptSaves(folder, format) {
  const path = fromRoot('tests/fixtures/saves', folder);
  const read = (name) => readFileSync(`${path}/${name}`, 'utf8');
  const saves = readdirSync(path).flatMap((name) => {
    const [, sugarCube] = /sugarcube-([\d.]+)\.txt$/.exec(name) ?? [];
    return sugarCube && compareVersions(sugarCube, format.version) <= 0
      ? { name, save: read(name).trim() }
      : [];
  });
  assert.ok(saves.length);
  return { twee: read('story.twee'), saves };
}
