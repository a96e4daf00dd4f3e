import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

const counting =
  'setup.draws = {}; setup.drew = (name) => void (setup.draws[name] = (setup.draws[name] ?? 0) + 1);';

/** How often each block has called `setup.drew` since this was last asked. */
const takeDraws = (story) => story.get('[setup.draws, (setup.draws = {})][0]');

eachSugarCube('live text', (test) => {
  test.everyVersion('values follow their variables, everywhere and across turns', async (play) => {
    const story = await play(
      `<<set $gold to 12, $bag to ["rope"], $name to "''x''<<set $gold to 0>>">>\\
<p id="values"><<live $gold>>|<<l "''" + $gold * 2 + "''">>|<<live $later>>|<<live $bag>>|<<lh $name>></p>
<p id="dice"><<live random(1000000)>></p><p id="told" aria-live="polite"><<live $gold>></p>
<p id="raw"><tw-value bind="bag" empty="nothing"></tw-value>|<tw-value bind="$name"></tw-value></p>
<<button Pay>><<set $gold -= 2, $later to "now">><<run $bag.push({ name: "map", toString: () => "map" }, "rope", "cup")>><</button>>
<<drag>>Purse <<live $gold>><</drag>>
:: Next
next
:: StoryCaption
<span id="side"><<live $gold>></span>`,
      { script: 'State.prng.init("seed");' },
    );
    const typed = "''x''<<set $gold to 0>>";
    assert.deepEqual(await story.texts('#values, #raw'), [`12|24||rope|${typed}`, `rope|${typed}`]);
    const [dice, pulls] = [await story.text('#dice'), await story.get('State.prng.pull')];
    await story.click('text=Pay');
    assert.deepEqual(await story.texts('#side, #values, #values strong, #raw, tw-drag'), [
      '10',
      `10|20|now|rope, map, rope, cup|${typed}`,
      '20',
      `rope ×2, map and cup|${typed}`,
      'Purse 10',
    ]);
    assert.deepEqual([await story.text('#dice'), await story.get('State.prng.pull')], [dice, pulls]);
    assert.deepEqual(
      await Promise.all(
        ['#values > *', '#raw > *', '#told > *'].map((of) => story.attribute(of, 'aria-live')),
      ),
      ['off', 'off', null],
    );
    await story.run('<<set $bag to [], $later to null>><<update>>');
    assert.deepEqual(await story.texts('#values, #raw'), [`10|20|||${typed}`, `nothing|${typed}`]);
    assert.notEqual(await story.text('#dice'), dice);

    await story.go('Next');
    await story.openDialog('<<lb>>In hand: $gold<</lb>>');
    await story.run('<<set $gold to 3>>');
    assert.deepEqual(await story.texts('#side, #ui-dialog-body .macro-live-block'), ['In hand: 3', '3']);
    await story.back();
    assert.equal(await story.text('#side'), '12');
  });

  test.everyVersion('a block draws once for each outside change to what it names', async (play) => {
    const story = await play(
      `<<set $a to 1, $b to 1, $n to 0, $list to [1, 2], $hp to [5, 5], $foes to [{ hp: 3 }, { hp: 4 }], _t to 0>>\\
<p id="sum"><<live $total>></p>
<<lb>><<run setup.drew("widget")>><<outer>><</lb>>
<<lb>><<run setup.drew("passage")>><<include [[Part]]>><</lb>>
<<lb "$hidden">><<run setup.drew("listed")>><</lb>>
<<lb>><<run setup.drew("self")>><<set $n++>><<update>><</lb>>
<<lb>><<run setup.drew("loop1")>><<for _x range $list>>_x<</for>><<set $total to $list.length>><</lb>>
<<lb>><<set _y to 7>><<run setup.drew("loop2")>><<for _x range [7, 8, 9]>>_x _y<</for>><</lb>>
<p id="each"><<for _i, _foe range $foes>><<lb>><<run setup.drew("foe" + _i)>>_foe.hp/$hp[_i] <<link "hit">><<set _foe.hp-->><</link>><</lb>>;<</for>></p>
<p id="temp"><<lb>><<link more>><<set _t to 5>><</link>> _t <<lb>>$b<</lb>><</lb>></p><p id="args"><<named "one">><<named "two">></p>
<<set _y to 0>>
:: Part
$b
:: Widgets [widget]
<<widget outer>><<inner>><</widget>><<widget "inner">>$a<<if false>><<outer>><</if>><</widget>>
<<widget named>><<lb>>$args[0] $a<</lb>>;<</widget>>`,
      { script: counting },
    );
    const once = (...names) => Object.fromEntries(names.map((name) => [name, 1]));
    const all = ['widget', 'passage', 'listed', 'self', 'loop1', 'loop2', 'foe0', 'foe1'];
    assert.deepEqual(await takeDraws(story), once(...all));
    for (const [change, drawn] of [
      ['<<set $other to 1>>', []],
      ['<<set $a++>>', ['widget']],
      ['<<set $b++>>', ['passage']],
      ['<<set $hidden to {}>>', ['listed']],
      ['<<set $hidden.deep to 1>>', ['listed']],
      ['<<set $n to 10>>', ['self']],
      ['<<run $list.push(3)>>', ['loop1']],
      ['<<set $hp[0]-->>', ['foe0']],
      ['<<set $foes[1].hp to 9>>', ['foe1']],
      ['<<upd>>', all],
    ]) {
      await story.run(change);
      await story.click('#sum');
      assert.deepEqual(await takeDraws(story), once(...drawn), change);
    }
    await story.click('text=hit');
    await story.click('text=more');
    assert.deepEqual(await story.texts('#sum, #each, #temp, #args'), [
      '3',
      '2/4 hit;9/5 hit;',
      'more 5 2',
      'one 2;two 2;',
    ]);
    assert.equal(await story.get('$n'), 12);
  });

  test.everyVersion('a persistent object is followed by its id', async (play) => {
    const story = await play('<<live obj("key").name>>', {
      script: 'PersistentObject.define("key", PersistentObject, { name: "key" });',
    });
    await story.run('<<set obj("key").name to "bent key">>');
    assert.equal(await story.text('.macro-live'), 'bent key');
  });

  test('text keeps up in cards, overlays and layers', async (play) => {
    const story = await play(`<<set $n to 1, $hand to ["Coin"]>><<hand "$hand">><</hand>>
<<image-map "${picture()}">><<area "0,0,100,100">><<overlay>>over <<live $n>><</area>><<layers>><<lb>><<if $n is 2>><img src="${picture()}"><</if>><</lb>><</image-map>>
:: Coin
<<card>>worth <<live $n>><<contents>>Spent.<</card>>`);
    await story.waitFor(() => document.querySelector('[data-state=ready]'));
    assert.equal(await story.count('.macro-live img'), 0);
    await story.run('<<set $n to 2>>');
    assert.deepEqual(await story.texts('tw-card, .area-overlay'), ['worth 2', 'over 2']);
    assert.deepEqual(await story.box('.macro-live img'), await story.box('tw-image-map > img'));
  });

  test('two blocks that change one variable, or a pattern that does, come to rest', async (play) => {
    const story =
      await play(`<<set $n to 0, $list to [{ drawn: 0 }]>><<lb>><<set $n++>><</lb>><<lb>><<set $n++>><</lb>>
<<lb>><<drop>><<fromSource "$list">><<set _item.drawn++>>x<</drop>><</lb>><p id="rest">rest</p>`);
    await story.run('<<set $n to 0>>');
    await story.click('#rest');
    const drawn = await story.get('$list[0].drawn');
    await story.click('#rest');
    assert.deepEqual(await story.get('[$n, $list[0].drawn]'), [2, drawn]);
  });

  test.everyVersion(
    'a countdown keeps its pace, a check its result, and a variable may follow a letter',
    async (play) => {
      const story = await play(
        `<<set $left to 4, $gold to 0, $n to 1>>\\
<<lb>><span id="left">$left</span><<repeat 40ms>><<run setup.drew("tick")>><<if $left>><<set $left-->><<else>><<stop>><</if>><</repeat>><</lb>>
<<lb>><<check Dig 9 1>><<success>><<set $gold += 5>>Gold<</check>><</lb>> <p id="n"><<lb>>x$n<</lb>></p>`,
        { script: counting },
      );
      await story.waitFor(() => document.querySelector('#left').textContent === '0');
      await story.wait(200);
      assert.deepEqual(await takeDraws(story), { tick: 5 });
      for (let time = 0; time < 2; time++) await story.click('tw-check');
      await story.run('<<set $n++>>');
      assert.deepEqual(
        [await story.get('$gold'), await story.texts('.macro-check-result, #n')],
        [5, ['Gold', 'x2']],
      );
    },
  );

  test('a redraw takes nothing from the player', async (play) => {
    const story = await play(`<<set $n to 0, $name to "", $bag to ["pear", "fig"], $box to []>>\\
<<lb>><span id="n">$n</span> <<button First>><</button>> <<button Add>><<set $n++>><</button>> <<textbox "$name" $name>> <<checkbox "$tick" false true>>
<<drop id bag>><<fromSource "$bag">><</drop>><</lb>><<drop id box>><<fromSource "$box">><</drop>>
<<lb>><<if not $gone>><<button Once>><<set $gone to true>><</button>><<else>>Gone<</if>><</lb>>`);
    await story.focus('text=Add');
    await story.press('Enter');
    await story.press('Enter');
    assert.deepEqual([await story.text('#n'), await story.focused()], ['2', 'Add']);

    await story.press('Tab', 'a');
    await story.run('<<set $n to 5>><<update>>');
    await story.press('b');
    assert.equal(await story.text('#n'), '2');
    await story.press('Enter');
    await story.press('c');
    assert.deepEqual([await story.text('#n'), await story.get('$name')], ['5', 'ab']);
    await story.hover('text=Add');
    await story.page.mouse.down();
    await story.settle();
    await story.release();
    assert.deepEqual([await story.text('#n'), await story.get('$name')], ['6', 'abc']);
    await story.click('input[type=checkbox]');
    assert.equal(await story.get('$tick'), true);

    await story.grab('text=pear');
    await story.run('<<set $n to 7>>');
    assert.equal(await story.text('#n'), '6');
    await story.hover('#box');
    await story.release();
    await story.waitFor(() => document.querySelector('#n').textContent === '7');
    assert.deepEqual(await story.get('[$bag, $box]'), [['fig'], ['pear']]);
    await story.focus('text=fig');
    await story.run('<<set $n to 8>>');
    await story.waitFor(() => document.activeElement.matches('#bag tw-drag'));

    await story.focus('text=Once');
    await story.press('Enter');
    assert.equal(await story.focused(), 'Gone');
  });

  test('text that is being typed out catches up at its end', async (play) => {
    const story = await play('<<set $n to 1>><<type 20ms>><<lb>>A slow line of $n words<</lb>>.<</type>>');
    if (!(await story.get('Macro.has("type")'))) return void (await story.errors());
    await story.waitFor(() => document.querySelector('.macro-live'));
    await story.run('<<set $n to 2>>');
    await story.waitFor(
      () => document.querySelector('.macro-type-done')?.textContent === 'A slow line of 2 words.',
    );
  });

  test.everyVersion('text that is not typed out on a second visit still keeps up', async (play) => {
    const story = await play('<<set $n to 1>><<type 1ms>><<live $n>><</type>>');
    if (!(await story.get('Macro.has("type")'))) return void (await story.errors());
    await story.run('<<run Config.macros.typeVisitedPassages = false>>');
    await story.go('Start');
    await story.run('<<set $n to 2>>');
    assert.equal(await story.text('.passage'), '2');
  });

  test.everyVersion(
    'a redraw leaves no timer or <<continue>> behind, and silent text stays still',
    async (play) => {
      const story = await play(
        `<<set $n to 1>><<silently>><<lb>>$n<<run setup.drew("silent")>><</lb>><</silently>>\\
<<lb>><<if $n gt 1>><<timed 40ms>><<next>><<run setup.drew("timed")>><</timed>><</if>><</lb>>\\
<<for _i range [0]>><<lb>><<if $n is 3>><<continue>><</if>><</lb>><</for>><p><<lb>>a $n b<</lb>></p>`,
        { script: counting, testMode: true },
      );
      await story.run('<<set $n to 2>><<update>><<set $n to 3>>');
      assert.equal(await story.text('.passage p'), 'a 3 b');
      await story.waitFor(() => SugarCube.setup.draws.timed && !SugarCube.Macro.get('timed').timers.size);
      assert.deepEqual(await takeDraws(story), { silent: 1, timed: 1 });
    },
  );

  test('a block in a container widget follows the markup that it is given', async (play) => {
    const story = await play(`<<set $n to 1>><<panel>>$n<</panel>>
:: Widgets [widget]
<<widget "panel" container>><<lb>>_contents<</lb>><</widget>>`);
    if (await story.get('version.minor < 36')) return void (await story.errors());
    await story.run('<<set $n to 2>>');
    assert.equal(await story.text('.macro-live'), '2');
  });

  test("a story's own Live Update script keeps its names, and its update reaches ours", async (play) => {
    const theirs = `Macro.add('update', { handler() { $(document).trigger(':liveupdate'); } });
Macro.add('live', { skipArgs: true, handler() { $('<span class="macro-live">theirs</span>').appendTo(this.output); } });`;
    const story = await play('<<live $a>> <<tw-live setup.word>>', { script: theirs });
    await story.run('<<set $a to 1, setup.word to "ours">><<update>>');
    assert.equal(await story.text('.passage'), 'theirs ours');
  });

  test('mistakes are explained, at first and later', async (play) => {
    const mistakes = [
      ['<<live>>', /<<live>>: needs something to show/],
      ['<<lh $no.such>>', /<<lh>>: .*undefined/],
      ['<<lb $gold>>a<</lb>>', /put the variable's name in quotes: "\$gold"/],
    ];
    const story = await play(`<<set $hero to { hp: 1 }>>${markupOf(mistakes)}<p id="hp"><<l $hero.hp>></p>`);
    await assertErrors(story, mistakes);
    await story.run('<<unset $hero>>');
    await assertErrors(story, [...mistakes, ['', /<<l>>: .*'hp'/]]);
    await story.run('<<set $hero to { hp: 2 }>>');
    assert.equal(await story.text('#hp .macro-live'), '2');
  });
});
