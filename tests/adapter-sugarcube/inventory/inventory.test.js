import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

const hearing = `setup.heard = [];
  const nameOf = (inventory) => Object.keys(State.variables).find((name) => State.variables[name] === inventory) ?? inventory?.inv.length ?? null;
  $(document).on(':inventory-init :inventory-update', (event) => setup.heard.push([event.context, nameOf(event.instance), event.moved, nameOf(event.receiving)]));`;
const takeHeard = (story) => story.get('setup.heard.splice(0)');

eachSugarCube('inventories', (test, format) => {
  test('a comma between items is never an item', async (play) => {
    const mistakes = [
      ['<<pickup "$a" "cup","hat">>', /,"hat" has a comma/],
      ['<<pickup "$a" cup, hat>>', /cup, has a comma/],
    ];
    const story = await play(
      `<<newinventory "$a" "rope", "salt, fine", ",">><<pickup "$a", "key">>${markupOf(mistakes)}`,
    );
    await assertErrors(story, mistakes);
    assert.deepEqual(await story.get('$a.inv'), ['rope', 'salt, fine', ',', 'key']);
  });

  test('macros change the list and fire events', async (play) => {
    const story = await play(
      `<<set $hero to {}>><<newinventory '$a' 'cup' \`['hat', ['cup']]\`>><<newinventory ' $b '>>`,
      { script: hearing },
    );
    const steps = [
      [
        "<<pickup '$a' unique cup pen pen>><<pickup '$a' `['unique', 'hat']`>><<pickup '$b' x unique>>",
        [
          ['pickup', 'a', ['pen'], null],
          ['pickup', 'a', [], null],
          ['pickup', 'b', ['x', 'unique'], null],
        ],
      ],
      [
        "<<transfer '$a' '$b' pen cup ghost>><<transfer '$a' '$b' ghost>>",
        [['transfer', 'a', ['pen', 'cup'], 'b']],
      ],
      [
        "<<drop '$b' x ghost>><<dropitem '$b' ghost>>",
        [
          ['drop', 'b', ['x'], null],
          ['drop', 'b', [], null],
        ],
      ],
      [
        "<<pickup '$b' a2 a10 Z>><<sort '$b'>>",
        [
          ['pickup', 'b', ['a2', 'a10', 'Z'], null],
          ['sort', 'b', null, null],
        ],
      ],
      [
        "<<dropall '$a'>><<clear '$a'>>",
        [
          ['drop', 'a', ['hat', 'cup'], null],
          ['drop', 'a', [], null],
        ],
      ],
      [
        "<<newinventory '$hero.bag' one>><<pickup '$hero.bag' two>>",
        [
          ['initialized', 1, ['one'], null],
          ['pickup', 2, ['two'], null],
        ],
      ],
    ];
    assert.deepEqual(await takeHeard(story), [
      ['initialized', 3, ['cup', 'hat', 'cup'], null],
      ['initialized', 0, null, null],
    ]);
    for (const [markup, events] of steps) {
      await story.run(markup);
      assert.deepEqual(await takeHeard(story), events, markup);
    }
    assert.deepEqual(await story.get('$b.inv'), ['Z', 'a10', 'a2', 'cup', 'pen', 'unique']);
  });

  test('the JavaScript API', async (play) => {
    const story = await play("<<newinventory '$a' cup hat cup>>\n:: Next\nnext", { script: hearing });
    await story.go('Next');
    assert.equal((await takeHeard(story)).length, 1, 'copies fire no event');
    const answers = {
      '[setup.Inventory, setup.simpleInv.inventory, TwineKit.Inventory].every((other) => other === Inventory)': true,
      '[Inventory("a", ["b"]).inv, new Inventory(null, "a").inv, Inventory.is($a), Inventory.is([]), $a instanceof Inventory]':
        [['a', 'b'], [], true, false, true],
      '[Inventory.removeDuplicates($a), typeof Inventory.removeDuplicates([1])]': [
        ['cup', 'hat'],
        'undefined',
      ],
      '[Inventory.log($a), Inventory.log(3)]': [
        'Inventory.log() -> cup - hat - cup',
        'Inventory.log() -> object is not an inventory...',
      ],
      '[$a.has("x", ["hat"]), $a.has(), $a.hasAll("hat", "hat"), $a.hasAll("hat", "x"), $a.hasAll(), $a.has("constructor")]':
        [true, false, true, false, false, false],
      '[$a.count("cup"), $a.count(""), $a.count(), $a.isEmpty(), $a.toArray() === $a.inv, $a.clone().inv === $a.inv, Object.keys($a)]':
        [2, 3, 3, false, true, false, ['inv']],
      '[$a.show("+"), $a.show(), Inventory().show()]': [
        'cup+hat+cup',
        'cup\nhat\ncup',
        'The inventory is empty...',
      ],
      '[setup.heard.splice(0), $a.pickUp().drop().transfer([], "cup") === $a, setup.heard.length].slice(1)': [
        true,
        0,
      ],
    };
    for (const [expression, answer] of Object.entries(answers))
      assert.deepEqual(await story.get(expression), answer, expression);
    const code = 'new setup.Inventory(["cup","hat","cup"])';
    const saved = await story.evaluate(() => SugarCube.State.variables.a.toJSON());
    assert.deepEqual(
      [saved[0], saved[1][0]],
      [format.version < '2.37' ? '(revive:eval)' : '(revive:)', code],
    );
  });

  test('<<inventory>> prints each item by itself, as it is at that point', async (play) => {
    const story = await play(
      `<<set $who to 'Ada'>><<newinventory '$a' '#1 badge' '*star*' 'a//b' "''$who''" 7>><<newinventory '$b' x y>><<newinventory '$none'>>
<p id="lines"><<inventory '$a' 5>></p><p id="joined"><<inventory '$b' ' ?and '>></p><div id="bullets">\n* <<inventory '$b' '\\n* '>></div><p id="none"><<inventory '$none'>></p><<pickup '$b' z>>`,
      {
        script: "Template.add('and', '&'); TwineKit.configure({ inventory: { empty: '//Nothing//' } });",
      },
    );
    assert.deepEqual(await story.texts('.macro-inventory'), [
      '#1 badge*star*abAda7',
      'x & y',
      'x y',
      'Nothing',
    ]);
    assert.deepEqual(
      [
        await story.count('#lines br'),
        await story.texts('#lines em, #lines strong, #none em'),
        await story.texts('#bullets .macro-inventory li'),
      ],
      [4, ['b', 'Ada', 'Nothing'], ['y']],
    );
  });

  test('linked lists drop, transfer, follow every change and keep focus', async (play) => {
    const story = await play(
      `<<newinventory '$Big' cup 7 cup>><<newinventory '$b'>><<linkedinventory "''Take''" '$Big' '$b'>><<linkedinventory '' '$b'>><<pickup '$Big' hat>>`,
    );
    const from = 'span.macro-linkedinventory#linkedinventory-big[data-self="$Big"][data-rec="$b"]';
    const to = '#linkedinventory-b[data-rec=""][data-action=Discard]';
    assert.deepEqual(await story.texts(`${from} > span.simple-inv.link-listing[id]`), [
      'cup Take',
      '7 Take',
      'cup Take',
      'hat Take',
    ]);
    assert.deepEqual(
      [await story.count(`${from} > span > br:last-child`), await story.text(to)],
      [3, 'The inventory is empty...'],
    );
    await story.checkAccessibility();
    const focused = () => story.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
    await story.click(`${from} > :nth-child(3) > a.simple-inv.drop-link`);
    assert.deepEqual(
      [await story.get('[$Big.inv, State.turns]'), await story.text(to), await focused()],
      [[['cup', 7, 'hat'], 1], 'cup Discard', 'Take hat'],
    );
    await story.press('Enter');
    assert.equal(await focused(), 'Take 7');
    await story.press('Space', 'Enter');
    assert.deepEqual(
      [await story.text(from), await focused()],
      ['The inventory is empty...', 'linkedinventory-big'],
    );
    await story.click(`${to} a`);
    assert.deepEqual(await story.get('$b.inv'), ['hat', 7, 'cup']);
  });

  test('linkedList() is as complete as the macro, and outlives the turn', async (play) => {
    const story = await play("<<newinventory '$a' cup hat>><<newinventory '$b'>>\n:: Next\nnext");
    await story.run(
      "<<run $a.linkedList($b, 'Give').appendTo('#story'); $b.linkedList().appendTo('#story')>>",
    );
    await story.go('Next');
    await story.click('span.macro-linkedinventory[data-self="$a"][data-rec="$b"][data-action=Give] a');
    assert.deepEqual(
      [await story.get('[$a.inv, $b.inv]'), await story.text('[data-self="$b"]')],
      [[['hat'], ['cup']], 'cup Discard'],
    );
  });

  test('mistakes name the variable', async (play) => {
    const mistakes = [
      ["<<pickup '$a'>>", /too few arguments in <<pickup '\$a'>>/],
      ["<<sort '$a' '$a'>>", /too many arguments/],
      ["<<inventory '$a' 1 2>>", /too many arguments/],
      ["<<pickup 'a' cup>>", /starting with \$ or _.*not "a"/],
      ['<<pickup $a cup>>', /in quotes: "\$a"/],
      ["<<transfer '$a' '$n' cup>>", /\$n is not an inventory/],
      ["<<linkedinventory 5 '$a'>>", /action for \$a must be text/],
      ["<<newinventory '$no.bag'>>", /needs \$no/],
    ];
    const story = await play(`<<newinventory '$a' cup>><<set $n to 1>>${markupOf(mistakes)}`);
    await assertErrors(story, mistakes);
    assert.deepEqual(await story.get('$a.inv'), ['cup']);
  });

  test('dragging between inventories is a transfer, and they stay inventories', async (play) => {
    const box = (id, mode) => `<<drop id ${id}>><<fromSource '$${id}'>><<onDrop ${mode}>><</drop>>`;
    const story = await play(
      `<<newinventory '$a' cup hat pen>><<newinventory '$b' key>><<set $plain to ['gem']>>${box('a', 'anywhere')}${box('b', 'swap')}${box('plain', 'append')}${box('bin', 'remove')}<<linkedinventory 'x' '$b'>>`,
      { script: hearing },
    );
    await takeHeard(story);
    await story.drag('text=cup', '#b');
    await story.drag('text=gem', await story.point('#a', 0.9));
    await story.drag('text=hat', '#bin');
    await story.drag('text=key', await story.point('#a', 0.9));
    assert.deepEqual(await takeHeard(story), [
      ['transfer', 'a', ['cup'], 'b'],
      ['transfer', 'b', ['key'], 'a'],
      ['pickup', 'a', ['gem'], null],
      ['drop', 'a', ['hat'], null],
      ['sort', 'a', null, null],
    ]);
    await story.run("<<dropitem '$a' pen>>");
    assert.deepEqual(
      [await story.get('[$a.inv, Inventory.is($b)]'), await story.texts('#a, .macro-linkedinventory')],
      [
        [['gem', 'key'], true],
        ['gemkey', 'cup x'],
      ],
    );
  });

  test('the setting drop decides what <<drop>> means', async (play) => {
    const story = await play(
      "<<newinventory '$a' cup hat>><<drop '$a' cup>><<tw-drop>><<fromSource '$a'>><</tw-drop>>/* <</drop>> */",
      { script: "TwineKit.configure({ drop: 'Inventory' });" },
    );
    assert.deepEqual(await story.texts('tw-drag'), ['hat']);
  });

  test("settings apply, a story's own redraw keeps focus, and its global is left alone", async (play) => {
    const script = `TwineKit.configure({ drop: 'container', inventory: { listDrop: 'Toss', separator: '+' } });
      $(document).on(':inventory-update', (event) => $('#box').empty().append(event.instance.linkedList()));`;
    const story = await play(
      "<<newinventory '_a' cup hat pen>><<inventory '_a'>><div id='box'><<linkedinventory '' '_a'>></div>",
      { script, before: "window.Inventory = 'mine';" },
    );
    await story.focus('.drop-link');
    await story.press('Enter', 'Enter');
    assert.deepEqual(
      [
        await story.texts('.macro-inventory, #box'),
        await story.get('[window.Inventory, Array.isArray(Macro.get("drop").tags)]'),
      ],
      [
        ['cup+hat+pen', 'pen Toss'],
        ['mine', true],
      ],
    );
  });
});
