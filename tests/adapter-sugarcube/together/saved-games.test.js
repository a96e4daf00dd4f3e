// Each fixture is the story.twee beside it, played to End and saved, by the release and the SugarCube in its name.
import assert from 'node:assert/strict';
import { keptSaves } from '../../support/saves.js';
import { eachSugarCube } from '../../support/story.js';

eachSugarCube('saved games', (test, format) => {
  test.everyVersion('every kept save loads whole, with its history', async (play) => {
    const { twee, saves } = keptSaves('.', format);
    const story = await play(twee);
    for (const { name, save } of saves) {
      await story.load(save);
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
    const { twee, saves } = keptSaves('cooldown', format);
    const story = await play(twee);
    for (const { save } of saves) {
      await story.load(save);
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
