import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { bound, items, itemsIn } from './helpers.js';

eachSugarCube('<<fromSource>>', (test) => {
  test('patterns, aliases and item attributes', async (play) => {
    const story =
      await play(`<<set $a to [{ name: 'axe', bulk: 2 }, { name: 'awl', bulk: 1 }]>><<set _t to 'outer'>><<set $b to [{}, 7]>><<set $c to ['cup']>>
${bound('a', ` '_t' "type 'tool' size _t.bulk">>''_t.name''`)}${bound('b', ' `{ class: "all" }`>>')}${bound('c', " '_item' `['size', 4]`>>a _item")}<p id="alias">_t</p>`);
    assert.deepEqual(await story.texts('#a > .macro-drag[data-type=tool] > strong'), ['axe', 'awl']);
    assert.deepEqual(await story.texts('[data-size="2"], [data-size="4"]'), ['axe', 'a cup']);
    assert.deepEqual(await story.texts('#b > .macro-drag.all'), ['item', '7']);
    assert.equal(await story.text('#alias'), 'outer');
    await story.drag('text=axe', await story.point('#c', 0.9));
    assert.equal(await story.count('#c > [data-type=tool] > strong'), 1, 'a moved item keeps its look');
  });

  test('values stay text', async (play) => {
    const story = await play(`<<set $a to ['<<set $hacked to 1>>', '<b>bold</b>']>>${bound('a')}`);
    assert.deepEqual(await itemsIn(story, '#a'), ['<<set $hacked to 1>>', '<b>bold</b>']);
    assert.equal(await story.get('$hacked'), undefined);
  });

  test('an array is rewritten by position, keeping falsy values and identity', async (play) => {
    const story =
      await play(`<<set _gem to { toString: () => 'gem' }>><<set $a to ['x', 0, 'x', false, _gem]>><<set $b to []>><<set _old to $a>>
${bound('a')}<<drop id b>>${items('own')}<<drag>>ornament<</drag>><<fromSource '$b'>><<onDrop append>><</drop>>`);
    await story.evaluate(() => (window.before = [...document.querySelectorAll('#a tw-drag')]));
    await story.drag('#a tw-drag:nth-child(3)', '#b');
    await story.drag('text=gem', '#b');
    assert.deepEqual(await story.get('[$a, $b.map(String), $b[2] === _gem, _old.length]'), [
      ['x', 0, false],
      ['own', 'x', 'gem'],
      true,
      5,
    ]);
    assert.deepEqual(await itemsIn(story, '#b'), ['own', 'ornament', 'x', 'gem']);
    assert.ok(
      await story.evaluate(() => window.before.every((item) => item.isConnected)),
      'no item is rebuilt',
    );
  });

  test('any other value is one item, and undefined or null is none', async (play) => {
    const story = await play(
      `<<set $hand to 'sword'>><<set $belt to null>>${bound('hand')}${bound('belt')}${bound('back')}${items('bow')}`,
    );
    assert.deepEqual(await story.texts('tw-drop'), ['sword', '', '']);
    await story.drag('text=sword', '#back');
    await story.drag('#bow', '#belt');
    assert.deepEqual(await story.get('[typeof $hand, $belt, $back]'), ['undefined', 'bow', 'sword']);
    await story.drag('#bow', await story.point('#back', 0.9));
    assert.deepEqual([await story.get('$back'), await story.text('#back')], ['sword', 'sword']);
  });

  test('paths, temporary variables and loop variables', async (play) => {
    const story = await play(`<<set $hero to { packs: [['a'], ['b']] }>><<set _loot to ['c']>>
<<for _i to 0; _i lt 2; _i++>><<drop \`{ id: 'pack' + _i }\`>><<fromSource '$hero.packs[_i]'>><<onDrop append>><</drop>><</for>>
<<drop id loot>><<fromSource ' _loot '>><</drop>><<drop id again>><<fromSource '$hero.packs[0]'>><</drop>>`);
    await story.drag('text=c', '#pack1');
    await story.drag('text=b', '#pack0');
    assert.deepEqual(await story.get('[$hero.packs, _loot]'), [[['a', 'b'], ['c']], []]);
    await story.drag('#again tw-drag', '#pack0');
    assert.deepEqual(
      await story.texts('tw-drop'),
      ['ab', 'c', '', 'ab'],
      'two views of one list cannot copy an item',
    );
  });

  test('the variable is the truth, also when changed in place or in mid-drag', async (play) => {
    const story =
      await play(`<<set $a to [{ name: 'axe' }]>><<set $b to []>>${bound('a', '_item.name')}${bound('b', '_item.name')}
<<link Push>><<run $a.push({ name: 'awl' })>><</link>> <<link Rename>><<set $a[0].name to 'adze'>><</link>> <<link Reverse>><<run $a.reverse()>><</link>>`);
    await story.evaluate(() => (window.first = document.querySelector('#a tw-drag')));
    for (const link of ['Push', 'Rename', 'Reverse']) await story.click(`text=${link}`);
    assert.deepEqual(await itemsIn(story, '#a'), ['awl', 'adze']);
    assert.ok(await story.evaluate(() => window.first === document.querySelector('#a tw-drag:last-child')));
    await story.grab('text=awl');
    await story.hover('#b');
    await story.evaluate(() => SugarCube.State.variables.b.push({ name: 'late' }));
    await story.release();
    assert.deepEqual(await story.get('$b.map((item) => item.name)'), ['late', 'awl']);
  });

  test('a move joins history at the next turn, in passages, the sidebar and dialogs', async (play) => {
    const story = await play(`${bound('a')}[[Next]]
:: Next
${bound('a')}
:: StoryInit
<<set $a to ['x', 'y', 'z']>><<set $side to []>><<set $chest to []>>
:: StoryCaption
${bound('side')}`);
    await story.drag('text=x', '#side');
    assert.equal(await story.get('State.turns'), 1);
    await story.reload();
    assert.deepEqual(await story.texts('tw-drop'), ['', 'xyz']);
    await story.drag('text=x', '#side');
    await story.openDialog(`${bound('chest')}<<drop id here>><<fromSource '$a'>><</drop>>`);
    await story.drag('#here tw-drag', '#chest');
    assert.deepEqual(await itemsIn(story, '#a'), ['z']);
    await story.evaluate(() => void SugarCube.Dialog.close());
    await story.go('Next');
    const save = await story.save();
    await story.back();
    assert.deepEqual(await story.texts('#ui-bar tw-drop, #passages tw-drop'), ['', 'xyz']);
    await story.load(save);
    assert.deepEqual(await story.texts('#ui-bar tw-drop, #passages tw-drop'), ['x', 'z']);
    assert.deepEqual(await story.get('State.variables'), { a: ['z'], side: ['x'], chest: ['y'] });
  });

  test('containers made by loops and widgets write to the right arrays', async (play) => {
    const story =
      await play(`<<set $party to [{ bag: ['a'] }, { bag: ['b'] }], $packs to [['c'], ['d']], $own to ['e'], $to to []>>\\
<<for $i to 0; $i lt 2; $i++>><<set _p to $party[$i]>><<drop>><<fromSource '_p.bag'>><</drop>><<drop>><<fromSource '$packs[$i]'>><</drop>><</for>><<bag $own>>${bound('to')}
:: Widgets [widget]
<<widget bag>><<drop>><<fromSource '$args[0]'>><</drop>><</widget>>`);
    assert.deepEqual(await story.texts('tw-drop'), ['a', 'c', 'b', 'd', 'e', '']);
    for (const item of 'ace') await story.drag(`tw-drop >> text=${item}`, await story.point('#to', 0.9));
    assert.deepEqual(await story.get('[$party, $packs, $own, $to]'), [
      [{ bag: [] }, { bag: ['b'] }],
      [[], ['d']],
      [],
      ['a', 'c', 'e'],
    ]);
  });

  test('a redrawn item keeps its count, its loop values and focus', async (play) => {
    const story =
      await play(`<<set $shop to [{ sold: 0 }], $to to [], $bags to [{ items: ['gem'] }, { items: [] }]>>\\
<<for _who range ['Ann', 'Bob']>><<if _who is 'Ann'>>${bound('shop', ` '_t' 'quantity 2'>>_who _t.sold`)}<</if>><</for>><<set _who to 'nobody'>>\\
${bound('to', '<<onDrop>><<set _drag.data.sold++>>')}${bound('bags', `<<drop>><<fromSource '_item.items'>><</drop>>`)}`);
    for (let piece = 0; piece < 2; piece++) await story.drag('#shop tw-drag', '#to');
    assert.deepEqual([await story.get('$shop'), await itemsIn(story, '#to')], [[], ['Ann 2', 'Ann 2']]);
    await story.focus('#bags tw-drop tw-drag');
    await story.press('Space', 'Tab', 'Space');
    assert.deepEqual(
      [await story.get('$bags'), await story.text(':focus'), await story.count('#bags > :last-child :focus')],
      [[{ items: [] }, { items: ['gem'] }], 'gem', 1],
    );
  });

  test('a swap with nowhere to put the other item is refused', async (play) => {
    const story =
      await play(`<<set $quiver to 'arrow', $hand to 'sword', $outer to ['pouch'], $inner to ['gem']>>
${bound('quiver', " '_i' 'quantity 5'>>")}${bound('hand', '<<onDrop swap>>')}${bound('outer', "pouch<<tw-drop>><<fromSource '$inner'>><</tw-drop>><<onDrop swap>>")}`);
    await story.drag('text=arrow', '#hand');
    await story.drag('#outer tw-drop tw-drag', await story.point('#outer', 0.9));
    assert.deepEqual(await story.get('[$quiver, $hand, $outer, $inner]'), [
      'arrow',
      'sword',
      ['pouch'],
      ['gem'],
    ]);
  });

  test('a container that cannot show its variable makes no moves until it can', async (play) => {
    const story = await play(`<<set $a to [1], $b to []>>${bound('a', " '_n' 'size _n'>>")}${bound('b')}`);
    for (const [spoil, message] of [
      ["$a.push('big', 2)", /size must be a number/],
      ['$a = Array(10001).fill(1)', /at most 10,000/],
    ]) {
      await story.run(`<<run ${spoil}>>`);
      const length = await story.get('$a.length');
      await story.drag('#a tw-drag', '#b');
      assert.match((await story.errors()).join(), message);
      assert.equal(await story.get('$a.length'), length);
    }
    await story.run('<<set $a to [1]>>');
    await story.drag('#a tw-drag', '#b');
    assert.deepEqual(await story.get('$b'), [1]);
  });
});
