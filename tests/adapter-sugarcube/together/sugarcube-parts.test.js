import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

const followers = `<<meter "$n" 100 animate 0 id bar>><<drop id box>><<fromSource '$n'>><</drop>>`;

/** One of each macro set. `who` is markup that each shows. */
const oneOfEach = (who) =>
  `<<meter "$n" 100 label '${who}'>><<drop>><<drag>>${who}<</drag>><<fromSource '$list'>>${who}<</drop>>` +
  `<<image-map '${picture()}'>><<area '0,0,50,50'>><<hover live true>>${who}<<overlay>>${who}<</area>><</image-map>><<toc_entry '${who}'>><<toc_build>>`;
const shownText = '.meter-label, tw-drag, .area-hover, .area-overlay, tw-toc-entry';
const init = ":: StoryInit\n<<set $n to 1, $list to ['x']>>";

eachSugarCube("with SugarCube's own parts", (test, format) => {
  test('bound elements follow every interactive macro', async (play) => {
    const hasNumberbox = format.version >= '2.32';
    const story = await play(`${followers}
<<link link>><<set $n to 2>><</link>> <<button button>><<set $n to 3>><</button>> <<linkappend append>><<set $n to 4>><</linkappend>>
<<linkprepend prepend>><<set $n to 5>><</linkprepend>> <<linkreplace replace>><<set $n to 6>><</linkreplace>>
<<checkbox '$n' 1 7>> <<radiobutton '$n' 8>> <<textbox '$n' ''>> <<textarea '$n' ''>> ${hasNumberbox ? "<<numberbox '$n' 0>>" : ''}
<<cycle '$n'>><<option 'first' 1>><<option 'second' 12>><</cycle>> <<listbox '$n'>><<option 'a' 1>><<option 'b' 13>><</listbox>>
<<linkreplace timed>><<timed 40ms>><<set $n to 14>><</timed>><</linkreplace>>
:: Next
<<set $n to 15>><<back>> <<return>>
:: StoryCaption
<<meter "$n" 100 id side>>`);
    const type = (selector, text, commit) => async () => {
      await story.focus(selector);
      await story.press('Control+a', ...text, commit);
    };
    const steps = [
      ...['link', 'button', 'append', 'prepend', 'replace'].map((text, index) => [
        index + 2,
        () => story.click(`text=${text}`),
      ]),
      [7, () => story.click('.macro-checkbox')],
      [8, () => story.click('.macro-radiobutton')],
      [9, type('.macro-textbox', '9', 'Enter')],
      [10, type('.macro-textarea', '10', 'Tab')],
      ...(hasNumberbox ? [[11, type('.macro-numberbox', '11', 'Enter')]] : []),
      [12, () => story.click('text=first')],
      [13, () => story.focus('select').then(() => story.press('ArrowDown'))],
      [
        14,
        () => story.click('text=timed').then(() => story.waitFor(() => SugarCube.State.variables.n === 14)),
      ],
    ];
    for (const [value, act] of steps) {
      await act();
      await story.settle();
      assert.deepEqual(
        [
          await story.attribute('#bar', 'aria-valuenow'),
          await story.attribute('#side', 'aria-valuenow'),
          await story.text('#box'),
        ],
        Array(3).fill(`${value}`),
      );
    }
    for (const link of ['.macro-back', '.macro-return']) {
      await story.go('Next');
      assert.equal(await story.attribute('#side', 'aria-valuenow'), '15');
      await story.click(link);
      assert.deepEqual(
        [await story.attribute('#side', 'aria-valuenow'), await story.text('#box')],
        ['1', '1'],
      );
    }
  });

  test('our macros work in <<capture>>, widgets, <<type>>, dialogs and passage events, and expand templates', async (play) => {
    const script = `Template.add('hero', 'Ada');
      for (const type of ['start', 'render', 'display', 'end']) $(document).on(':passage' + type, (event) => {
        if (passage() === 'Events') $(event.content).append($('<div class="from-event">').wiki('<<kit>>'));
      });`;
    const story = await play(
      `<<set _who to 'Ada'>><<capture _who>>${oneOfEach('_who')}<</capture>><<set _who to 'nobody'>>
:: Typed
<<type 1ms start 0ms>><<kit>><</type>>
:: Events
Events
:: Widgets [widget]
<<widget kit>>${oneOfEach('?hero')}<</widget>>
${init}`,
      { script },
    );
    await story.run("<<set $n to 2>><<run $list.push('y')>>");
    assert.deepEqual(await story.texts(shownText), Array(7).fill('Ada'));
    await story.go('Events');
    assert.deepEqual(await story.texts(shownText), Array(28).fill('Ada'));
    await story.openDialog('<<kit>>');
    assert.deepEqual(await story.texts(`#ui-dialog :is(${shownText}, tw-toc a)`), Array(8).fill('Ada'));
    await story.evaluate(() => void SugarCube.Dialog.close());
    // <<type>> arrived in 2.32.
    if (format.version < '2.32') return;
    await story.go('Typed');
    await story.waitFor(() => document.querySelector('.macro-type-done'));
    await story.run('<<set $n to 50>>');
    assert.deepEqual(
      [await story.texts(`${shownText}, tw-toc a`), await story.attribute('tw-meter', 'aria-valuenow')],
      [Array(8).fill('Ada'), '50'],
    );
    assert.equal((await story.box('.area-overlay')).width, 50);
  });

  test('200 turns and dialogs leave no listener, observer or element behind', async (play) => {
    const everything = `${oneOfEach('x')}<<showmeter named \`random(1)\`>><<run Meter.get('named').on(':meter-animation-start', () => {})>>`;
    const before = `Config.history.maxStates = 2; window.observing = new Set();
      for (const { prototype } of [MutationObserver, ResizeObserver]) {
        const { observe, disconnect } = prototype;
        prototype.observe = function (...args) { observing.add(this); observe.apply(this, args); };
        prototype.disconnect = function () { observing.delete(this); disconnect.call(this); };
      }`;
    const story = await play(`Empty\n:: Full\n${everything}\n${init}<<newmeter named>><</newmeter>>`, {
      before,
    });
    const client = await story.page.createCDPSession();
    async function playAndCount(turns) {
      await story.evaluate(async (count) => {
        const { Engine, Dialog, Story } = SugarCube;
        for (let turn = 0; turn < count; turn++) {
          Engine.play('Full');
          (Dialog.create ?? Dialog.setup)('Dialog');
          Dialog.wiki(Story.get('Full').text);
          Dialog.open();
          await new Promise((resolve) => setTimeout(resolve));
          Dialog.close();
        }
        Engine.play('Start');
      }, turns);
      await story.wait(600);
      await client.send('HeapProfiler.collectGarbage');
      await client.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await client.send('Memory.getDOMCounters');
      return {
        nodes,
        listeners: jsEventListeners,
        observers: await story.evaluate(() => window.observing.size),
      };
    }
    const early = await playAndCount(3);
    const late = await playAndCount(200);
    assert.ok(
      late.nodes <= early.nodes + 50 && late.listeners <= early.listeners + 5,
      JSON.stringify({ early, late }),
    );
    assert.deepEqual([early.observers, late.observers], [0, 0]);
  });
});
