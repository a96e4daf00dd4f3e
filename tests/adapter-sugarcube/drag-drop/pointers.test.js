import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';
import { bound, items, itemsIn } from './helpers.js';

eachSugarCube('pointers and layouts', (test) => {
  test('a finger drag goes on when what it pressed is redrawn', async (play) => {
    const story = await play(
      `<<drop id to>><</drop>><div style="height: 300px"></div><<drag id a>><span id="face"><b>at rest</b></span><<onStart>><<replace '#face'>>held<</replace>><</drag>><div style="height: 2000px"></div>`,
      { touch: true, width: 375, height: 700 },
    );
    await story.holdAndDrag('#face b', '#to');
    assert.deepEqual([await itemsIn(story, '#to'), await story.evaluate(() => scrollY)], [['held'], 0]);
  });

  test('the moving copy lies under the pointer and looks like the item, under any zoom or scale', async (play) => {
    const story = await play(
      '<div id="stage"><<drag id a>><canvas width="80" height="40"></canvas><</drag>></div>',
    );
    await story.evaluate(() => document.querySelector('canvas').getContext('2d').fillRect(0, 0, 80, 40));
    for (const [zoom, transform] of [
      ['1.25', ''],
      ['', 'scale(.5)'],
      ['0.8', 'scale(1.2)'],
    ]) {
      await story.evaluate(
        (...styles) => {
          document.body.style.zoom = styles[0];
          document.getElementById('stage').style.transform = styles[1];
        },
        zoom,
        transform,
      );
      const item = await story.box('#a');
      await story.grab('#a');
      await story.hover({ x: 700, y: 500 });
      const ghost = await story.box('.tw-drag-ghost');
      const errors = [
        ghost.x + ghost.width / 2 - 700,
        ghost.y + ghost.height / 2 - 500,
        ghost.width - item.width,
        (await story.box('.tw-drag-ghost canvas')).width - (await story.box('#a canvas')).width,
      ];
      assert.ok(
        errors.every((error) => Math.abs(error) < 2),
        `${zoom} ${transform}: ${errors}`,
      );
      assert.equal(
        await story.page.$eval(
          '.tw-drag-ghost canvas',
          (copy) => copy.getContext('2d').getImageData(5, 5, 1, 1).data[3],
        ),
        255,
      );
      await story.release();
    }
  });

  test('an item lands where it was released in reversed, crowded and overlaid containers', async (play) => {
    const reversed = (id, direction, ...names) =>
      `<<drop id ${id} style 'display: flex; flex-direction: ${direction}-reverse'>>${items(...names)}<</drop>>`;
    const story = await play(
      `<<set $many to Array.from({ length: 400 }, (_, n) => 'n' + n)>>${items('p', 'q', 'r', 's', 't')}${reversed('row', 'row', 'a', 'b')}${reversed('lone', 'row', 'c')}${reversed('column', 'column', 'd', 'e')}\\
<<image-map "${picture(400, 120)}">><<area "0,0,400,120">><<overlay>><<drop id over>><<onDrop>><<set $dropped to true>><</drop>><</area>><</image-map>>\\
<<drop id many layout wrap style 'height: 12em'>><<fromSource '$many'>><</drop>>`,
      { height: 1100 },
    );
    await story.drag('#p', await story.point('#a', 0.2));
    await story.drag('#q', await story.point('#c', 0.9));
    await story.drag('#r', await story.point('#d', 0.5, 0.2));
    await story.drag('#s', '#over');
    await story.drag('#t', await story.point('text=n250', 0.8));
    assert.deepEqual(await story.texts('#row, #lone, #column, #over'), ['apb', 'qc', 'dre', 's']);
    assert.deepEqual(await story.get('[$many.indexOf("t"), $dropped]'), [251, true]);
    await story.focus('#p');
    await story.press('Space', 'ArrowLeft', 'Space');
    assert.equal(await story.text('#row'), 'abp');
  });

  test('a narrow row wraps or shows that there is more, and unsized items show no count', async (play) => {
    const story = await play(
      `<<set $a to 'one two three four five six'.split(' '), $b to $a.slice()>>${bound('a')}<<drop id b layout row slots 8>><<fromSource '$b'>><</drop>>`,
      { width: 320, testMode: true },
    );
    assert.ok((await story.box('#a > :last-child')).top > (await story.box('#a > :first-child')).top);
    assert.deepEqual(
      [await story.attribute('#b', 'data-more'), await story.style('#b', 'content', '::after')],
      ['right', 'none'],
    );
    await story.evaluate(() => document.getElementById('b').scrollTo(9999, 0));
    await story.waitFor(() => document.getElementById('b').dataset.more === 'left');
    assert.match(await story.text('.tw-author-note'), /take none of the slots/);
  });
});
