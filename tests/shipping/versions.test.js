import assert from 'node:assert/strict';
import manifest from '../../package.json' with { type: 'json' };
import releases from '../../releases.json' with { type: 'json' };
import { findFormats, newestFormat } from '../../scripts/lib/formats.ts';
import { builtFile, eachSugarCube, testerFor } from '../support/story.js';

const { version } = manifest;
const meter = builtFile('sugarcube/meter.js');

eachSugarCube('versions', (test) => {
  test('require stops Story JavaScript if the kit does not fit, and a second version warns', async (play) => {
    const script = `TwineKit.require('^0.1'); TwineKit.require('^${version}'); setup.before = true; TwineKit.require('^9.2'); setup.after = true;`;
    const story = await play('Hello', { kit: meter + meter.replaceAll(version, '0.0.1'), script });
    assert.match(
      story.alerts().join(),
      new RegExp(`needs twine-kit \\^9.2, but version ${version} is pasted`),
    );
    assert.match(story.warnings()[0], new RegExp(`${version} and 0.0.1 are both pasted`));
    assert.deepEqual(await story.get('[TwineKit.version, setup.before, typeof setup.after]'), [
      version,
      true,
      'undefined',
    ]);
  });

  test('Test mode tells the author once of a new version; players never see it', async (play) => {
    const pretendUpgrade = (story) =>
      story
        .evaluate(() =>
          localStorage.setItem(
            `twine-kit ${document.querySelector('tw-storydata').getAttribute('ifid')}`,
            '0.0.1',
          ),
        )
        .then(() => story.reload());
    const player = await play('Hello', { script: 'Config.debug = true;' });
    await pretendUpgrade(player);
    assert.equal(await player.count('.tw-release-notice'), 0);
    await player.evaluate(() => localStorage.clear());

    const author = await play('Hello', { testMode: true });
    assert.equal(await author.count('.tw-release-notice'), 0);
    await pretendUpgrade(author);
    assert.ok((await author.text('.tw-release-notice')).includes(`from 0.0.1 to ${version}.${version}`));
    assert.ok((await author.text('.tw-release-notice')).includes(releases[0].changes[0]));
    await author.click('.tw-release-notice button');
    assert.equal(await author.count('.tw-release-notice'), 0);
    await author.reload();
    assert.equal(await author.count('.tw-release-notice'), 0);
  });

  test('an older SugarCube 2 still starts, with a warning', async (play) => {
    // No older one is to be had from npm, so this one is made to give an older number.
    const kit = `(function (version) {${meter}})({ major: 2, minor: 28 });`;
    const story = await play('<<meter "$a" label Air>>', { kit });
    assert.deepEqual(
      [await story.text('.passage'), story.warnings()],
      ['Air', ['twine-kit needs SugarCube 2.31 or later, and may not work on 2.28.']],
    );
  });
});

for (const format of [findFormats('SugarCube')[0], ...['Harlowe', 'Chapbook', 'Snowman'].map(newestFormat)]) {
  testerFor(format)('the SugarCube file in the wrong format names the right one, once', async (play) => {
    const story = await play('Hello', {
      kit: builtFile('twine-kit.sugarcube.js') + meter,
      waitForSugarCube: false,
    });
    await story.waitFor(() => document.body.innerText.includes('Hello'));
    assert.deepEqual(story.alerts(), [
      'This twine-kit file works only as Story JavaScript in SugarCube 2. For any other story format, use twine-kit.js.',
    ]);
  });
}
