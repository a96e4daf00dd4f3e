// Every page of the gallery, and every example where a reader meets it. A page is opened once for all its checks.
import assert from 'node:assert/strict';
import { readRecipe, recipeNames } from '../../scripts/lib/recipes.ts';
import { eachSugarCube, sugarCubes } from '../support/story.js';
import {
  canRun,
  examplesOf,
  fencesOf,
  hostSite,
  markdownFiles,
  startedFrame,
  violations,
} from './harness.js';

const stories = ['pack-your-bag.html', 'demo-game.html'];

const examplesByPage = new Map([
  ...markdownFiles
    .filter((file) => !file.endsWith('README.md'))
    .map((file) => [file.replace(/^docs\/(.*)md$/, '$1html'), examplesOf(file)]),
  ...recipeNames()
    .map(readRecipe)
    .map(({ name, twee, format }) => [`recipe-${name}.html`, [{ text: twee, format }]]),
]);

const inspect = (frame) =>
  frame.evaluate(async () => {
    const pictures = [...document.images].filter(({ src }) => src);
    await Promise.allSettled(pictures.map((picture) => picture.decode()));
    const content = document.querySelector('.passage, tw-passage, #page article') ?? document.body;
    // Harlowe's and Snowman's own tags also begin with `tw-`, so only those that the author wrote count.
    const host = frameElement.closest('gallery-frame');
    const tags = [...content.querySelectorAll('*')]
      .map(({ localName }) => localName)
      .filter((tag) => host.format === 'SugarCube' || host.source.includes(`<${tag}`));
    return [
      ...[...document.querySelectorAll('.error, tw-error'), ...host.querySelectorAll('.problem')].map(
        ({ textContent }) => textContent,
      ),
      ...pictures.filter(({ naturalWidth }) => !naturalWidth).map(({ src }) => `${src} did not load`),
      ...tags.filter((tag) => tag.startsWith('tw-') && !customElements.get(tag)).map((tag) => `no <${tag}>`),
      ...(content.childNodes.length ? [] : ['nothing is shown']),
    ];
  });

async function checkExamples(player, examples, isWanted) {
  const shown = await player.page.$$eval('gallery-example textarea', (boxes) =>
    boxes.map(({ value }) => value),
  );
  assert.deepEqual(
    shown,
    examples.map(({ text }) => text),
  );
  for (const [index, example] of examples.entries())
    if (isWanted(example))
      assert.deepEqual(await inspect(await startedFrame(player, index)), [], example.text);
}

/** Axe's time grows with the number of elements, and a second word in the same colour tells it nothing new. */
function uncolourRepeats() {
  const seen = new Set();
  for (const token of document.querySelectorAll('pre .token:not(:has(*))')) {
    const look = [
      token.closest('pre').parentNode.localName,
      token.parentNode.className,
      token.className,
    ].join();
    if (seen.has(look)) token.replaceWith(token.textContent);
    // Axe passes over punctuation, so only a word can stand for the rest.
    else if (/\w\w/.test(token.textContent)) seen.add(look);
  }
  for (const code of document.querySelectorAll('pre code, pre .token')) code.normalize();
}

async function checkLooks(player) {
  await player.evaluate(uncolourRepeats);
  assert.deepEqual(await violations(player), []);
  await player.page.setViewport({ width: 320, height: 640 });
  await player.click('gallery-theme-button button');
  assert.equal(await player.evaluate(() => document.documentElement.dataset.theme), 'dark');
  // Only colours and sizes differ from the first pass.
  const runOnly = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable', 'button-name'];
  assert.deepEqual(await violations(player, { runOnly }), []);
  assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 320);
}

const newest = sugarCubes.at(-1);
const sites = new Map();
for (const format of new Set([sugarCubes[0], newest])) sites.set(format, await hostSite(format));

eachSugarCube('the gallery', (tester, format) => {
  if (!sites.has(format)) return;
  const { testWith, pages } = sites.get(format);
  const test = testWith(tester);

  for (const page of pages.filter((name) => !stories.includes(name))) {
    const examples = examplesByPage.get(page);
    const isForSugarCube = (example) => example.format === 'SugarCube';
    if (format === newest) {
      test(`${page} runs its examples, satisfies axe in both themes, and fits 320 px`, async (visit) => {
        const player = await visit(page, { width: 1300, media: { 'prefers-color-scheme': 'light' } });
        if (examples) await checkExamples(player, examples, canRun);
        await checkLooks(player);
      });
    } else if (examples?.some(isForSugarCube)) {
      test(`${page} runs its examples`, async (visit) =>
        checkExamples(await visit(page), examples, isForSugarCube));
    }
  }

  test('the examples of README.md run', async (_, play) => {
    for (const { text } of fencesOf('README.md', 'twee'))
      assert.ok(await (await play(text)).text('.passage'));
  });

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
});
