// Each fixture is story.twee, saved in the middle of Camp on the SugarCube in its name. Never change them.
import assert from 'node:assert/strict';
import { keptSaves } from '../../support/saves.js';
import { eachSugarCube } from '../../support/story.js';

eachSugarCube('saves with kept progress', (test, format) => {
  test.everyVersion('each loads as it was left', async (play) => {
    const { twee, saves } = keptSaves('kept', format);
    const story = await play(twee);
    for (const { name, save } of saves) {
      await story.load(save);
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
