import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { formats, kit, showing } from '../formats/formats.js';
import { builtFile, sugarCubes } from '../support/story.js';
import { copyWith, fill, hostSite, startedFrame, textsIn, valueOf } from './harness.js';

const { folder, url, test } = await hostSite();

async function openEditor(visit, options) {
  const player = await visit('map-editor.html', { height: 1000, ...options });
  await player.page.waitForSelector('.canvas img');
  return player;
}

/** Where a pixel of the 640 × 360 village is on the screen. */
const at = (player, x, y, picture = '.canvas') => player.point(picture, x / 640, y / 360);

const coords = (player) =>
  player.page.$$eval('[name=coords]', (fields) => fields.map(({ value }) => value.split(',').map(Number)));

async function assertCoords(player, expected, slack = 1) {
  const found = await coords(player);
  const near = found.map((area, row) =>
    area.map((value, column) =>
      Math.abs(value - expected[row]?.[column]) <= slack ? expected[row][column] : value,
    ),
  );
  assert.deepEqual(near, expected);
}

async function paste(player, markup) {
  if (!(await player.count('details[open]'))) await player.click('summary');
  await fill(player, 'details textarea', markup);
  await player.click('[name=read]');
  return player.text('details [role=status]');
}

test('a map is drawn with the mouse, and its macro and HTML work', async (visit, play) => {
  const player = await openEditor(visit);
  const drag = async (x, y, toX, toY) => player.drag(await at(player, x, y), await at(player, toX, toY));
  await drag(150, 280, 50, 30);
  await drag(100, 100, 110, 110);
  await drag(160, 290, 170, 300);
  await player.click('[name=circle]');
  await drag(530, 290, 585, 290);
  await player.click('[name=poly]');
  for (const [x, y] of [
    [250, 310],
    [340, 170],
    [430, 310],
    [250, 310],
  ])
    await player.click(await at(player, x, y));
  await drag(295, 240, 250, 220);
  await player.click('[name=point]');
  await player.click(await at(player, 205, 315));
  await assertCoords(player, [
    [60, 40, 170, 300],
    [530, 290, 55],
    [250, 310, 250, 220, 340, 170, 430, 310],
    [205, 315],
  ]);

  const label = 'The "old" tower >> $5 [[x]]';
  await fill(player, '[name=label]', label);
  await fill(player, '[name=passage]', "Tower's top");
  await fill(player, '[name=address]', `${url}pictures/town.svg`);
  await player.checkAccessibility('main');
  const macro = await copyWith(player, '.output');
  await player.click('[name=html]');
  const tags = await player.page.$eval('.output pre', ({ textContent }) => textContent);

  await player.click('[name=trial]');
  const frame = await startedFrame(player);
  const picture = await (await frame.$('img')).boundingBox();
  await player.click({ x: picture.x + 530, y: picture.y + 290 });
  assert.deepEqual(await textsIn(frame, '#chosen'), ['Circle 2']);

  const story = await play(`${macro}\n\n:: Tags\n${tags}\n\n:: Tower's top\nWindy.`);
  for (const [passage, area, name] of [
    ['Start', 'area', 'alt'],
    ['Tags', 'tw-area', 'label'],
  ]) {
    await story.go(passage);
    await story.waitFor(() => document.querySelector('.passage img')?.naturalWidth);
    await story.settle();
    assert.equal(await story.attribute(area, name), label);
    await story.click(await at(story, 100, 200, '.passage img'));
    await story.waitFor(() => SugarCube.State.passage === "Tower's top");
  }

  const listener = `addEventListener('tw-activate', ({ target }) => (document.title = target.label))`;
  const page = await play(undefined, {
    html: `<script>${builtFile('twine-kit.js')};${listener}</script>${tags}`,
    waitForSugarCube: false,
  });
  await page.click(await at(page, 100, 200, 'img'));
  assert.equal(await page.page.title(), label);
});

test('its HTML with links leads to a passage in every format', async (visit, play) => {
  const player = await openEditor(visit);
  await player.drag(await at(player, 60, 40), await at(player, 170, 300));
  const label = 'The "old" tower, $5 [[x]] {y} *z* _w_';
  await fill(player, '[name=label]', label);
  await fill(player, '[name=passage]', "Tower's top");
  await fill(player, '[name=address]', `${url}pictures/town.svg`);
  await player.click('[name=links]');
  const twee = `${await copyWith(player, '.output')}\n\n:: Tower's top\nWindy.`;
  const newest = new Map([...sugarCubes, ...formats].map((format) => [format.name, format]));
  for (const format of newest.values()) {
    const html = publish(twee, format, { script: kit });
    const story = await play(undefined, { html, waitForSugarCube: format.name === 'SugarCube' });
    await story.page.waitForSelector('tw-image-map[data-state=ready]');
    await showing(story, '');
    assert.equal(await story.attribute('tw-area', 'label'), label, format.name);
    await story.click(await at(story, 100, 200, 'tw-image-map img'));
    await showing(story, 'Windy.');
  }
});

test('areas are made, moved, reshaped and removed by keyboard alone', async (visit) => {
  const player = await openEditor(visit);
  await player.focus('[name=poly]');
  await player.press('Enter', 'Tab', 'Tab', 'Enter');
  await assertCoords(player, [[320, 135, 365, 225, 275, 225]], 0);
  await player.press('Shift+ArrowRight', 'ArrowUp', 'Tab', 'ArrowLeft');
  await assertCoords(player, [[329, 134, 375, 224, 285, 224]], 0);
  await player.press('Tab', 'Tab', 'Tab', 'Enter', 'ArrowUp');
  await assertCoords(player, [[329, 134, 352, 178, 375, 224, 285, 224]], 0);
  await player.press('Delete');
  await assertCoords(player, [[329, 134, 375, 224, 285, 224]], 0);
  await player.press('Shift+Tab', 'Delete');
  assert.deepEqual(await coords(player), []);
  await player.press('Control+z');
  assert.equal((await coords(player)).length, 1);
});

