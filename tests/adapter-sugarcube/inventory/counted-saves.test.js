import assert from 'node:assert/strict';
import { keptSaves } from '../../support/saves.js';
import { seededRandom } from '../../support/seeded-random.js';
import { eachSugarCube } from '../../support/story.js';
import { stacksOf } from './counted-helpers.js';

eachSugarCube('saves of counted inventories', (test, format) => {
  // Each is story.twee, played Start → Market → End and saved on the SugarCube in its name. Never change them.
  test.everyVersion('every kept save loads whole, with its history', async (play) => {
    const { twee, saves } = keptSaves('counted', format);
    const story = await play(twee);
    for (const { name, save } of saves) {
      await story.load(save);
      assert.deepEqual(
        [
          await story.texts('.simple-inventory-listing'),
          await stacksOf(story, '$stock'),
          await stacksOf(story, '$odd'),
          await story.get('[$bag.tags, $old.inv]'),
        ],
        [
          ['Iron sword × 1', 'gem × 1', '1984 × 1', 'arrow × 1000000000', 'apple × 2'],
          'arrow,Infinity',
          '__proto__,1 constructor,2',
          [
            ['worn', 'wet'],
            ['cup', 'hat'],
          ],
        ],
        name,
      );
      await story.back();
      await story.back();
      assert.deepEqual(await story.get('[$bag.count("gem"), $bag.tags, $stock.list]'), [1, ['worn'], []]);
    }
  });

  // This one is its story.twee with Simple Inventory 3.0.1 in place of the kit, played to End on SugarCube 2.31.1.
  test.everyVersion("a save made with Chapel's script loads, with its history", async (play) => {
    const { twee, saves } = keptSaves('simple-inventory-3', format);
    const story = await play(twee);
    await story.load(saves[0].save);
    await story.click('.use-link');
    assert.deepEqual(
      [await story.texts('.simple-inventory-listing'), await story.get('[$hp, $bag.tags, $hero.belt.table]')],
      [
        ['gem × 2', 'Red potion × 1 Use'],
        [5, ['worn'], { nail: 4 }],
      ],
    );
    await story.back();
    await story.back();
    assert.deepEqual(await story.get('[$bag.table, $hero.belt.isEmpty()]'), [{ gem: 3, potion: 2 }, true]);
  });

  test.everyVersion('the first turn is code, and later ones are differences', async (play) => {
    const story = await play(
      '<<drop $a gem 2>>\n:: Next\nNext\n:: StoryInit\n<<newinv $a worn>><<pickup $a gem 3>>',
    );
    await story.go('Next');
    const [code, difference] = await story.evaluate(() => {
      const [first, second] = SugarCube.State.deltaEncode(SugarCube.State.history);
      return [first.variables.a.toJSON()[1][0], second.variables.a.data];
    });
    assert.deepEqual([code, difference], ['new setup.Inventory({"gem":3}, ["worn"])', { gem: [2, 1] }]);
  });

  test.everyVersion('any ids, counts and order come back from a reload, in every turn', async (play) => {
    const story = await play(
      'Start\n:: StoryInit\n<<set $hero to {}>><<newinv $a>><<newinv $hero.bag>><<set $party to [new Inventory()]>>',
    );
    const random = seededRandom(7);
    const pick = (list) => list[Math.floor(random() * list.length)];
    const bags = ['$a', '$hero.bag', '$party[0]'];
    const plainIds = ['zip', 'apple', 'Mop', '1984', '7', 'constructor', 'clone', 'toJSON', 'length'];
    const history = () =>
      story.evaluate(() =>
        SugarCube.State.history.map(({ variables: { a, hero, party } }) =>
          [a, hero.bag, party[0]].map((bag) => bag.list.map((id) => [id, bag.count(id)]).join(' ')),
        ),
      );
    for (const [ids, counts] of [
      [plainIds, [1, 2]],
      [
        [...plainIds, '__proto__', 'hasOwnProperty'],
        [1, 2, Infinity],
      ],
    ]) {
      for (let turn = 0; turn < 18; turn++) {
        const pair = () => `"${pick(ids)}" ${pick(counts)}`;
        const steps = [
          () => `<<pickup ${pick(bags)} ${pair()} ${pair()}>>`,
          () => `<<pickup ${pick(bags)} ${pair()}>>`,
          () => `<<drop ${pick(bags)} ${pair()} ${pair()}>>`,
          () => `<<transfer ${pick(bags)} ${pick(bags)} ${pair()} ${pair()}>>`,
          () => '<<set [$a, $hero.bag] to [$hero.bag, $a]>>',
        ];
        await story.run(pick(steps)() + pick(steps)());
        await story.go('Start');
      }
      const before = await history();
      await story.reload();
      assert.deepEqual(await history(), before);
      await story.load(await story.save());
      assert.deepEqual(await history(), before);
    }
  });
});
