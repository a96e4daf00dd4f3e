// Plays the manual's own example for each format.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { findFormats } from '../../scripts/lib/formats.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { builtFile, testerFor } from '../support/story.js';

const manual = readFileSync(fromRoot('docs/other-formats.md'), 'utf8');
const exampleFor = ({ name }) => manual.split(`\`\`\`twee ${name.toLowerCase()}\n`)[1].split('```')[0];

const showing = (story, text) =>
  story.waitFor(
    (wanted) =>
      document.body.innerText.includes(wanted) && !document.querySelector('tw-transition-container'),
    text,
  );

for (const format of [
  ...findFormats('Harlowe', '3.1'),
  ...findFormats('Chapbook', '1.2'),
  ...findFormats('Snowman', '2.1'),
]) {
  testerFor(format)("the manual's lines bind to the format's variables", async (play) => {
    const story = await play(exampleFor(format), { kit: builtFile('twine-kit.js') });
    await showing(story, 'Rope');
    await story.wait(600);
    assert.equal(await story.attribute('tw-meter', 'aria-valuenow'), '7');
    await story.drag('text=Rope', '[bind=bag]');
    assert.deepEqual(await story.texts('tw-drop'), ['Map', 'Rope']);
    if (format.name === 'Harlowe') {
      await story.click('text=Rest');
      assert.equal(await story.attribute('tw-meter', 'aria-valuenow'), '10');
    }
    await story.click('text=Leave');
    await showing(story, 'You carry Rope.');
    if (format.name === 'Snowman') return;
    await story.reload();
    await showing(story, 'You carry Rope.');
  });
}
