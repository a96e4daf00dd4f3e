// The frame round every page: accessibility, width, search, links and themes.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { fill, hostSite, startedFrame } from './harness.js';

const { folder, url, pages, test } = await hostSite();
const stories = ['pack-your-bag.html', 'demo-game.html'];

/** What is inside an example's frame is the author's story, which the kit's own tests cover. */
async function violations(player, options) {
  await player.evaluate(axe.source);
  return player.evaluate(async (more) => {
    const results = await window.axe.run(document, { iframes: false, resultTypes: ['violations'], ...more });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, options);
}

const theme = (player) => player.evaluate(() => document.documentElement.dataset.theme);

for (const page of pages.filter((name) => !stories.includes(name))) {
  test(`${page} satisfies axe in both themes, and fits 320 px`, async (visit) => {
    const player = await visit(page, { width: 1300, media: { 'prefers-color-scheme': 'light' } });
    assert.deepEqual(await violations(player), []);
    await player.page.setViewport({ width: 320, height: 640 });
    await player.click('gallery-theme-button button');
    assert.equal(await theme(player), 'dark');
    // Only colours and sizes differ from the first pass.
    const runOnly = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable', 'button-name'];
    assert.deepEqual(await violations(player, { runOnly }), []);
    assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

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

test('the site also runs from a folder, with no server', async (visit) => {
  const player = await visit('', { url: pathToFileURL(join(folder, 'index.html')).href });
  assert.equal((await (await startedFrame(player)).$$('tw-drag')).length, 6);
});
