import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { countSignsOfDrag, items, itemsIn, log, logging, takeLog } from './helpers.js';

const scene = `<<drop id early label Shelf>><</drop>>
<<drop id from label Table>><<drag id a type dry>>a<<onEnd>>${log("'end'")}<</drag>>${items('b')}<<drag id c>>c, and a <<link link>>${log("'link'")}<</link>><</drag>><</drop>>
[[Elsewhere]]<<drop id wet type wet label Well>><</drop>><<drop id hidden style 'display: none'>><</drop>>
<<drop id to label Bag>>${items('x', 'y')}<</drop>>
:: Elsewhere
${items('z')}<<drop id next>><</drop>>`;

eachSugarCube('drag input', (test) => {
  test('Tab visits only the containers that accept, and focus ends on the item', async (play) => {
    const story = await play(scene, { script: logging });
    await story.checkAccessibility();
    await story.focus('text=Elsewhere');
    await story.press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
    assert.match(await story.announcement(), /^Picked up a\. Tab chooses/);
    await story.checkAccessibility();
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Tab'])
      stops.push(await story.press(key).then(() => story.focused()));
    assert.deepEqual(stops, ['to', 'early', 'from', 'to', 'from', 'to']);
    assert.equal(await story.announcement(), 'Bag, after y.');
    await story.press('Space');
    assert.deepEqual([await itemsIn(story, '#to'), await story.focused()], [['x', 'y', 'a'], 'a']);
    assert.equal(await story.announcement(), 'Dropped a in Bag.');
    assert.equal(await story.count('tw-drop[tabindex]'), 0);
  });

  test('arrow keys choose the position, and Escape cancels', async (play) => {
    const story = await play(scene, { script: logging });
    await story.focus('#a');
    await story.press('Space', 'Tab', 'Escape');
    assert.deepEqual(
      [await story.focused(), await story.announcement(), await countSignsOfDrag(story)],
      ['a', 'Put a back.', 0],
    );
    await story.press('Space', 'ArrowRight', 'Space');
    assert.deepEqual(await itemsIn(story, '#from'), ['b', 'a', 'c, and a link']);
    await story.press('Space', 'Tab', 'ArrowLeft');
    assert.equal(await story.announcement(), 'Bag, before y.');
    assert.equal(await story.count('.tw-drop-marker'), 1);
    await story.press('Enter');
    assert.deepEqual(await itemsIn(story, '#to'), ['x', 'a', 'y']);
  });

  test('in a dialog, keys stay in the dialog and Escape only lets go', async (play) => {
    const story = await play(scene, { script: logging });
    await story.openDialog(`${items('d')}<<drop id inside>><</drop>>`);
    await story.focus('#d');
    await story.press('Space', 'Tab', 'Tab');
    assert.equal(await story.focused(), 'inside');
    await story.press('Escape');
    assert.deepEqual([await story.get('Dialog.isOpen()'), await story.focused()], [true, 'd']);
    assert.equal(await story.count('#ui-dialog .tw-announcer'), 1);
  });

  test('taps hold, let go, change item, click links and drop at a point', async (play) => {
    const story = await play(scene, { script: logging, touch: true });
    await story.tap('#a');
    assert.equal(
      await story.count('#a.touchActive, #early.dropPossible, #to.dropPossible, #wet.dropForbidden'),
      4,
    );
    assert.equal(await story.count('#from.dropPossible, #from.dropForbidden'), 0);
    await story.checkAccessibility();
    await story.tap('#a');
    assert.deepEqual([await takeLog(story), await countSignsOfDrag(story)], [['end'], 0]);
    await story.tap('#c a');
    assert.deepEqual([await takeLog(story), await countSignsOfDrag(story)], [['link'], 0]);
    await story.tap('#a');
    await story.tap('#b');
    assert.deepEqual([await takeLog(story), await story.texts('.touchActive')], [['end'], ['b']]);
    await story.tap(await story.point('#y', 0.2));
    assert.deepEqual(await itemsIn(story, '#to'), ['x', 'b', 'y']);
  });

  test('a swipe scrolls; a hold drags without scrolling; a long press is a tap', async (play) => {
    const story = await play(
      `<div style="height: 400px"></div>${items('a')}<<drop id to>><</drop>><div style="height: 2000px"></div>`,
      { touch: true, width: 375, height: 700 },
    );
    await story.hold('#a');
    await story.touch('touchEnd');
    await story.settle();
    assert.equal(await story.count('#a.touchActive'), 1);
    await story.holdAndDrag('#a', '#to');
    assert.deepEqual([await itemsIn(story, '#to'), await story.evaluate(() => scrollY)], [['a'], 0]);
    const { x, y } = await story.point('#a');
    await Promise.all([story.touch('touchStart', { x, y }), story.touch('touchMove', { x, y: y - 40 })]);
    await story.slide({ x, y: y - 40 }, { x, y: y - 250 });
    await story.touch('touchEnd');
    await story.waitFor(() => scrollY > 100);
    assert.equal(await countSignsOfDrag(story), 0);
  });

  test('a second finger or a passage change in mid-drag leaves nothing stuck', async (play) => {
    const story = await play(scene, { script: logging, touch: true });
    const first = await story.hold('#a');
    await story.touch('touchStart', first, await story.point('#b'));
    await story.touch('touchEnd');
    await story.settle();
    assert.deepEqual([await takeLog(story), await countSignsOfDrag(story)], [['end'], 0]);
    const starts = [
      () => story.hold('#a'),
      () => story.grab('#a'),
      () => story.focus('#a').then(() => story.press('Space', 'Tab')),
    ];
    const ends = [() => story.touch('touchEnd'), () => story.release(), () => {}];
    for (const [index, start] of starts.entries()) {
      await story.go('Start');
      await takeLog(story);
      await start();
      await story.go('Elsewhere');
      assert.deepEqual([await takeLog(story), await countSignsOfDrag(story)], [['end'], 0]);
      await ends[index]();
      await story.holdAndDrag('#z', '#next');
      assert.deepEqual(await itemsIn(story, '#next'), ['z']);
    }
  });

  test('the item follows the mouse above a dialog, marks its place, and never clicks', async (play) => {
    const story = await play(scene, { script: logging });
    await story.drag('#c a', await story.point('#c a', 0.1));
    await story.drag('#b', 'text=Elsewhere');
    assert.deepEqual(
      [await takeLog(story), await story.get('passage()'), await countSignsOfDrag(story)],
      [[], 'Start', 0],
    );
    await story.openDialog(
      `<div style="overflow: hidden">${items('d')}</div><<drop id inside>>${items('e')}<</drop>>`,
    );
    await story.grab('#d');
    await story.hover(await story.point('#e', 0.9));
    assert.equal(await story.count('#inside.dropPossible'), 1);
    assert.ok((await story.box('.tw-drop-marker')).left > (await story.box('#e')).right);
    await story.hover({ x: 900, y: 600 });
    const ghost = await story.box('.tw-drag-ghost:popover-open');
    assert.ok(ghost.left < 900 && ghost.right > 900 && ghost.top < 600 && ghost.bottom > 600);
    assert.equal(await story.count('.dropPossible'), 0);
    await story.hover('#inside');
    await story.press('Escape');
    assert.equal(await countSignsOfDrag(story), 0);
    await story.release();
    assert.deepEqual([await itemsIn(story, '#inside'), await story.get('Dialog.isOpen()')], [['e'], true]);
  });

  test('the page or a box scrolls near its edge', async (play) => {
    const story = await play(
      `${items('a')}<<set $many to Array.from({ length: 80 }, (_, n) => n)>><<drop id box>><<fromSource '$many'>><</drop>><div style="height: 3000px"></div>`,
    );
    await story.grab('#a');
    await story.hover(await story.point('#box', 0.99));
    await story.waitFor(() => document.getElementById('box').scrollLeft > 100);
    await story.hover({ x: 600, y: 790 });
    await story.waitFor(() => scrollY > 100);
    await story.release();
    const stopped = await story.evaluate(() => scrollY);
    await story.wait(100);
    assert.equal(await story.evaluate(() => scrollY), stopped);
  });

  test('Tab passes over closed details, arrows follow right-to-left text, and a dialog keeps focus', async (play) => {
    const story = await play(
      `${items('a')}<details><summary>More</summary><<drop>><</drop>></details>\r
<div dir="rtl"><<drop id to>>${items('x', 'y')}<<onDrop>><<run UI.alert('Done')>><<enddrop>></div>`,
      { width: 320, media: { 'forced-colors': 'active' } },
    );
    await story.focus('#a');
    await story.press('Space', 'Tab', 'ArrowRight');
    assert.deepEqual(
      [await story.style('#a', 'outline-style'), await story.style('.tw-drop-marker', 'outline-style')],
      ['solid', 'solid'],
    );
    await story.press('Space');
    assert.deepEqual(
      [await itemsIn(story, '#to'), await story.count('#ui-dialog:focus-within')],
      [['x', 'a', 'y'], 1],
    );
    assert.equal(await story.evaluate(() => document.documentElement.scrollWidth), 320);
  });
});
