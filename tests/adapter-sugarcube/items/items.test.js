import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ways } from '../../recipes/ways.js';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { picture } from '../../support/pictures.js';
import { eachSugarCube, builtFile } from '../../support/story.js';

const definitions = `:: StoryInit
<<item "sword" "Sword">><<props type "weapon" price 30 size 2>><<description>>''Nicked.''<</item>>
<<item "axe" "Axe">><<props type "weapon" price 11>><</item>><<item "arrow" "Arrow">><<props price 2>><</item>>
<<item "ring" "Ring">><<unique>><<props price 5>><</item>><<item "oath" "Oath">><<permanent>><<props type "weapon" price 1>><</item>>
<<consumable "tonic" "Tonic">><<set $drunk += 1>><<props price 3>><</consumable>>
<<newinv $bag>><<newinv $stock>><<set $drunk to 0, $gold to 12, $list to [], $hand to null>>`;

const listening = `setup.heard = [];
  $(document).on(':inventory-update.simple-inventory', ({ delta, target }) => setup.heard.push([delta, target !== document]));`;

const item = (container, name) => `${container} >> text=${name}`;
const shown = (story, container) =>
  story.page.$$eval(`${container} tw-drag`, (items) =>
    items.map(({ textContent, dataset }) => `${textContent} ${dataset.quantity ?? 1}`),
  );

async function dragAll(story, from, to) {
  await story.grab(from);
  await story.hover(to);
  await story.page.keyboard.down('Shift');
  await story.release();
  await story.page.keyboard.up('Shift');
}

