// Every example of the manual and the README, run where a reader meets it.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { sugarCubes } from '../support/story.js';
import { fencesOf, hostSite, markdownFiles, startedFrame } from './harness.js';

const newest = sugarCubes.at(-1);

const inspect = (frame) =>
  frame.evaluate(async () => {
    const pictures = [...document.images];
    await Promise.allSettled(pictures.map((picture) => picture.decode()));
    const content = document.querySelector('.passage') ?? document.body;
    const tags = [...content.querySelectorAll('*')].map(({ localName }) => localName);
    return [
      ...[
        ...document.querySelectorAll('.error'),
        ...frameElement.closest('gallery-frame').querySelectorAll('.problem'),
      ].map(({ textContent }) => textContent),
      ...pictures.filter(({ naturalWidth }) => !naturalWidth).map(({ src }) => `${src} did not load`),
      ...tags.filter((tag) => tag.startsWith('tw-') && !customElements.get(tag)).map((tag) => `no <${tag}>`),
      ...(content.childNodes.length ? [] : ['nothing is shown']),
    ];
  });

for (const format of new Set([sugarCubes[0], newest])) {
  const { test } = await hostSite(format);

  for (const file of markdownFiles) {
    const examples = fencesOf(file, 'twee', 'html');
    if (file === 'README.md') {
      test('the examples of README.md run', async (_, play) => {
        for (const { text } of fencesOf(file, 'twee')) assert.ok(await (await play(text)).text('.passage'));
      });
    } else if (examples.length) {
      test(`the examples of ${file} run`, async (visit) => {
        const player = await visit(`${basename(file, '.md')}.html`);
        const shown = await player.page.$$eval('gallery-example textarea', (boxes) =>
          boxes.map(({ value }) => value),
        );
        assert.deepEqual(
          shown,
          examples.map(({ text }) => text),
        );
        for (const [index, { text }] of examples.entries())
          assert.deepEqual(await inspect(await startedFrame(player, index)), [], text);
      });
    }
  }

  test('every piece of Story JavaScript runs', async (_, play) => {
    const scripts = markdownFiles.flatMap((file) => fencesOf(file, 'js'));
    const script = scripts
      .map(({ text }) => `{\n${text}\n}\nwindow.finished = (window.finished ?? 0) + 1;`)
      .join('\n');
    const player = await play('Begun.', { script });
    assert.equal(await player.evaluate(() => window.finished), scripts.length);
  });

  test('the scene on the home page is on the first screen, and plays', async (visit) => {
    const player = await visit('', { width: 1280, height: 720 });
    const frame = await startedFrame(player);
    await player.evaluate(() => scrollTo(0, 0));
    assert.ok((await player.box('iframe')).bottom <= 720);
    assert.deepEqual(await inspect(frame), []);
    const centre = async (selector) => (await frame.$(selector)).clickablePoint();
    await player.drag(await centre('#table tw-drag:has([src*=tent])'), await centre('#bag'));
    await frame.waitForSelector('tw-meter[aria-valuenow="7"]');
    await frame.click('.ground button');
    assert.match(
      await (await frame.waitForSelector('.tales')).evaluate(({ textContent }) => textContent),
      /Snow falls/,
    );
  });
}
