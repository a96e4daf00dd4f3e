import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { sugarCubes, testerFor } from '../support/story.js';

const page = (name) => readFileSync(fromRoot('docs', name), 'utf8');

testerFor(sugarCubes.at(-1))('the manual lists every string as it is, and every setting', async (play) => {
  const story = await play('Hello');
  const { strings, ...sections } = await story.evaluate(() => globalThis[Symbol.for('twine-kit')].settings);
  const listed = [...page('theming.md').matchAll(/^\| `(\w+)` \| `"(.*)"` \|$/gm)].map(([, name, text]) => [
    name,
    text,
  ]);
  assert.deepEqual(Object.fromEntries(listed), strings);
  const names = Object.entries(sections).flatMap(([section, settings]) =>
    Object.keys(settings).map((key) => `\`${section}.${key}\``),
  );
  assert.deepEqual(
    names.filter((name) => !page('settings.md').includes(name)),
    [],
  );
});
