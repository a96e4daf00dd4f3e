// One small game, written in each format, with nothing in Story JavaScript but the kit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { readPictures } from '../../scripts/lib/pictures.ts';
import { embedPictures } from '../../stories/gallery/publishing/pictures.ts';
import { recipe } from '../support/recipe.js';
import { formats, showing, testIn, undo } from './formats.js';

const gameIn = ({ name }) =>
  name === 'Harlowe'
    ? recipe('bell-tower-in-harlowe')
    : embedPictures(
        readFileSync(new URL(`games/${name.toLowerCase()}.twee`, import.meta.url), 'utf8'),
        readPictures(),
      );

for (const format of formats) {
  testIn(format)('the bell tower is played to its end', async (play) => {
    const twee = gameIn(format);
    assert.doesNotMatch(twee, /\[script\]|<script/);
    const story = await play(twee, { height: 1000 });
    const choose = async (target, next) => {
      await story.click(target);
      await showing(story, next);
    };
    const inVillage = async () => {
      await showing(story, 'A storm');
      await story.waitFor(() => document.querySelector('tw-image-map[data-state=ready]'));
    };
    const visit = async (place, next, way = 'Back to the village') => {
      await choose(`text=${way}`, 'A storm');
      await inVillage();
      await choose(`tw-image-map >> text=${place}`, next);
    };
    const reload = async (text) => {
      if (format.name === 'Snowman') return;
      await story.reload();
      await showing(story, text);
    };
    const hand = async () => (await story.texts('tw-card')).sort();
    const health = () => story.attribute('tw-meter', 'aria-valuenow');

    await inVillage();
    await choose('tw-image-map >> text=Shop', 'You have 3');
    await story.drag('text=Key', '.tw-bag');
    await story.drag('text=Rope', '.tw-bag');
    assert.deepEqual(await story.texts('.tw-purse, .tw-bag tw-drag'), ['You have 1', 'Rope']);

    await visit('Tower', 'locked');
    await story.drag('text=Rope', '[label=Keyhole]');
    await showing(story, 'That will not open it.');

    await visit('Pond', 'A glint');
    assert.deepEqual(await hand(), ['A glint in the reeds', 'Share a picnic']);
    await choose('text=A glint in the reeds', 'Seven coins');
    await showing(story, 'Gold +7');
    if (format.name === 'Harlowe') {
      await undo(story);
      await showing(story, 'A glint');
      await choose('text=A glint in the reeds', 'Seven coins');
    }

    await visit('Shop', 'You have 8');
    await story.drag('text=Key', '.tw-bag');
    await visit('Tower', 'locked');
    await reload('locked');
    assert.deepEqual((await story.texts('tw-drag')).sort(), ['Key', 'Rope']);
    await story.drag('text=Key', '[label=Keyhole]');
    await showing(story, 'Climb 0%');
    await choose('tw-check', 'you fall');
    await story.waitFor(() => document.querySelector('tw-meter[aria-valuenow="1"]'));

    await visit('Pond', 'picnic', 'Limp away');
    await reload('picnic');
    assert.deepEqual(await hand(), ['Share a picnic']);
    await choose('text=Share a picnic', 'stronger');
    await choose('text=Stay by the pond', 'picnic');
    await choose('text=Share a picnic', 'stronger');
    await choose('text=Stay by the pond', 'Back to');
    assert.deepEqual([await hand(), await health()], [[], '9']);

    await visit('Tower', 'stands open');
    await choose('text=Go in', 'Climb 100%');
    await choose('tw-check', 'The end.');
  });
}