eachSugarCube('bags, slots and shops', (test) => {
  test.everyVersion(
    'stacks move by the piece or as many as fit, join, and keep their order',
    async (play) => {
      const story = await play(
        `<<bag "$stock" id stock>><<bag "$bag" id bag slots 3>><<drop id list slots 4 item-size 1>><<fromSource "$list">><<onDrop append>><</drop>>
${definitions}<<pickup $stock "arrow" 1000000000 "ring" 1 "oath" 1 "sword" 1>><<pickup $bag "ring" 1>>`,
        { script: listening, touch: true },
      );
      await story.get('setup.heard.splice(0)');
      const end = (id) => story.point(id, 0.9);
      for (let piece = 0; piece < 2; piece++) await story.drag(item('#stock', 'Arrow'), await end('#bag'));
      assert.deepEqual(
        [await shown(story, '#bag'), await story.count('#bag .tw-cell')],
        [['Ring 1', 'Arrow 2'], 1],
      );
      assert.deepEqual(await story.get('setup.heard'), Array(2).fill([{ arrow: 1 }, true]));
      const reasons = [];
      for (const name of ['Ring', 'Oath', 'Sword']) {
        await story.drag(item('#stock', name), '#bag');
        reasons.push(await story.text('.tw-reason'));
      }
      assert.deepEqual(reasons, [
        'Only one Ring can be held.',
        'Oath cannot be given up.',
        'No room for Sword.',
      ]);

      await dragAll(story, item('#stock', 'Arrow'), '#list');
      assert.deepEqual(
        [await story.get('$list'), await shown(story, '#list')],
        [Array(4).fill('arrow'), Array(4).fill('Arrow 1')],
      );
      await story.drag('#list tw-drag', '#bag');
      await story.tap(item('#stock', 'Arrow'));
      await story.tap('text=All');
      await story.checkAccessibility('#passages, .tw-actions');
      await story.tap(await end('#bag'));
      await story.focus(item('#bag', 'Arrow'));
      await story.press('Space', 'Home', 'Space');
      await story.go('Start');
      await story.reload();
      assert.deepEqual(
        [await shown(story, '#bag'), await story.get('[$stock.count("arrow"), $list.length]')],
        [
          ['Arrow 999999997', 'Ring 1'],
          [0, 3],
        ],
      );
    },
  );

  test('a held item shows its description, and offers Use and Discard by tap and by key', async (play) => {
    const story = await play(
      `<<bag "$bag" id bag discard true>><<bag "$list" id list>>\n${definitions}<<pickup $bag "tonic" 3 "sword" 1 "oath" 1>><<set $list to ['tonic', 'gone', { title: '<b>Map</b>' }]>>`,
      { touch: true, width: 320 },
    );
    assert.deepEqual(await story.texts('#list tw-drag'), ['Tonic', 'gone', '<b>Map</b>']);
    const buttons = {};
    for (const name of ['Oath', 'Sword', 'Tonic']) {
      await story.tap(item('#bag', name));
      buttons[name] = await story.texts('.tw-actions button');
      if (name === 'Sword') assert.equal(await story.text('.tw-tooltip strong'), 'Nicked.');
      await story.press('Escape');
    }
    assert.deepEqual(buttons, { Oath: [], Sword: ['Discard'], Tonic: ['Use', 'Discard', 'All'] });
    for (const container of ['#bag', '#list'])
      await story.tap(item(container, 'Tonic')).then(() => story.tap('text=Use'));
    assert.equal(await story.announcement(), 'Use: Tonic.');
    await story.focus(item('#bag', 'Tonic'));
    await story.press('Space', 'Tab', 'Tab', 'Enter');
    assert.deepEqual(await story.get('[$drunk, $bag.count("tonic"), $list.length]'), [2, 1, 2]);
    assert.deepEqual([await story.focused(), await story.count('.tw-actions')], ['Tonic', 0]);
  });

  test('a slot takes only its type, and sends the old item back if that place would take it', async (play) => {
    const story = await play(
      `<<slot "$hand" id hand type weapon label Hand>><<bag "$bag" id bag slots 3>><<drop id list>><<fromSource "$list">><</drop>>
${definitions}<<pickup $bag "axe" 2 "arrow" 1>><<set $hand to '', $list to ['sword', { name: 'Club', type: 'weapon' }]>>`,
    );
    assert.equal(await story.style('#hand tw-drop', 'content', '::before'), '"Hand"');
    await story.drag('text=Arrow', '#hand');
    assert.equal(await story.text('.tw-reason'), 'Hand does not take Arrow.');
    await story.drag('text=Sword', '#hand');
    await story.drag('text=Axe', '#hand');
    assert.deepEqual(
      [await story.get('$hand'), await story.text('.tw-reason')],
      ['sword', 'No room for Sword.'],
    );
    await story.drag('text=Club', '#hand');
    await story.drag('text=Axe', '#hand');
    assert.deepEqual(await story.get('[$hand.name, $list, $bag.table]'), [
      'Club',
      ['sword'],
      { axe: 2, arrow: 1 },
    ]);
    await story.drag('text=Club', '#list');
    await story.drag('text=Axe', '#hand');
    await story.drag('#hand tw-drag', '#bag');
    assert.deepEqual([await story.get('$hand'), await shown(story, '#bag')], [null, ['Axe 2', 'Arrow 1']]);
  });

  test('a shop changes the item and the money together, or neither', async (play) => {
    const story = await play(
      `<<shop "$stock" "$bag" "$gold" id shop markup 1.1>><<drop id use>><<onDrop none>><<set $drunk to 9>><</drop>><<set $wares to [{ name: 'Egg', price: 1, quantity: 2 }]>>
<<shop "$wares" "$list" "$gold" id stall sell false>>\n${definitions}<<pickup $stock "sword" 1 "arrow" Infinity "pebble" 1>><<pickup $bag "axe" 1>>`,
      { height: 1000 },
    );
    assert.deepEqual(
      await story.page.$$eval('#shop tw-drag', (items) => items.map(({ dataset }) => dataset.price ?? '')),
      ['33', '3', '', '5'],
    );
    assert.deepEqual(await story.texts('.tw-unaffordable'), ['Sword', 'pebble']);
    await story.checkAccessibility();
    const reasons = [];
    for (const [name, to] of [
      ['Sword', '#shop .tw-bag'],
      ['pebble', '#shop .tw-bag'],
      ['Arrow', '#use'],
    ]) {
      await story.drag(`text=${name}`, to);
      reasons.push(await story.text('.tw-reason'));
    }
    assert.deepEqual(reasons, ['Costs 33; you have 12', 'pebble is not for sale.', 'Arrow cannot go here.']);
    await story.click('text=Axe');
    await story.click('text=Sell');
    await dragAll(story, 'text=Arrow', '#shop .tw-bag');
    assert.deepEqual(await story.get('[$gold, $bag.table, String($stock.count("arrow")), $drunk]'), [
      2,
      { arrow: 5 },
      'Infinity',
      0,
    ]);
    await story.focus('#stall tw-drag');
    await story.press('Enter', 'Tab', 'Enter');
    await story.drag('#stall .tw-bag tw-drag', '#stall .tw-stock');
    assert.deepEqual(
      [
        await story.text('.tw-reason'),
        await story.texts('.tw-purse'),
        await story.get('[$wares[0].quantity, $list[0].quantity]'),
      ],
      ['Egg cannot be sold here.', ['You have 1', 'You have 1'], [1, 1]],
    );
  });

  test("a plain object's size counts in a raw container and not in <<fromSource>>; a defined item's in both", async (play) => {
    const story = await play(
      `<<set $list to ["sword", { label: "Tent", size: 3, thumbnail: "${picture()}" }]>>
<tw-drop id="raw" bind="$list" slots="9"></tw-drop><<drop id macro slots 9>><<fromSource "$list">><</drop>>\n${definitions}`,
    );
    assert.deepEqual(
      [await story.attribute('#raw', 'data-slots'), await story.attribute('#macro', 'data-slots')],
      ['4', '7'],
    );
    assert.deepEqual(
      [await story.texts('#raw tw-drag'), await story.attribute('#raw img', 'src')],
      [['Sword', 'Tent'], picture()],
    );
  });

  test('a permanent item is bought from an array, and never sold', async (play) => {
    const story = await play(
      `<<set $wares to ["oath"]>><<shop "$wares" "$list" "$gold" sell 1>>\n${definitions}`,
    );
    await story.drag('text=Oath', '.tw-bag');
    await story.drag('text=Oath', '.tw-stock');
    assert.deepEqual(
      [await story.get('[$list, $gold]'), await story.text('.tw-reason')],
      [[['oath'], 11], 'Oath cannot be sold here.'],
    );
  });

  test('each way of input alone buys, sells, equips, uses and discards, and is told so', async (play) => {
    for (const way of ['mouse', 'finger', 'taps', 'keyboard']) {
      const story = await play(
        `<<shop "$stock" "$bag" "$gold">><<slot "$hand" id hand label Hand>><<bag "$list" id list discard true label Belt>><<newinv $pouch>><<pickup $pouch "tonic" 4>><<bag "$pouch" id pouch discard true>>
${definitions}<<pickup $stock "arrow" Infinity "sword" 1>><<pickup $bag "axe" 1 "oath" 1>>`,
        { touch: way === 'finger' || way === 'taps', height: 1000 },
      );
      const { choose, move } =
        way === 'finger'
          ? { ...ways.taps(story), move: (from, to) => story.holdAndDrag(from, to) }
          : ways[way](story);
      const chooseEach = async (...targets) => {
        for (const target of targets) await choose(target);
      };
      const steps = [
        [() => move('text=Sword', '.tw-bag'), 'Costs 30; you have 12'],
        [() => move('text=Axe', '#hand tw-drop'), 'Dropped Axe in Hand.'],
        [() => move('text=Axe', '.tw-stock'), 'Dropped Axe in For sale.'],
        [() => chooseEach('text=Arrow', 'text=Buy'), 'Dropped Arrow in Your bag.'],
        [
          () => chooseEach('text=Arrow', '[aria-pressed=false]', 'text=Buy'),
          'Dropped 7 of Arrow in Your bag.',
        ],
        [() => chooseEach(item('.tw-bag', 'Arrow'), 'text=Sell'), 'Dropped Arrow in For sale.'],
        [() => chooseEach('text=Tonic', 'text=Use'), 'Use: Tonic.'],
        [() => chooseEach('text=Tonic', 'text=All', 'text=Discard'), 'Discard: 3 of Tonic.'],
      ];
      // A key goes only to places that would take the item, so it tries by the button.
      if (way === 'keyboard') steps[0][0] = () => chooseEach('text=Sword', 'text=Buy');
      for (const [act, told] of steps) {
        await act();
        assert.equal(await story.announcement(), told, way);
      }
      assert.deepEqual(
        [
          await story.get('[$bag.table, $hand, $drunk, $pouch.length]'),
          await story.text('[role=status].tw-purse'),
        ],
        [[{ oath: 1, arrow: 7 }, null, 1, 0], 'You have 2'],
        way,
      );
      assert.equal(await story.attribute('text=Oath', 'data-price'), null, 'a permanent item has no offer');
    }
  });

  test.everyVersion('they work in a loop, a widget, the sidebar, a dialog and <<type>>', async (play) => {
    const story = await play(
      `<<set $party to [{}, {}]>><<for _n to 0; _n lt 2; _n++>><<slot "$party[_n].hand" class \`"hand" + _n\`>><</for>><<pack "$old">>
<<if Macro.has("type")>><<type 1ms>><<bag "$list" id list>>.<</type>><<else>><<bag "$list" id list>><</if>>
:: StoryCaption\n<<bag "$bag" id side>>\n:: Widgets [widget]\n<<widget pack>><<bag $args[0] id old>><</widget>>
${definitions}<<newinventory "$old" "tonic" "tonic" "axe">><<pickup $stock "arrow" 3>><<set $list to ["sword"]>>`,
    );
    await story.waitFor(() => document.querySelector('#list')?.textContent === 'Sword');
    await story.drag('text=Axe', '.hand1');
    await story.drag('text=Sword', '.hand0');
    await story.click('text=Tonic').then(() => story.click('text=Use'));
    await story.drag('text=Tonic', '#side');
    await story.openDialog('<<shop "$stock" "$bag" "$gold">>');
    await story.waitFor(() => !document.getAnimations().length);
    await story.focus('text=Arrow');
    await story.press('Enter', 'Tab', 'Tab', 'Tab', 'Shift+Enter');
    assert.deepEqual(
      [await story.get('[$party, $old.inv, $drunk, $gold]'), await shown(story, '#side')],
      [
        [[{ hand: 'sword' }, { hand: 'axe' }], [], 1, 6],
        ['Tonic 1', 'Arrow 3'],
      ],
    );
  });

  test('as HTML, a bad price or quantity is named, and that item stays where it is', async (play) => {
    const story = await play(
      `<<set $wares to [{ name: 'Egg', price: 'cheap' }, { name: 'Fig', price: 1, quantity: 1.5 }, { name: 'Ham', price: 1, quantity: 0 }, { name: 'Jam', price: 2, weight: 3 }], $bag to [], $gold to 9>>
<tw-shop bind-stock="$wares" bind-bag="$bag" bind-money="$gold"></tw-shop>`,
      { kit: builtFile('twine-kit.js') },
    );
    for (const name of ['Egg', 'Fig', 'Ham', 'Jam']) await story.drag(`text=${name}`, '.tw-bag');
    assert.deepEqual(await story.get('[$gold, $wares.length, TwineKit.total($bag, "weight")]'), [7, 3, 3]);
    assert.deepEqual(story.warnings().sort(), [
      '<tw-drop bind="$wares">: the quantity of Fig must be a whole number from 0 up, or true, not 1.5.',
      '<tw-shop>: the price of Egg must be a number from 0 up, not "cheap".',
    ]);
  });

  test('mistakes name the value at fault', async (play) => {
    const mistakes = [
      ['<<bag $bag>>', /in quotes: "\$bag"/],
      ['<<bag "$gold">>', /\$gold must be an inventory or an array, not 12/],
      ['<<bag "$bag" slots many>>', /slots must be a number.*"many"/],
      ['<<set $theirs to { transfer: 1 }>><<bag "$theirs">>', /story's own inventory script/],
      ['<<slot "$worn.hand">>', /needs \$worn/],
      ['<<slot "$list">>', /holds a list/],
      ['<<for _worn range [null]>><<slot "_worn">><</for>>', /_worn is only a copy/],
      ['<<shop "$stock" "$bag" "$args[0]">>', /\$args\[0\] is only a copy/],
      ['<<shop "$stock" "$bag">>', /needs the stock, the bag and the money/],
      ['<<shop "$stock" "$bag" "$glod">>', /\$glod must be a number, not undefined/],
      ['<<shop "$bag" "$bag" "$gold">>', /both the stock and the bag/],
      ['<<shop "$stock" "$bag" "$gold" sell -1>>', /sell must be a number from 0 up, not -1/],
      [
        '<<set $list to [{ name: "Egg", price: "cheap" }]>><<shop "$list" "$bag" "$gold">>',
        /price of Egg must be a number from 0 up, not "cheap"/,
      ],
      ['<<set $figs to [{ name: "Fig", quantity: -1 }]>><<bag "$figs">>', /quantity of Fig .* not -1/],
    ];
    await assertErrors(await play(`${markupOf(mistakes)}\n${definitions}`), mistakes);
  });

  test('items and money balance through trades, equipping, use, turns and Back', async (play) => {
    const story = await play(
      `<<shop "$stock" "$bag" "$gold" sell 1>><<slot "$hand" id hand type weapon>><<bag "$bag" id bag>><<drop id list layout wrap>><<fromSource "$list">><</drop>>
${definitions}<<set $gold to 60>><<pickup $stock "sword" 1 "axe" 2 "arrow" 9 "tonic" 4 "ring" 1>><<pickup $bag "tonic" 3 "axe" 1 "oath" 1 "ring" 1>>`,
      { height: 1100 },
    );
    const prices = { sword: 30, axe: 11, arrow: 2, ring: 5, oath: 1, tonic: 3 };
    const read = () =>
      story.get(
        '({ stock: $stock.array, bag: $bag.array, list: $list, hand: $hand ? [$hand] : [], used: Array($drunk).fill("tonic"), gold: $gold })',
      );
    const balance = ({ gold, ...places }) => [
      Object.values(places).flat().sort(),
      gold + places.stock.reduce((sum, id) => sum - prices[id], 0),
    ];
    const start = balance(await read());
    const step = fc.tuple(
      fc.constantFrom('one', 'one', 'one', 'one', 'all', 'use', 'turn', 'back'),
      fc.nat(99),
      fc.constantFrom('.tw-stock', '.tw-bag', '#hand', '#bag', '#list'),
    );
    const seen = new Set();
    for (const [kind, number, target] of fc.sample(step, { seed: 14, numRuns: 70, unbiased: true })) {
      const boxes = await story.page.$$eval('tw-drag', (items) =>
        items.map((each) => each.getBoundingClientRect().toJSON()),
      );
      const { x, y, width, height } = boxes[number % boxes.length];
      const from = { x: x + width / 2, y: y + height / 2 };
      if (kind === 'turn') await story.go('Start');
      else if (kind === 'back') await story.back();
      else if (kind !== 'use')
        await (kind === 'all' ? dragAll(story, from, target) : story.drag(from, target));
      else if (await story.get('$bag.has("tonic")'))
        await story.click(item('#bag', 'Tonic')).then(() => story.click('text=Use'));
      const now = await read();
      seen.add(JSON.stringify(now));
      assert.deepEqual(balance(now), start, kind);
      assert.ok(now.gold >= 0);
      const screen = await story.page.$$eval('tw-drop', (containers) =>
        containers.map(({ items }) =>
          items.flatMap(({ value, quantity }) => Array(quantity ?? 1).fill(value)),
        ),
      );
      assert.deepEqual(
        [screen, await story.text('.tw-purse')],
        [[now.stock, now.bag, now.hand, now.bag, now.list], `You have ${now.gold}`],
      );
    }
    assert.ok(seen.size > 20, `only ${seen.size} states were reached`);
  });
});
