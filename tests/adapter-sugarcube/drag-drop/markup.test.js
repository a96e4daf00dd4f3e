import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';
import { items, itemsIn } from './helpers.js';

eachSugarCube('drag markup', (test) => {
  test('attributes come as pairs, objects and arrays, and the older form still works', async (play) => {
    const story = await play(`<<set $kind to 'rare'>><<set $more to ['title', 'Heavy', 'data-n', 0]>>
<<drag ID first id 'sword' CLASS $kind \`{ size: 2, type: 'tool' }\` $more>>sword<</drag>>
<<drop '' div slots 3 class old>><</drop>><<drop 'belt' ul slots 2>><<drag 'knife' span size 1>>k<</drag>><</drop>>
<<drag type map id chart>>m<</drag>>`);
    const expected =
      '#sword.macro-drag.rare[tabindex="0"][data-size="2"][data-type=tool][title=Heavy][data-n="0"]';
    assert.equal(await story.count(expected), 1);
    assert.equal(
      await story.count('tw-drop.macro-drop.old[data-slots="3"][data-drop=anywhere]:not([id])'),
      1,
    );
    assert.equal(await story.count('tw-drop#belt[data-slots="1"] > tw-drag#knife'), 1);
    assert.equal(await story.count('#chart[data-type=map]'), 1);
  });

  test('mistakes name the word at fault, and the rest of the passage renders', async (play) => {
    const mistakes = [
      ['<<drop label="Bag" slots=3>><</drop>>', /write label "Bag", with a space in place of "="/],
      ['<<drag id>>a<</drag>>', /<<drag>>.*"id" has no value/],
      ['<<drop>><<onDrop fillswap>><</drop>>', /fillswap needs slots/],
      ["<<drop type ''>><</drop>>", /type must be a string/],
      ['<<drop type 3>><</drop>>', /type must be a string.*not 3/],
      ["<<drop condition 'yes'>><</drop>>", /condition must be a function.*"yes"/],
      ['<<drop>><<fromSource $bag>><</drop>>', /in quotes: "\$bag"/],
      ['<<drop>><<fromSource ‘$bag’>><</drop>>', /curly quotes/],
      ["<<drop>><<fromSource '$nobody.bag'>><</drop>>", /needs \$nobody/],
      ["<<drop>><<fromSource '$bag' _thing>><</drop>>", /alias must be .* in quotes/],
      ["<<drop>><<fromSource '$huge'>><</drop>>", /at most 10,000 items.*10,001/],
      ['<<drop slots many>><</drop>>', /slots must be a number.*"many"/],
      ['<<drag size big>>a<</drag>>', /size must be a number.*"big"/],
      ['<<onDrop>>', /belongs inside <<drop>>/],
    ];
    const story = await play(
      `<<set $bag to []>><<set $huge to Array(10001).fill(1)>>${markupOf(mistakes)}<p id="rest">Rest</p>`,
    );
    await assertErrors(story, mistakes);
    assert.equal(await story.count('tw-drop, tw-drag'), 0);
    assert.equal(await story.text('#rest'), 'Rest');
  });

  test('a container is one grid row that shows its slots and mode, and one class restyles it', async (play) => {
    const story = await play(`<<drop id row slots 4>>
${items('a')}
${items('b')}
<<onDrop swap>><</drop>><<drop id worded class explicit>><<onDrop replaceAll>><</drop>>
<<drop id styled class mine>><<drag id c class mine>>c<</drag>><</drop>>
:: Style [stylesheet]
.mine { display: flex; padding: 1px; background: rgb(1, 2, 3); }`);
    assert.equal(await story.style('#row', 'display'), 'grid');
    assert.equal((await story.box('#a')).top, (await story.box('#b')).top);
    assert.deepEqual(
      [await story.style('#row', 'content', '::after'), await story.style('#row', 'content', '::before')],
      ['none', '""'],
    );
    await story.click('#c');
    assert.match(await story.style('#row', 'content', '::before'), /swap/);
    await story.press('Escape');
    assert.match(await story.style('#worded', 'content', '::before'), /replace all/);
    for (const id of ['#styled', '#c']) {
      assert.deepEqual(
        [
          await story.style(id, 'display'),
          await story.style(id, 'padding'),
          await story.style(id, 'background-color'),
        ],
        ['flex', '1px', 'rgb(1, 2, 3)'],
      );
    }
  });

  test('explicitDropIcons and strings are settings', async (play) => {
    const script =
      "TwineKit.configure({ drag: { explicitDropIcons: true }, strings: { dragSlots: 'frei: {count}' } });";
    const story = await play('<<drop id box slots 2>><</drop>>', { script });
    assert.equal(await story.count('#box.explicit'), 1);
    assert.equal(await story.style('#box', 'content', '::after'), '"frei: 2"');
  });

  test('Test mode, which wraps every macro in a span, changes nothing', async (play) => {
    const story = await play(
      `<<set $to to []>><<drop id from slots 3>><<for _n range ['a', 'b']>><<drag id _n size 1>>_n<<data _n>><</drag>><</for>><</drop>>
<<drop id to>><<fromSource '$to'>><</drop>>`,
      { testMode: true },
    );
    assert.equal(await story.attribute('#from', 'data-slots'), '1');
    await story.drag('#b', '#to');
    assert.deepEqual([await itemsIn(story, '#from'), await story.get('$to')], [['a'], ['b']]);
  });
});
