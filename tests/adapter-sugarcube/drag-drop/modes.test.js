import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { items, itemsIn, log, logging, takeLog } from './helpers.js';

eachSugarCube('drop modes', (test) => {
  test('anywhere goes by x in a row, y in a column, and dx + dy in a grid', async (play) => {
    const story = await play(`${items('p', 'q', 'r', 's', 't', 'u')}
<<drop id row>>${items('a', 'b')}<<onDrop sideways>><</drop>>
<<drop id column layout column>>${items('c', 'd')}<</drop>>
<<drop id grid style 'grid-auto-flow: row; grid-template-columns: 6em 6em'>>${items('e', 'f', 'g', 'h')}<</drop>>
<div dir="rtl"><<drop id rtl>>${items('i', 'j')}<</drop>></div>`);
    await story.drag('#p', await story.point('#b', 0.4, 0.95));
    assert.deepEqual(await itemsIn(story, '#row'), ['a', 'p', 'b']);
    await story.drag('#q', await story.point('#b', 0.6, 0.05));
    assert.deepEqual(await itemsIn(story, '#row'), ['a', 'p', 'b', 'q']);
    await story.drag('#r', await story.point('#d', 0.9, 0.3));
    assert.deepEqual(await itemsIn(story, '#column'), ['c', 'r', 'd']);
    await story.drag('#s', await story.point('#g', 0.8, 0.4));
    await story.drag('#t', await story.point('#f', 0.2, 0.6));
    assert.deepEqual(await itemsIn(story, '#grid'), ['e', 't', 'f', 'g', 's', 'h']);
    await story.drag('#u', await story.point('#i', 0.8));
    assert.deepEqual(await itemsIn(story, '#rtl'), ['u', 'i', 'j']);
  });

  test('append, prepend, replace, replaceAll and swap', async (play) => {
    const story = await play(
      `<<drop id from>>${items('p', 'q', 'r', 's', 't', 'u', 'v')}<</drop>>\\
<<drop id append>>${items('a', 'b')}<<onDrop append>><</drop>>\\
<<drop id prepend>>${items('c', 'd')}<<onDrop ' PREPEND '>><</drop>>\\
<<drop id replace>><b id="caption">caption</b>${items('e', 'f')}<<onDrop replace>><</drop>>\\
<<drop id all>><b>caption</b>${items('g', 'h')}<<onDrop replaceAll>><</drop>>\\
<<drop id swap>>${items('i', 'j')}<<onDrop swap>><</drop>>\\
<<drop id emptySwap>><<onDrop swap>><</drop>><<drop id emptyReplace>><<onDrop replace>><</drop>>`,
      { height: 1000 },
    );
    await story.drag('#p', await story.point('#a', 0.1));
    await story.drag('#q', await story.point('#d', 0.9));
    await story.drag('#r', '#caption');
    await story.drag('#s', '#g');
    await story.drag('#u', '#i');
    assert.deepEqual(await itemsIn(story, '#from'), ['t', 'i', 'v']);
    await story.drag('#t', '#emptySwap');
    await story.drag('#v', '#emptyReplace');
    assert.deepEqual(await story.texts('tw-drop'), ['i', 'abp', 'qcd', 'captionrf', 's', 'uj', 't', 'v']);
  });

  test('fillswap fills, then swaps, and counts the room that frees', async (play) => {
    const story = await play(
      `<<drop id from>><<drag id a size 1>>a<</drag>><<drag id b size 2>>b<</drag>><<drag id c size 2>>c<</drag>><<drag id d size 1 type wet>>d<</drag>><</drop>>
<<drop id belt slots '3' type dry>><<onDrop fillswap>><</drop>>`,
      { script: logging },
    );
    await story.drag('#a', '#belt');
    await story.drag('#b', '#belt');
    assert.equal(await story.attribute('#belt', 'data-slots'), '0');
    await takeLog(story);
    await story.drag('#c', '#a');
    await story.drag('#d', '#a');
    assert.deepEqual(await takeLog(story), [':nospace belt', ':wrongtype belt']);
    await story.drag('#c', '#b');
    assert.deepEqual(await story.texts('tw-drop'), ['bd', 'ac']);
  });

  test('remove takes one piece; none leaves the origin alone', async (play) => {
    const story = await play(
      `<<drop id from>><<drag id stack quantity 3>>nail<</drag>>${items('a')}<<onRemove>>${log("'onRemove'")}<</drop>>
<<drop id bin>><<onDrop remove>><</drop>><<drop id altar>><<onDrop none>>${log("'used'")}<</drop>>`,
      { script: logging },
    );
    await story.drag('#stack', '#altar');
    assert.deepEqual(await takeLog(story), ['used']);
    assert.equal(await story.attribute('#stack', 'data-quantity'), '3');
    await story.drag('#stack', '#bin');
    await story.drag('#a', '#bin');
    assert.equal(await story.attribute('#stack', 'data-quantity'), '2');
    assert.deepEqual(await story.texts('tw-drop'), ['nail', '', '']);
  });

  test('mode functions, then conditions, are asked afresh with the container and _drag', async (play) => {
    const story = await play(
      `<<set $mode to 'append'>><<set $open to true>>${items('a', 'b', 'c')}
<<drop id box condition \`(box, drag) => setup.log('condition ' + box.attr('id') + ' ' + drag.data) && $open\`>>${items('x')}\\
<<onDrop \`(box, drag) => setup.log('mode ' + box.attr('id') + ' ' + drag.data) && $mode\`>><</drop>>`,
      { script: logging },
    );
    await story.drag('#a', '#box');
    assert.deepEqual((await takeLog(story)).slice(0, 2), ['mode box a', 'condition box a']);
    await story.run("<<set $mode to 'prepend'>>");
    await story.drag('#b', '#box');
    assert.equal(await story.attribute('#box', 'data-drop'), 'prepend');
    await story.run('<<set $open to false>>');
    await story.drag('#c', '#box');
    assert.deepEqual(await itemsIn(story, '#box'), ['b', 'x', 'a']);
  });

  test('refusals come in order, on release, and count as cancelled', async (play) => {
    const story = await play(
      `<<drag id a size 2 type wet>>a<<onEnd>>${log("'end ' + _drag.dropped")}<</drag>><<drag id plain>>plain<</drag>>
<<drop id one slots 1 type dry condition \`() => false\`>><<onRemove shelf>><</drop>>\\
<<drop id two slots 1 type dry condition \`() => false\`>><</drop>>\\
<<drop id three slots 1 type dry>><</drop>><<drop id four type dry>><</drop>>\\
<<drop id full slots 2>><<drag size 2>>x<</drag>><<onDrop swap>><</drop>>\\
<<drop id over slots 1>><<drag size 3>>x<</drag>><</drop>><<drop id any>><</drop>>`,
      { script: logging, height: 1000 },
    );
    assert.equal(await story.attribute('#over', 'data-slots'), '-2');
    assert.equal(await story.attribute('#one', 'data-shelf'), 'true');
    await story.grab('#a');
    await story.hover('#one');
    assert.deepEqual(await takeLog(story), []);
    await story.release();
    for (const id of ['two', 'three', 'four', 'full']) await story.drag('#a', `#${id}`);
    const refusals = [
      ':forbiddendrop one',
      ':badcondition two',
      ':nospace three',
      ':wrongtype four',
      ':nospace full',
    ];
    assert.deepEqual(
      await takeLog(story),
      refusals.flatMap((refusal) => [refusal, 'end undefined']),
    );
    await story.drag('#plain', '#four');
    await story.drag('#a', '#any');
    assert.deepEqual([await itemsIn(story, '#four'), await itemsIn(story, '#any')], [['plain'], ['a']]);
  });

  test('a swap that would overfill the origin is refused', async (play) => {
    const story = await play(
      `<<drop id pouch slots 1>><<drag id a size 1>>a<</drag>><</drop>>
<<drop id cart>><<drag id b size 5>>b<</drag>><<onDrop swap>><</drop>>`,
      { script: logging },
    );
    await story.drag('#a', '#b');
    assert.deepEqual(await takeLog(story), [':nospace cart']);
    assert.deepEqual(await story.texts('tw-drop'), ['a', 'b']);
  });

  test('a destroy container writes its variable and runs its code before it goes', async (play) => {
    const story = await play(
      `<<set $gifts to ['cup', 'hat']>>
<<drop id gifts>><<fromSource '$gifts'>><<onRemove destroy>>${log("$gifts.join() + ' ' + _this[0].isConnected")}<</drop>><<drop id bag>><</drop>>`,
      { script: logging },
    );
    await story.grab('text=cup');
    assert.equal(await story.count('#gifts.destroy[data-destroy=true]'), 1);
    await story.release();
    assert.equal(await story.count('#gifts:not(.destroy)'), 1);
    await story.drag('text=cup', '#bag');
    assert.deepEqual(await takeLog(story), ['hat true', 'removal gifts']);
    assert.deepEqual(await story.texts('tw-drop'), ['cup']);
  });

  test('stacks count down however the quantity is given', async (play) => {
    const story = await play(
      `<<set $count to 2>><<set $clicks to 0>><<set $got to []>>
<<drop id from slots 9>><<drag id a quantity $count size 2>>a<<data 'a'>><</drag>>\\
<<drag id b \`{quantity: 3}\`>>b, with <<link link>><<set $clicks++>><</link>><<data 'b'>><</drag>>\\
<<drag id c quantity true>>c<<data 'c'>><</drag>><<drag id d quantity 0>>d<<data 'd'>><</drag>><</drop>>
<<drop id to>><<fromSource '$got'>><<onDrop append>>${log('_drag.quantity')}<</drop>>`,
      { script: logging },
    );
    assert.equal(await story.attribute('#from', 'data-slots'), '7');
    for (const id of ['#a', '#c', '#c', '#d']) await story.drag(id, '#to');
    await story.drag(await story.point('#b', 0.1), await story.point('#to', 0.9));
    assert.deepEqual(
      (await takeLog(story)).filter((entry) => entry !== 'removal from'),
      [2, true, true, 0, 3],
    );
    assert.deepEqual(await story.get('$got'), ['a', 'c', 'c', 'd', 'b']);
    assert.deepEqual(
      await story.evaluate(() =>
        [...document.querySelectorAll('#from tw-drag')].map((item) => item.dataset.quantity ?? 'plain'),
      ),
      ['plain', '2', '∞'],
    );
    assert.equal(await story.count('#to [data-quantity], #to #a'), 0);
    assert.equal(await story.style('#b', 'content', '::after'), '"2"');
    await story.click('#to a');
    assert.equal(await story.get('$clicks'), 1);
  });

  test('anywhere, swap and fillswap reorder without conditions or container callbacks', async (play) => {
    const box = (id, mode) =>
      `<<set $${id} to ['${id}1', '${id}2', '${id}3']>><<drop slots 0 condition \`() => setup.log('asked') && false\`>><<fromSource '$${id}'>><<onDrop ${mode}>><<onAny>>${log("'ran'")}<</drop>>`;
    const story = await play(
      box('a', 'anywhere') + box('b', 'swap') + box('c', 'fillswap') + box('d', 'append'),
      { script: logging },
    );
    for (const id of 'abcd') {
      await story.grab(`text=${id}1`);
      await story.hover(await story.point(`#passages >> text=${id}3`, 0.8));
      await takeLog(story);
      await story.release();
      assert.deepEqual(await takeLog(story), []);
    }
    assert.deepEqual(await story.get('[$a, $b, $c, $d].map(String)'), [
      'a2,a3,a1',
      'b3,b2,b1',
      'c2,c3,c1',
      'd1,d2,d3',
    ]);
  });

  test('only the innermost container gets a drop, and an item cannot go inside itself', async (play) => {
    const story = await play(
      `${items('a')}
<<drop id outer>><<drag id sack>><span id="handle">sack</span><<drop id inner>><<onDrop>>${log("'inner'")}<</drop>><</drag>><<onDrop>>${log("'outer'")}<</drop>>`,
      { script: logging },
    );
    await story.drag('#a', '#inner');
    assert.deepEqual(
      (await takeLog(story)).filter((entry) => !entry.startsWith('removal')),
      ['inner'],
    );
    await story.drag('#handle', '#inner');
    assert.equal(await story.count('#outer > #sack > #inner > #a'), 1);
  });
});
