import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { sugarCubes } from '../support/story.js';
import { hostSite } from './harness.js';

const { folder, test } = await hostSite();

function saved(name, contents) {
  const path = join(folder, name);
  writeFileSync(path, contents);
  return path;
}

const trap = '<img src=trap.png onerror=window.hasRun=true>';
const faulty = `:: StoryTitle\nMill ${trap}
:: StoryData
{"ifid": "D1F3A6C2-5B7E-4C19-9A40-7E2B8C5D1F60", "start": "Start"}
:: Start
<<set $gold to 1>>
${trap} You have $glod. [[Go in|cave]]
:: Cave
<<if $gold>>Dark.
:: ${trap}
<<prnit 1>>`;

async function outcomeOf(player, act) {
  const outcome = 'gallery-story-report h2, gallery-checker .problem';
  const earlier = await player.page.$(outcome);
  await act();
  await player.waitFor(
    (selector, old) => !old?.isConnected && document.querySelector(selector),
    outcome,
    earlier,
  );
  return player.text('gallery-checker');
}

/** Drops files as the desktop does. */
const drop = (player, files, target = '.drop-box') =>
  outcomeOf(player, async () => {
    const client = await player.page.createCDPSession();
    const { x, y } = await player.point(target);
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await client.send('Input.dispatchDragEvent', {
        type,
        x,
        y,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    }
    await client.detach();
  });

const choose = (player, files) =>
  outcomeOf(player, async () => (await player.page.$('gallery-checker input')).uploadFile(...files));

const groups = (player) =>
  player.page.$$eval('gallery-story-report section', (sections) =>
    sections.map((section) => [...section.querySelectorAll('h3, mark')].map((node) => node.textContent)),
  );

for (const from of ['a server', 'disk']) {
  test(`opened from ${from}, the page shows a dropped story's faults as text, and sends nothing`, async (visit) => {
    const onDisk = { url: pathToFileURL(join(folder, 'check-my-story.html')).href };
    const player = await visit('check-my-story.html', from === 'disk' ? onDisk : {});
    const story = saved('mill.htm', publish(faulty, sugarCubes.at(-1), { script: 'window.hasRun = true;' }));
    await player.waitFor(() => document.querySelector('script[src*=checker]')?.data);
    const requests = [];
    const note = (request) => requests.push(request.url());
    player.page.on('request', note);
    const text = await drop(player, [story], 'h1');
    player.page.off('request', note);

    assert.deepEqual(await groups(player), [
      [trap, '<<prnit'],
      ['Cave', '<<if'],
      ['Start', '$glod', 'cave'],
    ]);
    assert.equal(
      (await player.texts('gallery-story-report pre')).at(-1),
      `${trap} You have $glod. [[Go in|cave]]`,
    );
    assert.match(text, /4 findings in mill\.htm\..*Did you mean \$gold\?.*Line 2 · Warning · never-set/s);
    assert.equal(await player.count('gallery-checker img'), 0);
    assert.equal(await player.evaluate(() => window.hasRun), undefined);
    assert.deepEqual(
      requests.filter((address) => !address.startsWith('blob:')),
      [],
    );

    // axe fetches the stylesheet, which it cannot do from disk.
    if (from !== 'disk') await player.checkAccessibility('gallery-checker');
    await player.page.setViewport({ width: 320, height: 640 });
    assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

test('chosen files are one story, and what cannot be checked is told why', async (visit) => {
  const player = await visit('check-my-story.html');
  const start = saved('start.twee', ':: Start\n[[Cave]] <<shake>> $lit');
  const rest = [saved('cave.tw', ':: Cave\nDark.'), saved('code.js', 'Macro.add("shake", {});')];
  assert.match(await choose(player, [start, ...rest]), /1 finding in 3 files.*start\.twee, line 2/s);
  saved('start.twee', ':: Start\nMended.');
  assert.match(await choose(player, [start]), /Checked 1 passage: no problems/);

  const archived = (name, format) =>
    `<tw-storydata name="${name}" format="${format}"><tw-passagedata name="A">$a [[B]]</tw-passagedata></tw-storydata>`;
  const archive = saved('archive.htm', `${archived('One', 'Harlowe')}\n\n${archived('Two', 'SugarCube')}`);
  assert.match(await choose(player, [archive]), /One.*written for Harlowe, so only its links.*Two/s);
  assert.deepEqual(await groups(player), [
    ['A', 'B'],
    ['A', '$a', 'B'],
  ]);

  await choose(player, [saved('long.twee', `:: Start\n${'$a\n'.repeat(250)}`)]);
  assert.equal(await player.count('gallery-story-report li'), 200);
  await player.click('[name=more]');
  assert.equal(await player.count('gallery-story-report li'), 250);

  mkdirSync(join(folder, 'my-folder'));
  for (const [file, message] of [
    [saved('photo.png', 'a'), /photo\.png is not a story/],
    [saved('notes.htm', '<p>Notes'), /notes\.htm holds no Twine story/],
    [
      saved('huge.twee', Buffer.alloc(11 * 1024 * 1024, 'a')),
      /huge\.twee: it is larger than the limit of 10 MB/,
    ],
    [join(folder, 'my-folder'), /my-folder\. If it is a folder, choose the files inside it/],
  ]) {
    assert.match(await drop(player, [file]), message);
    assert.equal(await player.count('gallery-story-report'), 0);
  }
});
