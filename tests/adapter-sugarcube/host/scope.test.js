import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

const party =
  ":: StoryInit\n<<set $party to [{ name: 'Ann', hp: 1, bag: ['a'] }, { name: 'Bob', hp: 2, bag: ['b'] }], $to to []>>";
const sink = "<<drop id to>><<fromSource '$to'>><<onDrop append>><</drop>>";

eachSugarCube('callbacks and late drawing', (test, format) => {
  test.everyVersion("see their loop's variables, as on first drawing", async (play) => {
    const story = await play(
      `<<for _i, _f range $party>><<meter "$party[_i].hp" 10 label "_f.name">><</for>>
<<for $i to 0; $i lt 2; $i++>><<set _p to $party[$i]>><<meter "$party[$i].hp" 10 label "$i _p.name">><</for>>
<<for _i to 0; _i lt 2; _i++>><<bar _i>><</for>><<bar 0>><<bar 1>>
<<set _count to 0>><<for _f range $party>><<drag>>_f.name!<<onEnd>><<set _count++, $to.push(_f.name)>><</drag>><</for>>
<<set $list to []>><<drop id list>><<fromSource '$list'>>''_item''<</drop>>
:: Widgets [widget]
<<widget bar>><<set _w to $party[$args[0]]>><<meter "_w.hp" 10 label "_w.name">><</widget>>
${party}`,
      { script: 'Config.cleanupWikifierOutput = true;' },
    );
    await story.run("<<set $party[0].hp to 5, $party[1].hp to 6, $list to ['x']>>");
    assert.deepEqual(await story.texts('.meter-label'), 'Ann,Bob,0 Ann,1 Bob,Ann,Bob,Ann,Bob'.split(','));
    assert.equal(await story.count('[aria-valuenow="5"]'), 4);
    assert.equal(await story.count('.meter-label p, tw-drag p'), 0);
    await story.drag('text=Ann!', '#list');
    assert.deepEqual(await story.get('[$to, _count, $i]'), [['Ann'], 1, 2]);
  });

  test.everyVersion(
    'a temporary that holds part of a story variable stands for it, over any turn',
    async (play) => {
      const story = await play(
        `Start
:: StoryInterface
<div id="passages"></div><div id="side"></div>
:: Widgets [widget]
<<widget pack>><<drop class widget>><<fromSource '$args[0]'>><</drop>><</widget>>
${party}<<set $party.forEach((hero) => hero.bag.push('c', 'd', 'e'))>>`,
      );
      await story.openDialog(
        `<<for _h range $party>><<drop class loop>><<fromSource "_h.bag">><</drop>><</for>><<set _one to $party[0], _list to $party[0].bag>>` +
          `<<drop class alias>><<fromSource "_one.bag">><</drop>><<drop class list>><<fromSource "_list">><</drop>><<pack $party[0].bag>>${sink}`,
      );
      const take = (from) => story.drag(`${from} tw-drag`, '#to');
      await take('.loop');
      await story.go('Start');
      for (const from of ['.alias', '.list']) await take(from);
      await story.go('Start');
      await story.go('Start');
      await take('.widget');
      await story.drag('#to tw-drag', '.loop');
      assert.deepEqual(await story.get('[$party.map(({ bag }) => bag.join("")), $to.join("")]'), [
        ['a', 'bcde'],
        'cde',
      ]);
      assert.deepEqual(await story.texts('tw-drop'), ['a', 'bcde', 'a', 'a', 'a', 'cde']);
    },
  );

  // 2.36 draws these before StoryInit has run.
  if (format.version >= '2.37') {
    test('a loop in a data-init-passage writes to this turn’s variables', async (play) => {
      const story = await play(`${sink}
:: StoryInterface
<div id="side" data-init-passage="Side"></div><div id="passages"></div>
:: Side
<<for _h range $party>><<drop>><<fromSource "_h.bag">><<onDrop append>><</drop>><</for>>
${party}`);
      await story.go('Start');
      await story.drag('text=b', '#to');
      await story.go('Start');
      await story.drag('text=b', '#side tw-drop');
      assert.deepEqual(await story.get('[$party[0].bag, $party[1].bag, $to]'), [['a', 'b'], [], []]);
    });
  }

  test('a loop variable follows its thing through a sort, and does not become its neighbour', async (play) => {
    const story = await play(
      `<<for _h range $party>><<drop>><<fromSource "_h.bag">><</drop>><</for>>\n${party}`,
    );
    await story.run('<<run $party.reverse()>>');
    await story.go('Start').then(() => story.run("<<run $party.shift(), $party[0].bag.push('z')>>"));
    assert.deepEqual(await story.texts('tw-drop'), ['b', 'az']);
  });

  if (format.version >= '2.37') {
    test('every callback can <<redo>>, inside <<do>> and <<for>>', async (play) => {
      const redo = '<<set $n++>><<redo n>>';
      const story = await play(
        `<<set $n to 0, $hand to ['Card']>><<do tag n>><b>$n</b><</do>><<do tag other>><<for _i range 1>>
<<drop>><<drag id a>>a<<onAny>>${redo}<</drag>><<onRemove>>${redo}<</drop>><<drop id to>><<onDrop>>${redo}<</drop>>
<<image-map "${picture()}">><<area "0,0,400,200">>${redo}<</area>><<onClick>>${redo}<</image-map>>
<<hand "$hand">><<onPlay>>${redo}<</hand>><<check Try \`{ A: 9 }\` A 1>><<success>>${redo}<</check>><</for>><</do>>
:: Card
Card`,
        { height: 1000 },
      );
      await story.drag('#a', '#to');
      for (const control of ['img', 'tw-card', 'tw-check']) await story.click(control);
      await story.waitFor(() => document.querySelector('b').textContent === '8');
    });
  }

  test.everyVersion('a passage that is fading out is frozen', async (play) => {
    const story = await play(
      `<<set $hp to 1, $hand to [], $to to ['a'], $ran to 0>><<meter "$hp" 10>><<hand "$hand">><</hand>>${sink}
:: Next
<<set $hp to 9, $hand to ['Card'], $to to []>>
:: Card
<<set $ran++>>`,
      { script: 'Config.passages.transitionOut = 60000;' },
    );
    await story.go('Next');
    await story.evaluate(() => (document.body.style.width = '500px'));
    await story.settle();
    await story.settle();
    assert.deepEqual(
      [
        await story.attribute('tw-meter', 'aria-valuenow'),
        await story.get('$ran'),
        await story.texts('tw-drop[inert]'),
      ],
      ['1', 0, ['a']],
    );
  });

  test.everyVersion(
    'nothing can be chosen in the pause after a check, whatever the interface',
    async (play) => {
      const story = await play(
        `<<check Try \`{ A: 0 }\` A 99>><<failure "Fall">><</check>> [[Escape]]
:: Fall
Fall
:: Escape
Escape
:: StoryInterface
<main><div id="passages"></div></main>`,
        // The pause lasts until the test ends it.
        {
          script:
            'const wait = setTimeout; window.setTimeout = (run, time) => time === 1000 ? ((window.endPause = run), 0) : wait(run, time);',
        },
      );
      await story.click('tw-check');
      await story.click('text=Escape');
      await story.evaluate(() => void window.endPause());
      assert.deepEqual(await story.get('State.passages'), ['Start', 'Fall']);
      assert.equal(await story.count('main[inert], #story[inert]'), 0);
    },
  );

  test("a player's text is never run", async (play) => {
    const story = await play(
      `<<set $gold to 1, $hp to 1, $goal to '$gold=999', $size to 'size \`$go' + 'ld=999\`', $path to '$party[1].hp', $number to '4'>>\\
<<set $goal to '$go' + 'ld = 999'>><<meter "$hp" $goal>><<meter $goal>><<drop>><<fromSource $goal>><</drop>><<pickup $goal x>><<hand $goal>><</hand>>
<<drop>><<fromSource "$party" "_i" $size>><</drop>><<meter "$hp" $path id a>><<meter "$hp" $number id b>><tw-meter @bind="$goal"></tw-meter>
<<set obj('pet').name to '<img src=x onerror="window.ran = 1">'>><<newinventory "$bag" \`obj('pet')\`>><<linkedinventory Drop "$bag">>
:: Pet
A pet.
${party}`,
      { script: "PersistentObject.define('pet', undefined, { description: 'Pet' });" },
    );
    const errors = await story.errors();
    assert.equal(errors.filter((error) => /\$goal must hold a variable's name/.test(error)).length, 5);
    assert.match(errors[5], /is not written in the story/);
    assert.match(story.warnings().join(), /"\$gold = 999" is not written in the story/);
    await story.click('.object-name');
    assert.match(await story.text('#ui-dialog-title'), /^<img src=x/);
    assert.deepEqual(await story.get('[$gold, typeof window.ran]'), [1, 'undefined']);
    assert.deepEqual(
      [await story.attribute('#a', 'aria-valuemax'), await story.attribute('#b', 'aria-valuemax')],
      ['2', '4'],
    );
  });
});
