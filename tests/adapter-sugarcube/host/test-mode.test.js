// In Test mode, SugarCube wraps what each macro and tag prints in a span of its own.
import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const each = (tag) =>
  `<<for _name range ["Ace", "Two", "Ten"]>><<if true>><${tag}>_name</${tag}>\n<</if>><</for>>`;

const twee = `<tw-drop layout="grid">${each('tw-drag')}</tw-drop>
<tw-card-hand layout="fan">${each('tw-card')}</tw-card-hand>
<tw-card-hand>${each('tw-card')}</tw-card-hand>
<tw-item-list>${each('span')}</tw-item-list>`;

eachSugarCube('Test mode', (test) => {
  test('parts made by loops and conditions are laid out as in play', async (play) => {
    const layouts = [];
    for (const testMode of [false, true]) {
      const story = await play(twee, { testMode, media: { 'prefers-reduced-motion': 'reduce' } });
      await story.evaluate(() => document.documentElement.removeAttribute('data-debug-view'));
      layouts.push(
        await story.page.$$eval('tw-drag, tw-card, .link-listing', (parts) =>
          parts.map((part) => [part.textContent, part.offsetLeft, part.offsetTop, part.offsetWidth]),
        ),
      );
    }
    assert.equal(layouts[0].length, 12);
    assert.deepEqual(layouts[1], layouts[0]);
  });
});
