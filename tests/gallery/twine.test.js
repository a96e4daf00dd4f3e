// "Open in Twine", and the release's zip: what an author downloads, imports and plays.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseTwine2HTML } from 'extwee';
import { unzipSync } from 'fflate';
import { galleryFormat } from '../../scripts/gallery/build-site.ts';
import { releaseName, releaseZip } from '../../scripts/gallery/release-zip.ts';
import { pastedFileNames } from '../../scripts/lib/paths.ts';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { formatNames, kitFileFor } from '../../stories/gallery/publishing/formats.ts';
import { builtFile } from '../support/story.js';
import { downloadWith, fill, hostSite, scratchFolder, startedFrame } from './harness.js';

const { folder, test } = await hostSite();
const ifid = /^[\dA-F]{8}-[\dA-F]{4}-4[\dA-F]{3}-[89AB][\dA-F]{3}-[\dA-F]{12}$/;

/** Reads a download with extwee, and checks what Twine's importer needs. */
function importStory(html) {
  const story = parseTwine2HTML(html);
  assert.match(html, /<script role="script"/);
  assert.ok(story.storyJavaScript.startsWith(builtFile(kitFileFor(story.format)).trim()));
  assert.equal(new Set(story.passages.map(({ metadata }) => metadata.position)).size, story.passages.length);
  return story;
}

/** Publishes as Twine does: the file's story data, in the page of the format that it names. */
function playImported(play, html) {
  const { format, name } = importStory(html);
  const [data] = /<tw-storydata[^]*<\/tw-storydata>/.exec(html);
  const page = galleryFormat(format)
    .source.replaceAll('{{STORY_NAME}}', name)
    .replace('{{STORY_DATA}}', () => data);
  return play(undefined, { html: page, waitForSugarCube: format === 'SugarCube' });
}

const loadedPictures = (story, count) =>
  story.waitFor(
    (least) => document.images.length >= least && [...document.images].every((image) => image.naturalWidth),
    count,
  );

test('a blank story of each format downloads, with a new IFID each time, and plays', async (visit, play) => {
  const player = await visit('get-the-kit.html');
  const files = [];
  for (const format of [...formatNames, 'SugarCube'])
    files.push(await downloadWith(player, `[story=${format}] button`));
  assert.match(
    await player.text('[story=Harlowe] [role=status]'),
    /Library → Import.*My-Harlowe-story\.html/,
  );
  const stories = files.map(({ text }) => importStory(text));
  assert.deepEqual(
    stories.map(({ format }) => format),
    [...formatNames, 'SugarCube'],
  );
  assert.equal(new Set(stories.map(({ IFID }) => IFID).filter((id) => ifid.test(id))).size, 5);
  for (const [index, format] of formatNames.entries()) {
    if (!galleryFormat(format)) continue;
    const story = await playImported(play, files[index].text);
    await story.page.waitForSelector('tw-meter[aria-valuenow="7"]');
  }
});

test('an example downloads as it was edited, with its pictures and its map', async (visit, play) => {
  const player = await visit('changing-text.html');
  const twee = `<img src="pictures/key.svg"> Café, $$5 & <<= setup.tag.length>> [[On->Far "end"]]
:: Unlinked
Alone.
:: Far "end" [dark]
There.
:: Code [script]
setup.tag = "</script>";`;
  await fill(player, 'gallery-example textarea', twee);
  const { name, text } = await downloadWith(player, '[name=twine]');
  assert.equal(name, 'Changing-text.html');
  assert.deepEqual(
    importStory(text).passages.map(({ metadata }) => metadata.position),
    ['100,100', '100,450', '100,275'],
  );

  await fill(player, 'gallery-example textarea', 'Hello.\n\n:: [tag]\nNameless.');
  await player.focus('[name=twine]');
  await player.press('Enter');
  await player.waitFor(() =>
    /cannot be downloaded.*header/.test(document.querySelector('gallery-twine-button').textContent),
  );

  const story = await playImported(play, text);
  await loadedPictures(story, 1);
  assert.equal(await story.text('.passage'), 'Café, $5 & 9 On');
  await story.click('text=On');
  assert.deepEqual(await story.get('[passage(), tags()]'), ['Far "end"', ['dark']]);
});

