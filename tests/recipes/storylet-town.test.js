import assert from 'node:assert/strict';
import { recipe } from '../support/recipe.js';
import { eachSugarCube } from '../support/story.js';

eachSugarCube('the recipe storylet-town', (test) => {
  test('each card opens the next, and the ferry ends the game', async (play) => {
    const story = await play(recipe('storylet-town'));
    const hand = async () => (await story.texts('tw-card strong')).sort().join(' ');
    const choose = async (name) => {
      const card = await story.find(`tw-card >> text=${name}`);
      await card.evaluate((title) => title.closest('tw-card').focus());
      await story.press('Enter');
    };
    await choose('Ferry');
    assert.equal(await story.get('passage()'), 'Start');
    for (const [name, offered, coins] of [
      ['Docks', 'Docks Ferry Inn', 1],
      ['Inn', 'Docks Ferry Inn', 0],
      ['Tower', 'Docks Ferry Tower', 0],
      ['Mill', 'Docks Ferry Mill', 5],
    ]) {
      assert.equal(await hand(), offered);
      await choose(name);
      await story.waitFor((passage) => SugarCube.State.passage === passage, name);
      await story.click('text=Back to town');
      assert.equal(await story.get('$coins'), coins);
    }
    assert.equal(await hand(), 'Docks Ferry');
    await choose('Ferry');
    await story.waitFor(() => SugarCube.State.passage === 'Ferry');
    assert.match(await story.text('.passage'), /a cat watches you go\. The end\.$/);
  });
});
