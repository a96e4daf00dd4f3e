import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const script = 'TwineKit.configure({ keepProgress: true });';

/** Each item on the page, with its container and how many there are. */
const layout = (story) =>
  story.evaluate(() =>
    [...document.querySelectorAll('tw-drag')].map((item) =>
      [item.closest('[id]').id, item.textContent.trim(), item.dataset.quantity ?? []].flat().join(' '),
    ),
  );

async function assertKept(story, expected) {
  assert.deepEqual(await layout(story), expected);
  const variables = await story.get('State.variables');
  // The second time, the note is made from what the first put back.
  for (const comeBack of [() => story.reload(), async () => story.load(await story.save())]) {
    await comeBack();
    assert.deepEqual([await layout(story), await story.get('State.variables')], [expected, variables]);
  }
}

eachSugarCube('kept items', (test) => {
  test.everyVersion(
    'hand-written items and pieces stay where they were put, and still work',
    async (play) => {
      const story = await play(
        `<<set $bag to ["map"], $ends to 0, $stock to ["nail"], _pocket to ["coin"]>>\\
<<drop id chest>><<drag>>gem<<data "gem">><</drag>><<drag>>gem<<data "gem">><</drag>><<drag quantity 3>>arrow<<data "arrow">><<onEnd>><<set $ends++>><</drag>><<drag>>dust<</drag>><</drop>>
<<drop id bag>><<fromSource "$bag">><<onDrop append>><</drop>><<drop id table>><<onDrop append>><</drop>>
<<drop id box>><<fromSource "$stock" "_item" quantity 3>><</drop>><<drop id pocket>><<fromSource "_pocket">><</drop>>
<<drop id gifts>><<drag>>sword<</drag>><<drag>>shield<</drag>><<onRemove destroy>><</drop>>
<tw-drop id="hook" mode="swap"><tw-drag>hat</tw-drag></tw-drop><p id="floor"><<drag>>boot<</drag>></p>`,
        { script, height: 1000 },
      );
      for (const [item, to] of [
        ['gem', 'bag'],
        ['arrow', 'bag'],
        ['#chest >> text=arrow', 'table'],
        ['dust', 'bag'],
        ['map', 'table'],
        ['nail', 'bag'],
        ['coin', 'bag'],
        ['shield', 'table'],
        ['boot', 'hook'],
      ])
        await story.drag(item.includes('>>') ? item : `text=${item}`, `#${to}`);
      await assertKept(story, [
        ...['chest gem', 'chest arrow'],
        ...['bag gem', 'bag arrow', 'bag dust', 'bag nail', 'bag coin'],
        ...['table arrow', 'table map', 'table shield', 'box nail 2', 'hook boot', 'floor hat'],
      ]);
      await story.drag('#table >> text=arrow', '#bag');
      await story.drag('#table >> text=map', '#bag');
      assert.deepEqual(await story.get('[$bag, $ends]'), [
        ['gem', 'arrow', 'nail', 'coin', 'arrow', 'map'],
        3,
      ]);
    },
  );

  test('cards, piles, bags, slots and shops come back as they were', async (play) => {
    const story = await play(
      `<<set $bag to [], $used to [], $deck to ["a", "b", "c"].map((name) => ({ name })), $hand to [], $gold to 9>>\\
<<newinv $pack>><<newinv $stock>><<pickup $stock helm 2>><<draw "$deck" "$hand">>\\
<tw-card-hand discard="used"><tw-card playable>Ace</tw-card><tw-card playable>King</tw-card><tw-card playable>Jack</tw-card><tw-card playable>Ten</tw-card></tw-card-hand>
<<drop id bag>><<fromSource "$bag">><</drop>><<drop id table>><</drop>>
<<pile "$deck" to "$hand">><<hand "$hand" layout row>><<onPlay>><</hand>>
<<shop "$stock" "$pack" "$gold">><div id="pack"><<bag "$pack">></div><<slot "$head" label Head>>
:: StoryInit
<<item helm Helm>><<props price 2>><</item>>`,
      { script, height: 1600 },
    );
    await story.click('text=Ace');
    await story.drag('text=King', '#bag');
    await story.drag('text=Jack', '#table');
    await story.click('tw-pile');
    for (let time = 0; time < 2; time++) await story.drag('.tw-stock tw-drag', 'tw-shop .tw-bag');
    await story.drag('#pack tw-drag', 'tw-slot');
    const state = async () => [
      await story.get('[$used, $bag, $hand.length, $gold, $head, $pack.count("helm")]'),
      await story.texts('tw-card, tw-drag, tw-pile, tw-shop'),
    ];
    const before = await state();
    assert.deepEqual(before[0], [['Ace'], ['King'], 2, 5, 'helm', 1]);
    for (let time = 0; time < 2; time++) assert.deepEqual(await story.reload().then(state), before);
  });

  test('one that was taken from behind a link, a dialog or typed text is not there again', async (play) => {
    const chest = (name) =>
      `<<drop id ${name}>><<drag>>${name}<<data "${name}">><</drag>><<drag>>moss<</drag>><</drop>>`;
    const story = await play(
      `<<set $bag to []>><<drop id bag>><<fromSource "$bag">><</drop>><<linkreplace Open>>${chest('ruby')}<</linkreplace>>
<<if Macro.has("type")>><<type 1ms start 0s>>${chest('opal')}<</type>><<else>>${chest('opal')}<</if>>`,
      { script },
    );
    const dialog = `${chest('jade')}<<drop id pack>><<fromSource "$bag">><</drop>>`;
    const typed = () => story.waitFor(() => document.querySelector('#opal')?.textContent.includes('moss'));
    await typed();
    await story.click('text=Open');
    for (const gem of ['ruby', 'opal']) await story.drag(`#${gem} tw-drag`, '#bag');
    await story.openDialog(dialog);
    await story.drag('#jade tw-drag', '#pack');
    // A note that nothing has claimed is passed on.
    await story.reload();
    await story.reload();
    await typed();
    await story.click('text=Open');
    await story.openDialog(dialog);
    assert.deepEqual(await story.texts('#ruby, #opal, #jade'), ['moss', 'moss', 'moss']);
    assert.deepEqual((await story.get('$bag')).sort(), ['jade', 'opal', 'ruby']);
  });
});
