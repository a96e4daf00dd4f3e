import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { bound, items, itemsIn, log, logging, takeLog } from './helpers.js';

const refusals = async (story) => (await takeLog(story)).filter((entry) => entry.startsWith(':'));

eachSugarCube('moves', (test, format) => {
  if (format.version >= '2.32') {
    test.everyVersion(
      'while <<type>> has the items out, only the move changes the variable',
      async (play) => {
        const story = await play(
          `<<set $a to ['p', 'a long one to type', 'q', 'r'], $b to []>>${bound('b')}<<type 60000ms start 0ms>>${bound('a')}<</type>>`,
          // The test does the typing, a letter at a time.
          {
            script:
              'const every = setInterval; window.setInterval = (run, time) => time === 60000 ? ((window.typeOne = run), 0) : every(run, time);',
          },
        );
        const type = (letters) =>
          story
            .evaluate((count) => {
              while (count--) window.typeOne();
            }, letters)
            .then(() => story.settle());
        await story.waitFor(() => window.typeOne);
        await type(4);
        assert.equal(await story.count('#a tw-drag'), 2);
        await story.drag('#a tw-drag', '#b');
        assert.deepEqual(await story.get('[$a, $b]'), [['a long one to type', 'q', 'r'], ['p']]);
        await story.run("<<run $a.push('s'), $a.splice(1, 1)>>");
        await type(40);
        await story.drag('text=r', await story.point('#b', 0.9));
        assert.deepEqual(
          [await itemsIn(story, '#a'), await story.get('[$a, $b]')],
          [
            ['a long one to type', 's'],
            [
              ['a long one to type', 's'],
              ['p', 'r'],
            ],
          ],
        );
      },
    );
  }

  test('a quantity that is a property of the value counts down there, and the piece is a copy', async (play) => {
    const story = await play(
      `<<set $a to [{ n: 3, tags: [] }], $b to [], $loose to { kept: { n: 2 } }>>${bound('a', ` '_i' 'quantity _i.n size 1'>>_i.n of a`)}
<<drag id loose \`{ quantity: $loose.kept.n }\`>>$loose.kept.n loose<<data $loose>><</drag>>${bound('b', '<<onDrop append>>')}`,
    );
    await story.drag('#a tw-drag', '#b');
    assert.deepEqual(await story.get('[$a[0].n, $b[0].n, $a[0].tags === $b[0].tags]'), [2, 1, false]);
    assert.deepEqual(
      [await story.texts('tw-drop'), await story.attribute('#a tw-drag', 'data-quantity')],
      [['2 of a', '1 of a'], '2'],
    );
    for (const item of ['#a tw-drag', '#a tw-drag', '#loose']) await story.drag(item, '#b');
    assert.deepEqual(await story.get('[$a, $b.map((piece) => piece.n ?? piece.kept.n), $loose]'), [
      [],
      [1, 1, 1, 1],
      { kept: { n: 1 } },
    ]);
    assert.equal(await story.count('#b [data-quantity]'), 0);
  });

  test('what one value cannot save is refused, and a swap is checked at both ends', async (play) => {
    const story = await play(
      `<<set $dry to ['towel'], $any to ['fish']>>${items('a', 'b')}<<drag id ornament>>ornament<</drag>>${bound('one')}
<<drop id dry type dry>><<fromSource '$dry'>><</drop>>${bound('any', ` 'type wet'>><<onDrop swap>>`)}`,
      { script: logging, testMode: true },
    );
    for (const item of ['#a', '#b', '#ornament']) await story.drag(item, '#one');
    await story.drag('#dry tw-drag', '#any tw-drag');
    assert.deepEqual(await refusals(story), [':nospace one', ':wrongtype any']);
    assert.deepEqual(
      [await story.get('[$one, $dry, $any]'), await story.count('#one tw-drag')],
      [['a', ['towel'], ['fish']], 2],
    );
    assert.match(await story.text('.tw-author-note'), /start its variable as \[\]/);
  });

  test('if either variable cannot be written, neither is', async (play) => {
    const story = await play(
      `<<set $a to ['p'], $hero to { bag: [] }, $packs to [{ name: 'purse' }, { name: 'sack', items: [] }]>>${bound('a')}<<drop id to>><<fromSource '$hero.bag'>><</drop>>
${bound('packs')}<<drop id inside>><<fromSource '$packs[1].items'>><</drop>>`,
    );
    await story.drag('text=purse', '#inside');
    assert.deepEqual(await story.get('$packs'), [{ name: 'sack', items: [{ name: 'purse' }] }]);
    await story.run('<<unset $hero>>');
    await story.drag('text=p', '#to');
    assert.match((await story.errors()).join(), /cannot set \$hero\.bag/);
    assert.deepEqual(
      [await story.get('$a'), await itemsIn(story, '#a'), await itemsIn(story, '#to')],
      [['p'], ['p'], []],
    );
  });

  test.everyVersion('<<accept>> gives its reason, and every refusal shows one', async (play) => {
    const story = await play(
      `<<set $least to 5>><<drag id a>>a<<data 1>><</drag>><<drag id b>>b<<data 50>><</drag>><<drag id c>>c<<data 7>><</drag>><<drag id tent size 9>>the tent<</drag>>
<<drop id to>><<accept _drag.data gte $least>>Only ''_drag.data''?<<accept _drag.data lt 10 and "“" isnot "">>Too much.<</drop>>
<<drop id small slots 1>><</drop>><tw-drop id="raw" slots="1" reason="Not here."></tw-drop><<drop id faulty>><<accept $no.such>><</drop>>
<<drop>><<accept>><</drop>>`,
      { script: logging },
    );
    const reasons = [];
    for (const [item, to] of [
      ['#a', '#to'],
      ['#b', '#to'],
      ['#tent', '#small'],
      ['#tent', '#raw'],
      ['#a', '#faulty'],
    ]) {
      await story.drag(item, to);
      reasons.push(await story.text('.tw-reason'));
      assert.equal(await story.announcement(), reasons.at(-1));
    }
    assert.deepEqual(reasons, [
      'Only 1?',
      'Too much.',
      'No room for the tent.',
      'Not here.',
      'a cannot go here.',
    ]);
    assert.deepEqual((await refusals(story)).slice(0, 2), [':badcondition to', ':badcondition to']);
    await story.drag('#c', '#to');
    assert.deepEqual([await itemsIn(story, '#to'), await story.count('.tw-reason')], [['c'], 0]);
    assert.match((await story.errors()).join(), /<<accept \$no\.such>> failed.*<<accept>> needs a condition/);
  });

  test("<<onSwapOut>> and <<onChange>> come last, and give way to a story's own widget", async (play) => {
    const box = (id, mode) =>
      bound(
        id,
        `<<onDrop ${mode}>>${log(`'drop ${id}'`)}<<onRemove>>${log(`'remove ${id}'`)}<<onChange>>${log(`'change ${id} ' + $${id}`)}<<onSwapOut>>${log(`'out of ${id} ' + _drag.data`)}`,
      );
    const story = await play(
      `<<set $a to ['p', 'q'], $b to ['x'], $c to ['y']>>${box('a', 'anywhere')}${box('b', 'swap')}${box('c', 'none')}`,
      { script: logging },
    );
    await story.drag('text=p', 'text=x');
    assert.deepEqual(await takeLog(story), [
      'drop b',
      'remove a',
      'removal a',
      'out of b x',
      'change b p',
      'change a x,q',
    ]);
    await story.drag('text=x', await story.point('text=q', 0.9));
    await story.drag('text=x', '#c');
    assert.deepEqual(await takeLog(story), ['change a q,x', 'drop c']);
    const own = await play(
      '<<drop>><<accept 1>><<onChange>><</drop>>\n:: W [widget]\n<<widget accept>>mine $args[0]<</widget>><<widget onChange>>+<</widget>>',
    );
    assert.equal(await own.text('tw-drop'), 'mine 1+');
  });

  test('taps reorder by the markers between siblings, and a sibling itself is held', async (play) => {
    const story = await play(
      `<<set $a to ['one', 'two', 'three'], $b to ['x', 'y', 'z'], $c to ['m', 'n']>>${bound('a')}${bound('b', '<<onDrop swap>>')}${bound('c', '<<onDrop append>>')}`,
      { touch: true, width: 320 },
    );
    await story.tap('text=one');
    await story.checkAccessibility();
    await story.tap('text=two');
    assert.deepEqual([await story.text('.touchActive'), await story.count('.tw-place')], ['two', 2]);
    await story.tap('[aria-label="a, after three."]');
    await story.tap('text=x');
    await story.tap('[aria-label="b, in place of z."]');
    await story.tap('text=m');
    assert.deepEqual(
      [await story.get('[$a, $b]'), await story.count('.tw-place')],
      [
        [
          ['one', 'three', 'two'],
          ['z', 'y', 'x'],
        ],
        0,
      ],
    );
  });
});
