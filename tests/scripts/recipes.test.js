import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseRecipe, readRecipe } from '../../scripts/lib/recipes.ts';

const head = ':: StoryTitle\nShop\n\n:: StorySubtitle\nBuy things.\n\n';
const game = ':: Start\nHello.';

test('a recipe describes itself, and only its game is shown', () => {
  const described = { title: 'Shop', summary: 'Buy things.', format: 'SugarCube', twee: game };
  assert.deepEqual(parseRecipe('shop', `${head}${game}\n`.replaceAll('\n', '\r\n')), described);
  assert.deepEqual(parseRecipe('shop', `${head}:: StoryData\n{"format": "Harlowe"}\n${game}`), {
    ...described,
    format: 'Harlowe',
  });
  assert.match(parseRecipe('shop', `${head}:: StoryData\n{"start": "Door"}\n${game}`).twee, /"Door"/);
});

test('a recipe that cannot be shown says why', () => {
  const withData = (data) => () => parseRecipe('shop', `${head}:: StoryData\n${data}\n${game}`);
  assert.throws(() => parseRecipe('shop', game), /shop\.twee: it needs a passage StoryTitle/);
  assert.throws(() => parseRecipe('shop', `:: StoryTitle\nShop\n${game}`), /needs a passage StorySubtitle/);
  assert.throws(withData('{"format": "Harlow"}'), /no format "Harlow".*Harlowe/);
  assert.throws(withData('{format}'), /StoryData is not JSON/);
  assert.throws(() => readRecipe('storylet-twon'), /no recipe "storylet-twon".*storylet-town/);
});
