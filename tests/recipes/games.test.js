import assert from 'node:assert/strict';
import { readRecipe } from '../../scripts/lib/recipes.ts';
import { recipe } from '../support/recipe.js';
import { eachSugarCube } from '../support/story.js';
import { ways } from './ways.js';

const theEnd = (story) =>
  story.waitFor(() => document.querySelector('.passage').textContent.includes('The end.'));

const games = {
  async 'point-and-click-room'(story, { choose, move }) {
    await choose('area[alt="A key"]');
    assert.equal(await story.count('area'), 1);
    await move('text=Key', 'area[alt="The door"]');
    assert.deepEqual([await story.get('$pocket'), await story.count('.image-map-layer img')], [['Crust'], 1]);
    await choose('area[alt="The stair"]');
    await theEnd(story);
  },
  async 'card-fight'(story, { choose, move }) {
    let plays = 0;
    for (let foe; (foe = await story.get('$foes.find(({ hp }) => hp > 0)?.name')); plays++) {
      await choose('tw-pile[label=Deck]');
      await move('tw-card', `tw-target[label=${foe}]`);
      assert.ok(plays < 8);
    }
    assert.ok(plays > 3, 'the discards were shuffled back in');
    await theEnd(story);
  },
  async 'ordering-puzzle'(story, { moveBefore }) {
    await moveBefore('Dawn', 'Dusk');
    await story.reload();
    assert.match(await story.text('.passage'), /DawnDuskNightNoonMoves: 1/);
    await moveBefore('Noon', 'Dusk');
    await theEnd(story);
    assert.match(await story.text('.passage'), /after 2 moves/);
  },
  async 'character-screen'(story, { choose, move }) {
    await move('text=Sword', 'tw-slot[label=Hand] tw-drop');
    await move('text=Axe', 'tw-slot[label=Hand] tw-drop');
    await move('text=Shield', 'tw-slot[label=Arm] tw-drop');
    await choose('text=Tonic');
    await choose('text=Use');
    assert.deepEqual(await story.texts('.macro-live'), ['9', '10']);
    assert.deepEqual(await story.get('$bag.table'), { sword: 1, helm: 1, tonic: 2 });
  },
  async shop(story, { choose, move }) {
    await move('text=Fiddle', '.tw-stock');
    await move('text=Sword', '.tw-bag');
    await choose('text=Join the caravan');
    assert.match(await story.text('.passage'), /with 4 coins/);
  },
};

eachSugarCube('recipes', (test) => {
  for (const [name, playToEnd] of Object.entries(games)) {
    test(`${name} is short, has no JavaScript, and can be played by each input alone`, async (play) => {
      const { twee } = readRecipe(name);
      assert.ok(twee.trim().split('\n').length < 25);
      assert.doesNotMatch(twee, /=>|function|<<script|\[script\]/);
      for (const [way, handsFor] of Object.entries(ways)) {
        const story = await play(
          recipe(name),
          way === 'taps' ? { touch: true, width: 375, height: 900 } : {},
        );
        await story.checkAccessibility();
        await playToEnd(story, handsFor(story));
      }
    });
  }
});
