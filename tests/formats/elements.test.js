// Every element as raw HTML, with the file that has no macros, in each real story format and on a plain page.
import assert from 'node:assert/strict';
import { findFormats } from '../../scripts/lib/formats.ts';
import { picture } from '../support/pictures.js';
import { builtFile, sugarCubes, testerFor } from '../support/story.js';

const kit = builtFile('twine-kit.js');

const markup = `<tw-toc id="toc"></tw-toc>

<h2>Market</h2>

<tw-meter id="meter" value="3" max="4" label="Air"></tw-meter>

<tw-drop id="from" label="Stall">
<tw-drag id="pear">Pear</tw-drag>
<tw-drag id="plum" size="1">Plum</tw-drag>
</tw-drop>

<tw-drop id="to" label="Basket" slots="2"></tw-drop>

<tw-image-map src="${picture()}" alt="Town" width="200">
<tw-area id="gate" coords="0,0,200,200" label="Gate"></tw-area>
</tw-image-map>

<tw-card-hand layout="fan" label="Hand">
<tw-card id="ace" playable="" value="ace">Ace</tw-card>
<tw-card playable="">Two</tw-card>
</tw-card-hand>

<tw-dice faces="4 6"></tw-dice> <tw-check id="check" label="Jump" odds="0.5"></tw-check>

<tw-item-list action="Use">
<span>Rope</span>
</tw-item-list>

<tw-toc-entry level="3">End</tw-toc-entry>`;

const listening = `window.heard = [];
for (const type of ['tw-drop', 'tw-activate', 'tw-play', 'tw-attempt', 'tw-action', 'tw-navigate']) document.addEventListener(type, () => window.heard.push(type));`;

async function useEverything(story) {
  await story.waitFor(
    () =>
      document.querySelector('tw-image-map[data-state=ready]') &&
      !document.querySelector('tw-transition-container') &&
      !document.getAnimations().length,
  );
  assert.deepEqual(await story.texts('#toc a, .meter-label, tw-dice, .link-listing'), [
    'Market',
    'End',
    'Air',
    '= 10',
    'Rope Use',
  ]);
  const sizes = await Promise.all(
    ['#meter .meter-bottom', '#gate', 'tw-image-map'].map((selector) => story.box(selector)),
  );
  assert.deepEqual([Math.round(sizes[0].width), sizes[1].width, sizes[2].height], [135, 100, 100]);
  // Harlowe gives every element and pseudo-element a position of its own.
  assert.equal(sizes[0].height, (await story.box('#meter')).height);
  assert.deepEqual(
    await Promise.all([
      story.style('#gate', 'position'),
      story.style('#to', 'position', '::before'),
      story.style('#to', 'position', '::after'),
    ]),
    ['absolute', 'absolute', 'absolute'],
  );
  assert.equal((await story.box('#pear')).top, (await story.box('#plum')).top);

  await story.drag('#pear', '#to');
  await story.focus('#plum');
  await story.press('Enter', 'Tab', 'Enter');
  assert.deepEqual(
    [await story.texts('#to tw-drag'), await story.attribute('#to', 'data-slots')],
    [['Pear', 'Plum'], '1'],
  );
  for (const control of ['#gate', '#ace', '#check', '.drop-link', '#toc a'])
    await story.focus(control).then(() => story.press('Enter'));
  assert.deepEqual(await story.evaluate(() => window.heard), [
    'tw-drop',
    'tw-drop',
    'tw-activate',
    'tw-play',
    'tw-attempt',
    'tw-action',
    'tw-navigate',
  ]);
  await story.checkAccessibility('tw-toc, tw-meter, tw-drop, tw-image-map, tw-card-hand, tw-dice, tw-check');
}

for (const format of [
  ...findFormats('Harlowe', '3.1'),
  ...findFormats('Chapbook', '1.2'),
  ...findFormats('Snowman', '2'),
  ...sugarCubes,
]) {
  testerFor(format)('every element works as raw HTML, and leaves cleanly', async (play) => {
    // Snowman 2.0 destroys the tags in a passage, so there they are added by script.
    const byScript = format.name === 'Snowman' && format.version < '2.1';
    const story = await play(`${byScript ? '' : markup}\n\n[[Leave]]\n:: Leave\nGone`, {
      kit,
      script: listening,
      height: 1400,
    });
    if (byScript)
      await story.evaluate(
        (html) => document.querySelector('tw-passage').insertAdjacentHTML('afterbegin', html),
        markup,
      );
    await useEverything(story);
    await story.click('text=Leave');
    await story.waitFor(() => !document.querySelector('tw-drop'));
  });
}

testerFor()('every element works on a plain page, with the script before the markup', async (play) => {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Plain</title><script>${kit}${listening}</script><main>${markup}</main>`;
  await useEverything(await play(undefined, { html, height: 1400 }));
});

testerFor()("the kit's styles survive a page's reset, and give way to one class or tag", async (play) => {
  const style = `*, ::before, ::after { position: relative; margin: 0; padding: 0 }
    tw-check { border-radius: 1px } .meter-top { background: rgb(1, 2, 3) }`;
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Plain</title><style>${style}</style><main>${markup}</main><script>${kit}${listening}</script>`;
  const story = await play(undefined, { html, height: 1400 });
  await useEverything(story);
  assert.deepEqual(
    await Promise.all([
      story.style('#ace', 'padding-top'),
      story.style('#check', 'border-radius'),
      story.style('.meter-top', 'background-color'),
    ]),
    ['12.8px', '1px', 'rgb(1, 2, 3)'],
  );
});

for (const format of sugarCubes) {
  testerFor(format)('bind works in SugarCube with the elements alone', async (play) => {
    const story = await play(
      '<<set $hp to 2>><tw-meter bind="$hp" max="4"></tw-meter><<link Heal>><<set $hp++>><</link>>',
      { kit },
    );
    await story.click('text=Heal');
    assert.equal(await story.attribute('tw-meter', 'aria-valuenow'), '3');
  });
}

for (const format of findFormats('Harlowe', '3.2')) {
  testerFor(format)("Harlowe's own meter looks and works as if the kit were absent", async (play) => {
    const twee =
      '(set: $hp to 3)(meter: bind $hp, 10, "X", "Health $hp", red)(link: "Heal")[(set: $hp to 8)]<tw-meter id="ours" value="1"></tw-meter>';
    const looks = [];
    for (const pasted of ['', kit]) {
      const story = await play(twee, { kit: pasted });
      await story.waitFor(() => !document.querySelector('tw-transition-container'));
      await story.click('text=Heal');
      await story.waitFor(
        () => document.querySelector('tw-expression > tw-meter').textContent === 'Health 8',
      );
      looks.push(
        await story.page.$eval('tw-expression > tw-meter', (meter) => [
          meter.outerHTML,
          meter.offsetWidth,
          meter.offsetHeight,
          getComputedStyle(meter).background,
        ]),
      );
    }
    assert.deepEqual(looks[1], looks[0]);
  });
}
