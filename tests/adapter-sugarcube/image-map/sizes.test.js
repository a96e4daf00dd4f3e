import assert from 'node:assert/strict';
import { createServer } from 'node:http';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';
import { area, boxOnPicture, logging, mapsReady, spot, takeLog, town } from './helpers.js';

const map = (attributes, address = town) =>
  `<<image-map '${address}' ${attributes}>>${area("'300,100,400,200'", 'corner', '<<overlay>>')}${area("'100,100,50'", 'circle')}${area("'200,40'", 'point')}<</image-map>>`;

/** Fails unless the corner area and its overlay are on the picture's corner. */
async function checkCorner(story, selector) {
  const { width, height } = await story.box(`${selector} > img`);
  assert.deepEqual(
    await boxOnPicture(story, `${selector} > .area-overlay`, selector),
    [width * 0.75, height / 2, width / 4, height / 2].map(Math.round),
  );
  for (const x of [290, 310]) await story.click(await spot(story, x, 150, selector));
  assert.deepEqual(await takeLog(story), ['corner']);
}

eachSugarCube('image map sizes', (test) => {
  test('width and height', async (play) => {
    const story = await play(
      `<div style="width: 600px">${map('id bare width 100')}${map("id half width '50%' style 'opacity: 0.9'")}${map("id tall height '10em'")}${map('id both width 600 height 100')}</div>`,
      { script: logging },
    );
    await mapsReady(story);
    const sizes = await story.page.$$eval('img', (pictures) =>
      pictures.map(({ width, height }) => `${width}×${height}`),
    );
    assert.deepEqual(
      [sizes, await story.style('#half', 'opacity')],
      [['100×50', '300×150', '320×160', '600×100'], '0.9'],
    );
    for (const id of ['#half', '#tall', '#both']) await checkCorner(story, id);
    for (const [x, y] of [
      [145, 100],
      [100, 160],
    ])
      await story.click(await spot(story, x, y, '#both'));
    assert.deepEqual(await takeLog(story), ['circle'], 'a circle stretches with the picture');
    const point = await spot(story, 200, 40, '#bare');
    await story.click({ x: point.x + 10, y: point.y });
    await story.hover({ x: 0, y: 0 });
    await story.evaluate(() => document.activeElement.blur());
    assert.deepEqual([await takeLog(story), (await story.box('#bare .point-marker')).width], [['point'], 10]);
  });

  test('areas are right when revealed late, in a dialog, with the sidebar stowed and on a phone', async (play) => {
    const story = await play(
      `<div id="late" hidden>${map("id wide width '100%'")}</div>${map('id natural')}`,
      { script: logging, width: 900 },
    );
    await story.evaluate(() => (document.getElementById('late').hidden = false));
    await mapsReady(story);
    await checkCorner(story, '#wide');
    await story.evaluate(() => void SugarCube.UIBar.stow(true));
    await story.wait(300);
    await checkCorner(story, '#wide');
    await story.page.setViewport({ width: 320, height: 640 });
    await story.wait(300);
    const { width, height, right } = await story.box('#natural > img');
    assert.ok(right <= 320 && Math.abs(width - 2 * height) < 1);
    await checkCorner(story, '#natural');
    await story.openDialog(map('id inside'));
    await mapsReady(story);
    await story.wait(300);
    await checkCorner(story, '#inside');
  });

  test('a slow picture gets its areas on arrival; one that fails leaves its alt text and buttons', async (play) => {
    let arrive;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const server = createServer(async ({ url }, response) => {
      if (url === '/slow') await arrived;
      response
        .writeHead(200, { 'content-type': 'image/svg+xml', connection: 'close' })
        .end(url === '/slow' ? decodeURIComponent(town.split(',')[1]) : 'broken');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve).unref());
    const address = `http://127.0.0.1:${server.address().port}`;
    const story = await play(
      `Wait\n:: Maps\n${map('id slow width 200', `${address}/slow`)}${map("id broken alt 'A town'", `${address}/broken`)}`,
      { script: logging },
    );
    await story.go('Maps');
    assert.equal(await story.style('#slow .area-overlay', 'display'), 'none');
    arrive();
    await mapsReady(story);
    server.close();
    await checkCorner(story, '#slow');
    assert.ok((await story.box('#broken > img[alt="A town"]')).height > 10);
    await story.click('#broken >> text=Area 2');
    await story.press('Tab', 'Enter');
    assert.deepEqual(await takeLog(story), ['circle', 'point']);
    await story.click({ x: 0, y: 700 });
    await story.checkAccessibility();
  });

  test("both sizes shrink together, and a story's own styles do not pull areas out of line", async (play) => {
    const story = await play(
      `${map('id both width 800 height 200')}${map("id styled style 'width: 200px' height 150")}${map("id low style 'height: 60px'")}
:: Style [stylesheet]
.passage img { max-width: 80%; margin: auto; }`,
      { script: logging, width: 320 },
    );
    await mapsReady(story);
    const sizes = await story.page.$$eval('img', (pictures) =>
      pictures.map(({ width, height }) => `${width}×${height}`),
    );
    assert.deepEqual(sizes, ['240×60', '200×150', '120×60']);
    for (const id of ['#both', '#low']) await checkCorner(story, id);
  });

  test('a map sized by its height never trips the resize observer', async (play) => {
    // Now and then the observer learns the picture's size before the measuring copy reports its load. Here it always does.
    const script = `window.Image = class extends Image {
      constructor() {
        super();
        this.addEventListener('load', (event) => {
          event.stopImmediatePropagation();
          document.getElementById('late').hidden = false;
        });
      }
    };`;
    const story = await play(`<div id="late" hidden>${map('height 100')}</div>`, { script });
    await mapsReady(story);
    await story.settle();
    assert.deepEqual([(await story.box('tw-image-map')).width, story.alerts()], [200, []]);
  });

  test('picture-size places areas on an SVG with only a viewBox; layers stay inside a border', async (play) => {
    const sizeless = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 200"><rect width="400" height="200" fill="tan"/></svg>')}`;
    const story = await play(
      `${map('id bare picture-size "400 200"', sizeless)}${map('id low height 100 picture-size `[400, 200]`', sizeless)}
<<image-map '${town}' id framed show-areas true>>${area("'300,100,400,200'", 'framed-corner')}<<layers>><img src="${town}"><</image-map>>
:: Style [stylesheet]
#framed img { border: 12px solid; padding: 4px; }`,
      { script: logging },
    );
    await mapsReady(story);
    await story.screenshot('image-map-frames');
    assert.ok((await story.box('#bare > img')).width >= 300);
    for (const id of ['#bare', '#low']) await checkCorner(story, id);
    assert.deepEqual(await boxOnPicture(story, '.image-map-layer', '#framed'), [16, 16, 400, 200]);
  });

  test('words on a circle are in its middle, where it cuts none off', async (play) => {
    const story = await play(
      `<<image-map "${picture()}" alt Town>><<area "100,100,80" alt Pond>><<overlay>><b>Reeds</b><</area>><</image-map>>`,
    );
    await story.waitFor(() => document.querySelector('[data-state=ready]'));
    const [words, circle] = [await story.point('.area-overlay b'), await story.point('.area-overlay')];
    assert.ok(Math.hypot(words.x - circle.x, words.y - circle.y) < 3);
  });
});