test('a finger draws and moves areas without scrolling the page', async (visit) => {
  const player = await openEditor(visit, { width: 360, height: 740, touch: true });
  async function swipe(x, y, toX, toY) {
    const [from, to] = [await at(player, x, y), await at(player, toX, toY)];
    const scrolled = await player.evaluate(() => scrollY);
    await player.touch('touchStart', from);
    await player.slide(from, to);
    await player.touch('touchEnd');
    await player.settle();
    assert.equal(await player.evaluate(() => scrollY), scrolled);
  }
  await swipe(100, 300, 300, 150);
  await swipe(200, 220, 200, 120);
  await swipe(300, 200, 400, 300);
  await assertCoords(player, [[100, 50, 400, 300]], 3);
  assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 360);
});

test('pasted <area> tags are read, and bad ones change nothing', async (visit) => {
  const player = await openEditor(visit);
  const tags = `<img src="elsewhere.png" usemap="#m"><map name="m">
    <AREA SHAPE=RECT COORDS="170, 300, 60, 40" ALT="Tower &amp; keep" href="Tower">
    <area shape='circle' coords='530,290,55.4' title='Pond' href="#" />
    <area shape="default" data-passage="Away"></map>`;
  assert.equal(await paste(player, tags), 'Added 3 areas.');
  const read = [
    [60, 40, 170, 300],
    [530, 290, 55],
    [0, 0, 640, 360],
  ];
  assert.match(
    await player.text('.output pre'),
    /alt "Tower & keep">><<goto "Tower">>.*alt "Pond">><<hover>>.*<<goto "Away">>/,
  );

  const bad = '<area coords="1,2,3,4"><area shape="circle" coords="1,2,3,4" alt="Well">';
  assert.match(
    await paste(player, bad),
    /Nothing was added\. Tag 2 \(Well\): 4 coordinates do not make a circle/,
  );
  assert.equal(await valueOf(player, 'details textarea'), bad);
  assert.match(await paste(player, 'hello'), /no <area> tag/);
  await fill(player, '[name=coords]', '1,2,three');
  await player.press('Enter');
  assert.match(await player.text('gallery-area-list .problem'), /must be numbers, not "three"/);

  await player.reload();
  await player.page.waitForSelector('.canvas img');
  await assertCoords(player, read, 0);
  await player.click('li:nth-child(2) [name=up]');
  await assertCoords(player, [read[1], read[0], read[2]], 0);
});

test("the author's picture opens with no request, and another kind of file is refused", async (visit) => {
  const player = await openEditor(visit);
  const requests = [];
  const note = (request) => request.url().startsWith('blob:') || requests.push(request.url());
  player.page.on('request', note);
  const input = await player.find('[type=file]');
  await input.uploadFile(join(folder, 'pictures/pass.svg'));
  await player.waitFor(() => document.querySelector('.canvas img').naturalWidth === 1000);
  await player.click('[name=place]');
  await assertCoords(player, [[475, 75, 525, 125]], 0);

  writeFileSync(join(folder, 'notes.png'), 'Not a picture.');
  await input.uploadFile(join(folder, 'notes.png'));
  await player.waitFor(() =>
    document.querySelector('.problem').textContent.includes('notes.png is not a picture'),
  );
  assert.match(await player.text('.output pre'), /^<<image-map "pass.svg" alt "pass">>.*475,75/);
  player.page.off('request', note);
  assert.deepEqual(requests, []);
});

test('an SVG with only a viewBox is measured by it, and the story is told that size', async (visit, play) => {
  const player = await openEditor(visit);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 400"><path d="M0 0h800v400z"/></svg>';
  writeFileSync(join(folder, 'unsized.svg'), svg);
  const input = await player.find('[type=file]');
  await input.uploadFile(join(folder, 'unsized.svg'));
  await player.waitFor(() => document.querySelector('.actions small').textContent.includes('800 × 400'));
  await player.drag(await player.point('.canvas', 0.75, 0.5), await player.point('.canvas', 0.95, 0.9));
  await assertCoords(player, [[600, 200, 760, 360]], 2);
  await fill(player, '[name=passage]', 'Cellar');
  await fill(player, '[name=address]', `${url}unsized.svg`);
  const macro = await player.text('.output pre');
  assert.match(macro, / picture-size "800 400">>/);

  await player.click('[name=links]');
  const tags = await player.text('.output pre');
  assert.match(tags, / picture-size="800 400"> <tw-area [^>]*label="Rectangle 1">\[\[Cellar]]<\/tw-area>/);
  await paste(player, tags);
  assert.equal(await valueOf(player, 'li:nth-child(2) [name=passage]'), 'Cellar');
  await fill(player, '[name=passage]', 'Up|down');
  assert.match(await player.text('.output ~ .problem'), /No link can hold the name “Up\|down”/);
  await input.uploadFile(join(folder, 'pictures/pass.svg'));
  await player.waitFor(() => !document.querySelector('.output pre').textContent.includes('picture-size'));

  const story = await play(`${macro}\n\n:: Cellar\nDamp.`);
  await story.waitFor(() => document.querySelector('.passage img')?.naturalWidth);
  await story.settle();
  await story.click(await story.point('.passage img', 0.85, 0.7));
  await story.waitFor(() => SugarCube.State.passage === 'Cellar');
});
