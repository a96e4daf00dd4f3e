// The frame round every page: search, links and themes.
import assert from 'node:assert/strict';
import { fill, hostSite, violations } from './harness.js';

const { url, test } = await hostSite();

const theme = (player) => player.evaluate(() => document.documentElement.dataset.theme);

test('the scene alone satisfies axe, fits 320 px, and plays by touch', async (visit) => {
  const player = await visit('pack-your-bag.html', {
    width: 320,
    height: 640,
    touch: true,
    waitForSugarCube: true,
  });
  await player.checkAccessibility();
  assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 320);
  await player.tap('text=Rope');
  await player.tap(await player.point('#bag', 0.8));
  assert.deepEqual(await player.get('[$bag, $weight]'), [['Map', 'Rope'], 4]);
});

test('search finds a macro, forgives a slip, and says when it finds nothing', async (visit) => {
  const player = await visit('saves.html');
  await player.press('/');
  await fill(player, 'dialog input', 'qqqzzz');
  await player.waitFor(() => document.querySelector('dialog p').textContent.includes('Nothing matches'));
  await fill(player, 'dialog input', 'inventorys');
  assert.match(await player.attribute('dialog a', 'href'), /^inventories\.html/);
  assert.deepEqual(await violations(player), []);
  await player.press('ArrowDown', 'Escape');
  assert.equal(await player.count('dialog[open]'), 0);

  await player.click('.search-button');
  await fill(player, 'dialog input', '<<fromSource>>');
  await Promise.all([player.page.waitForNavigation(), player.page.keyboard.press('Enter')]);
  assert.equal(player.page.url(), `${url}drag-and-drop.html#macro-fromsource`);
});

test('a deep link stays on its heading as the examples round it load', async (visit) => {
  const player = await visit('drag-and-drop.html#stacks', { width: 1300 });
  await player.waitFor(() => document.querySelector('#stacks ~ gallery-example gallery-frame').style.length);
  await player.settle();
  const { top } = await player.box('#stacks');
  assert.ok(top > 56 && top < 120, `The heading is at ${top}.`);
  await player.click('main > tw-toc >> text=Run code');
  assert.equal(await player.evaluate(() => location.hash), '#run-code');
});

test('the theme follows the system until it is chosen, and the choice is kept', async (visit) => {
  const player = await visit('meters.html', { media: { 'prefers-color-scheme': 'dark' } });
  const dark = await player.style('body', 'background-color');
  assert.equal(await theme(player), 'dark');
  await player.click('gallery-theme-button button');
  await player.reload();
  assert.equal(await theme(player), 'light');
  assert.notEqual(await player.style('body', 'background-color'), dark);
});

test('on a phone, the menu leads to other pages', async (visit) => {
  const player = await visit('limits.html', { width: 360, height: 640, touch: true });
  assert.equal((await player.box('#site-navigation')).height, 0);
  await player.tap('gallery-menu-button button');
  await player.waitFor(() => document.querySelector('[aria-expanded=true]'));
  await Promise.all([
    player.page.waitForNavigation(),
    player.page.tap('#site-navigation [href="saves.html"]'),
  ]);
  assert.equal(await player.text('[aria-current=page]'), 'What saves keep');
});
