// Each fixture is the story.twee beside it, played to End and saved, by the release and the SugarCube in its name.
// They stand for players' saves: add new ones, and never change these.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { compareVersions } from '../../../models/semver.ts';
import { fromRoot } from '../../../scripts/lib/paths.ts';
import { eachSugarCube } from '../../support/story.js';

const read = (name) => readFileSync(fromRoot('tests/fixtures/saves', name), 'utf8');

/** The saves in a folder that this SugarCube can load: its own, and those of older ones. */
function savesIn(folder, format) {
  const names = readdirSync(fromRoot('tests/fixtures/saves', folder)).filter((name) => {
    const [, sugarCube] = /sugarcube-([\d.]+)\.txt$/.exec(name) ?? [];
    return sugarCube && compareVersions(sugarCube, format.version) <= 0;
  });
  assert.ok(names.length);
  return names;
}

eachSugarCube('saved games', (test, format) => {
  test.everyVersion('every kept save loads whole, with its history', async (play) => {
    const story = await play(read('story.twee'));
    for (const name of savesIn('.', format)) {
      await story.load(read(name).trim());
      assert.equal(await story.text('.passage'), 'Snow. Three.', name);
      const state = await story.get(`{
        bags: [$bag, $chest].map((bag) => bag.inv.map((item) => item.id ?? item)),
        meter: [$bar.val(), $bar.settings.label],
        objects: [$held === obj('lamp'), $held.lit, $held.marks, $held.wick.length, $held.opens === obj('key'), 'name' in obj('key')],
        cards: [$QBN, $hand, $day, State.prng.isEnabled()],
        others: [$shelf, $roll.result],
      }`);
      assert.deepEqual(state, {
        bags: [['cup', 'a "quoted" hat', 'key'], ['lamp']],
        meter: [0.75, 'Oil'],
        objects: [true, true, ['soot'], 2, true, false],
        cards: [
          { type: { Comet: false, End: 'sticky-card' }, priority: { Well: 'important' } },
          ['Well'],
          'noon',
          true,
        ],
        others: [['b', 'a'], -100],
      });
      await story.back();
      await story.back();
      assert.deepEqual(await story.get("[$bag.inv, $held.name, obj('lamp').lit, $bar.val()]"), [
        ['cup'],
        'key',
        false,
        0.5,
      ]);
    }
  });

  test.everyVersion('a kept save holds its cooldown, and what was in a slot', async (play) => {
    const story = await play(read('cooldown/story.twee'));
    for (const name of savesIn('cooldown', format)) {
      await story.load(read(`cooldown/${name}`).trim());
      assert.deepEqual(
        [await story.text('.passage'), await story.get('[$QBN.played, $bag]')],
        ['0 to deal, attack 5.', [{ Brawl: 2 }, []]],
      );
      await story.go('End');
      await story.go('End');
      assert.equal(await story.text('.passage'), '1 to deal, attack 5.');
    }
  });
});
