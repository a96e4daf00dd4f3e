import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { items, itemsIn, log, logging, takeLog } from './helpers.js';

const state = "' ' + $from + '|' + $to + ' ' + _drag.dropped";
const orderStory = `<<set $from to []>><<set $to to []>>
<<drop id from>><<drag id a size 1>>a<<data 'a'>><<onStart>>${log("'start ' + _this.attr('id') + ' ' + _drag.touch")}<<onEnd>>${log(`'end' + ${state}`)}<</drag>>${items('b')}\\
<<fromSource '$from'>><<onRemove>>${log("'remove ' + _this.attr('id')")}<</drop>>
<<drop id to slots 2>><<fromSource '$to'>><<onDrop>>${log(`'drop ' + _this.attr('data-slots') + ${state}`)}<</drop>>
<<drop id bin>><<onDrop remove>>${log("'binned'")}<</drop>>`;

eachSugarCube('drag callbacks', (test) => {
  const ways = {
    mouse: [false, (story) => story.drag('#a', '#to')],
    'hold and drag': [true, (story) => story.holdAndDrag('#a', '#to')],
    'tap then tap': [true, (story) => story.tap('#a').then(() => story.tap('#to'))],
    'click then click': [false, (story) => story.click('#a').then(() => story.click('#to'))],
    keyboard: [false, (story) => story.focus('#a').then(() => story.press('Space', 'Tab', 'Enter'))],
    'screen reader': [
      false,
      (story) => story.evaluate(() => ['a', 'to'].forEach((id) => document.getElementById(id).click())),
    ],
  };

  test('a drop runs the same sequence by every input', async (play) => {
    const story = await play(orderStory, { script: logging, touch: true });
    for (const [way, [touch, move]] of Object.entries(ways)) {
      await move(story);
      const expected = [
        `start a ${touch}`,
        'drop 1 b|a undefined',
        'end b|a true',
        'remove from',
        'removal from',
      ];
      assert.deepEqual(await takeLog(story), expected, way);
      await story.go('Start');
      await story.wait(touch ? 350 : 0);
    }
  });

  test('a cancelled drag and mode remove have their own sequences, and each drag a fresh _drag', async (play) => {
    const story = await play(orderStory, { script: logging });
    await story.drag('#a', '#to');
    await story.drag('#a', '#from');
    await takeLog(story);
    await story.drag('#a', { x: 700, y: 700 });
    assert.deepEqual(await takeLog(story), ['start a false', 'end b,a| undefined']);
    await story.waitFor(() => SugarCube.State.temporary.drag === null);
    await story.drag('#a', '#bin');
    assert.deepEqual(await takeLog(story), [
      'start a false',
      'end b| true',
      'remove from',
      'removal from',
      'binned',
    ]);
    await story.waitFor(() => SugarCube.State.temporary.drag === null);
  });

  test('_drag describes the item', async (play) => {
    const describe = log("{ ...(_drag), self: _drag.self.attr('id'), parent: _drag.parent.attr('id') }");
    const story = await play(
      `<<set $hero to { tool: 'saw' }>><<set $list to ['ink']>>
<<drop id from>><b>caption</b><<drag id bare>>bare<</drag>><<drag id full size 2 type tool quantity 4>>  ''saw''
<<data $hero.tool>><</drag>><<fromSource '$list'>>//_item//!<</drop>>
<<drop id to>><<onDrop none>>${describe}<</drop>>`,
      { script: logging },
    );
    for (const item of ['#bare', '#full', 'text=ink!']) await story.drag(item, '#to');
    const common = { parent: 'from', touch: false };
    assert.deepEqual(await takeLog(story), [
      { ...common, self: 'bare', index: 0, contents: 'bare', data: null },
      {
        ...common,
        self: 'full',
        index: 1,
        contents: "''saw''",
        data: 'saw',
        size: 2,
        type: 'tool',
        quantity: 4,
      },
      { ...common, index: 2, contents: 'ink!', data: 'ink' },
    ]);
  });

  test('onAny joins both callbacks in written order, also for an item inside a container', async (play) => {
    const story = await play(
      `<<drop id from>><<drag id a>>a<<onAny>>${log("'item any'")}<<onStart>>printed?${log("'start'")}<</drag>>\\
<<onRemove>>${log("'remove'")}<<onAny>>${log("'from any'")}<</drop>>
<<drop id to>><<drag id x>>x<<onAny>>${log("'displaced'")}<</drag>><<onAny>>${log("'to any'")}<<onDrop swap>>${log("'drop'")}<</drop>>`,
      { script: logging },
    );
    await story.drag('#a', '#to');
    assert.deepEqual(await takeLog(story), [
      'item any',
      'start',
      'to any',
      'drop',
      'item any',
      'remove',
      'from any',
      'removal from',
    ]);
    assert.equal(await story.text('.passage'), 'xa');
  });

  test('captured variables and the data variable hold in content, links and callbacks', async (play) => {
    const story = await play(
      `<<for _i to 0; _i lt 2; _i++>><<set $thing to { name: 'thing' + _i }>><<capture _i>>\\
<<drag \`{ id: 'item' + _i }\`>>$thing.name with a <<link link>>${log("$thing.name + ' ' + _this.attr('id')")}<</link>><<data $thing>><<onEnd>>${log("$thing.name + ' ' + _i")}<</drag>>\\
<<drop \`{ id: 'box' + _i }\`>><<onDrop>><<set _drag.data.seen to true>>${log("'box ' + _i")}<</drop>><</capture>><</for>><<set _last to $thing>><<set $thing to 'outer'>>`,
      { script: logging },
    );
    await story.click('#item0 a');
    await story.drag('#item0', '#box0');
    await story.drag('#item1', '#box1');
    assert.deepEqual(
      (await takeLog(story)).filter((entry) => !entry.startsWith('removal')),
      ['thing0 item0', 'box 0', 'thing0 0', 'box 1', 'thing1 1'],
    );
    assert.deepEqual(await story.get('[$thing, _i, _last.seen, typeof _this]'), [
      'outer',
      2,
      true,
      'undefined',
    ]);
  });

  test('the sequence finishes when onDrop redraws everything or changes passage', async (play) => {
    const boxes = (onDrop) =>
      `<<drop id from>><<fromSource '$from'>><<onRemove>>${log("'remove ' + _drag.data")}<</drop>><<drop id to>><<fromSource '$to'>><<onDrop append>>${onDrop}<</drop>>`;
    const story = await play(
      `<<set $from to ['a', 'b']>><<set $to to []>><div id="scene">${boxes("<<replace '#scene'>><<include Boxes>><</replace>>")}</div>
:: Boxes
${boxes("<<run Engine.play('End')>>")}
:: End
$to`,
      { script: logging },
    );
    await story.drag('text=a', '#to');
    assert.deepEqual([await itemsIn(story, '#from'), await itemsIn(story, '#to')], [['b'], ['a']]);
    await story.drag('text=b', '#to');
    assert.equal(await story.text('.passage'), 'a, b');
    assert.deepEqual(await takeLog(story), [
      'remove a',
      'removal undefined',
      'remove b',
      'removal undefined',
    ]);
  });

  test('a failing callback or condition is explained in place, once', async (play) => {
    const story = await play(
      `${items('a')}<<drop id picky condition \`() => nonsense\`>><</drop>><<drop id to>><<onDrop>><<nonesuch>><</drop>>`,
    );
    await story.drag('#a', '#picky');
    await story.drag('#a', '#to');
    const errors = await story.errors();
    assert.equal(errors.length, 2);
    assert.match(errors[0], /<<drop>>: the condition failed: nonsense is not defined/);
    assert.match(errors[1], /nonesuch/);
    assert.deepEqual(await itemsIn(story, '#to'), ['a']);
  });
});
