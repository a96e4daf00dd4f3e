// Each fixture is story.twee, saved in the middle of Camp on the SugarCube in its name. Never change them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { compareVersions } from '../../../models/semver.ts';
import { fromRoot } from '../../../scripts/lib/paths.ts';
import { eachSugarCube } from '../../support/story.js';

const folder = fromRoot('tests/fixtures/saves/kept');
const read = (name) => readFileSync(`${folder}/${name}`, 'utf8');

eachSugarCube('saves with kept progress', (test, format) => {
  test.everyVersion('each loads as it was left', async (play) => {
    const story = await play(read('story.twee'));
    const loadable = readdirSync(folder).filter(
      (name) => name.endsWith('.txt') && compareVersions(/([\d.]+)\.txt/.exec(name)[1], format.version) <= 0,
    );
    assert.ok(loadable.length);
    for (const name of loadable) {
      await story.load(read(name).trim());
      assert.deepEqual(
        {
          variables: await story.get('[$bag, $map, State.prng.pull]'),
          text: await story.texts(
            '#purse, #chest tw-drag, tw-check, .macro-check-result, .tw-then-text, tw-card',
          ),
          arrows: await story.attribute('#chest tw-drag', 'quantity'),
          dice: await story.get('$("tw-dice").get().map((dice) => dice.ariaLabel)'),
        },
        {
          variables: [['cup', 'gem', 'arrow'], null, 4],
          text: [
            '35 gold, 1 tries',
            'arrow',
            'Dig Success',
            'Now 35.',
            'Pick Failure',
            'Shut.',
            'Ford',
            'Inn',
          ],
          arrows: '2',
          dice: ['Rolled 5 + 9: 14.', 'Rolled 1: 1.'],
        },
        name,
      );
      await story.back();
      assert.deepEqual(await story.get('[$gold, $map, $bag]'), [10, true, ['cup']]);
    }
  });
});
