import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { items, itemsIn } from './helpers.js';

const bound = (id, rest = '') =>
  `<<drop id ${id}>><<fromSource '$${id}'${rest.startsWith(' ') ? rest : `>>${rest}`}<</drop>>`;

eachSugarCube('<<fromSource>>', (test) => {
  test('patterns, aliases and item attributes', async (play) => {
    const story =
      await play(`<<set $a to [{ name: 'axe', bulk: 2 }, { name: 'awl', bulk: 1 }]>><<set _t to 'outer'>><<set $b to [{}, 7]>><<set $c to ['cup']>>
${bound('a', ` '_t' "type 'tool' size _t.bulk">>''_t.name''`)}${bound('b', ' `{ class: "all" }`>>')}${bound('c', " '_item' `['size', 4]`>>a _item")}<p id="alias">_t</p>`);
    assert.deepEqual(await story.texts('#a > .macro-drag[data-type=tool] > strong'), ['axe', 'awl']);
    assert.deepEqual(await story.texts('[data-size="2"], [data-size="4"]'), ['axe', 'a cup']);
    assert.deepEqual(await story.texts('#b > .macro-drag.all'), ['[object Object]', '7']);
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
    assert.deepEqual([await story.get('$back'), await story.text('#back')], ['sword', 'swordbow']);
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
});
