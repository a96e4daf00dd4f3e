// Each fixture is story.twee, played Start → Comet → End and saved, by the release and the SugarCube in its name.
// They stand for players' saves: add new ones, and never change these.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { compareVersions } from '../../../models/semver.ts';
import { fromRoot } from '../../../scripts/lib/paths.ts';
import { eachSugarCube } from '../../support/story.js';

const read = (name) => readFileSync(fromRoot('tests/fixtures/saves', name), 'utf8');
const saves = readdirSync(fromRoot('tests/fixtures/saves')).flatMap((name) => {
  const [, sugarCube] = /sugarcube-([\d.]+)\.txt$/.exec(name) ?? [];
  return sugarCube ? { name, sugarCube } : [];
});

eachSugarCube('saved games', (test, format) => {
  test.everyVersion('every kept save loads whole, with its history', async (play) => {
    const story = await play(read('story.twee'));
    const loadable = saves.filter(({ sugarCube }) => compareVersions(sugarCube, format.version) <= 0);
    assert.ok(loadable.length);
    for (const { name } of loadable) {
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
});