test('the scene, which works out the addresses of its pictures, carries them too', async (visit, play) => {
  const { text } = await downloadWith(await visit(''), '[name=twine]');
  assert.doesNotMatch(text, /pictures\//);
  await loadedPictures(await playImported(play, text), 6);
});

test('an HTML example downloads as a Harlowe story, with its variables set', async (visit, play) => {
  const player = await visit('inventories.html');
  const example = 'gallery-example[language=html]';
  await fill(
    player,
    `${example} textarea`,
    '<tw-drop bind="bag"><tw-drag>Map</tw-drag></tw-drop><p>$bag</p>',
  );
  const story = await playImported(play, (await downloadWith(player, `${example} [name=twine]`)).text);
  await story.page.waitForSelector('tw-passage tw-drag[tabindex]');
  assert.equal(await story.text('tw-passage p'), 'Map');
});

if (galleryFormat('Snowman'))
  test('a one-line map with an embedded picture is still a map in Snowman', async (visit, play) => {
    const player = await visit('other-formats.html');
    const example = 'gallery-example[format=Snowman]';
    const map =
      '<tw-image-map src="pictures/town.svg" alt="Town"><tw-area coords="60,40,170,300" label="Tower">[[Tower]]</tw-area></tw-image-map>';
    await fill(player, `${example} textarea`, `${map}\n\n:: Tower\nWindy.`);
    const story = await playImported(play, (await downloadWith(player, `${example} [name=twine]`)).text);
    await loadedPictures(story, 1);
    assert.doesNotMatch(await story.text('tw-passage'), /base64/);
  });

test('the demo plays in its page, and both downloads carry the kit', async (visit, play) => {
  const player = await visit('demo.html');
  const frame = await (await player.find('iframe')).contentFrame();
  await frame.waitForSelector('.passage');
  assert.equal(await frame.$('.error'), null);

  const { text } = await downloadWith(player, '[name=twine]');
  const twee = (await downloadWith(player, 'text=Download as Twee')).text;
  const { start, IFID } = importStory(text);
  assert.ok(!twee.includes(IFID));
  const asTwee = () => play(undefined, { html: publish(twee, galleryFormat('SugarCube')) });
  for (const open of [() => playImported(play, text), asTwee])
    assert.equal(await (await open()).evaluate(() => TwineKit.version && SugarCube.State.passage), start);
});

test('the zip has the pasted files, the starters, and a manual that runs from disk', async (visit, play) => {
  const unpacked = scratchFolder();
  for (const [name, bytes] of Object.entries(unzipSync(releaseZip(folder)))) {
    if (name.endsWith('/')) continue;
    mkdirSync(dirname(join(unpacked, name)), { recursive: true });
    writeFileSync(join(unpacked, name), bytes);
  }
  const path = (name) => join(unpacked, releaseName, name);
  const read = (name) => readFileSync(path(name), 'utf8');
  for (const file of pastedFileNames()) assert.ok(read(`kit/${file}`) === builtFile(file), file);
  for (const format of formatNames) {
    const html = read(`starters/My-${format}-story.html`);
    assert.doesNotMatch(/<tw-storydata.*?>/.exec(html)[0], /ifid/);
    // As Twine does when it imports.
    const imported = html.replace('<tw-storydata', `$& ifid="${crypto.randomUUID().toUpperCase()}"`);
    assert.equal(importStory(imported).format, format);
  }

  const player = await visit('', { url: pathToFileURL(path('manual/index.html')).href });
  assert.equal((await (await startedFrame(player)).$$('tw-drag')).length, 6);
  await loadedPictures(await playImported(play, (await downloadWith(player, '[name=twine]')).text), 6);
});
