import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';
import { assertAnswers, definitions, hearing, stacksOf, takeHeard, thrownBy } from './counted-helpers.js';

const storyWith = (start = 'Start') =>
  `${start}\n:: Next\nNext\n:: StoryInit\n${definitions}<<newinv $a worn "old">><<newinv '$b'>>`;

eachSugarCube('counted inventories', (test) => {
  test('macros change the counts, and each change fires one event', async (play) => {
    const story = await play(storyWith(), { script: hearing });
    assert.deepEqual(await takeHeard(story), [], 'creation fires nothing');
    // Markup, then what $a and $b hold, then the event's inventory, target and delta.
    const steps = [
      ['<<pickup $a gem 1 `["nail", [5]]` gem 3>>', 'gem,3 nail,5', '', 'a', null, 'gem,3 nail,5'],
      ['<<pickup "$a" gem 0 x "2" y 20, z 1.5 nail -1>>', 'gem,3 nail,4', '', 'a', null, 'nail,-1'],
      ['<<drop $a gem 9 ghost 1>>', 'nail,4', '', 'a', null, 'gem,3'],
      ['<<dropitem $a ghost 1>>', 'nail,4', '', 'a', null, ''],
      ['<<drop $a 1984 -2>>', 'nail,4 1984,2', '', 'a', null, '1984,-2'],
      ['<<transfer $a "$b" nail 3>>', 'nail,1 1984,2', 'nail,3', 'a', 'b', 'nail,3'],
      ['<<transfer $a $b nail -1 1984 Infinity>>', 'nail,2', 'nail,2 1984,2', 'a', 'b', '1984,2 nail,-1'],
      ['<<merge $a $b>>', 'nail,4 1984,2', 'nail,2 1984,2', 'a', null, '1984,2 nail,2'],
      ['<<unmerge $b $a>>', 'nail,4 1984,2', '', 'b', null, '1984,2 nail,2'],
      ['<<drop $a nail Infinity 1984 2>>', '', '', 'a', null, '1984,2 nail,4'],
      ['<<pickup $a "Old Ring" 3 curse 2>>', 'Old Ring,1 curse,2', '', 'a', null, 'Old Ring,3 curse,2'],
      ['<<merge $b $a>>', 'Old Ring,1 curse,2', 'Old Ring,1 curse,2', 'b', null, 'Old Ring,1 curse,2'],
      ['<<transfer $a $b "Old Ring" 1 curse 1>>', 'curse,2', 'Old Ring,1 curse,2', 'a', 'b', 'Old Ring,1'],
      ['<<unmerge $b $a>>', 'curse,2', 'Old Ring,1 curse,2', 'b', null, ''],
      ['<<dropall $b>>', 'curse,2', '', 'b', null, 'Old Ring,1 curse,2'],
      ['<<pickup $b arrow Infinity>>', 'curse,2', 'arrow,Infinity', 'b', null, 'arrow,Infinity'],
      [
        '<<transfer $b $a arrow 1e9>>',
        'curse,2 arrow,1000000000',
        'arrow,Infinity',
        'b',
        'a',
        'arrow,1000000000',
      ],
      ['<<drop $b arrow Infinity>>', 'curse,2 arrow,1000000000', '', 'b', null, 'arrow,Infinity'],
    ];
    for (const [markup, a, b, ...event] of steps) {
      await story.run(markup);
      assert.deepEqual(
        [await stacksOf(story, '$a'), await stacksOf(story, '$b'), await takeHeard(story)],
        [a, b, [['update', ...event, null]]],
        markup,
      );
    }
  });

  test('the JavaScript of inventories', async (play) => {
    const story = await play(storyWith('<<pickup $a gem 2 potion 1>>'), { script: hearing });
    await assertAnswers(story, {
      '[setup.Inventory === Inventory, setup.Item === Item, TwineKit.Item === Item]': [true, true, true],
      '[Inventory.is($a), $a instanceof Inventory, Inventory.is({}), Object.keys($a).sort()]': [
        true,
        true,
        false,
        ['_tags', 'data'],
      ],
      '[new Inventory().table, Inventory({ a: 1, b: 0 }, "t").table, Inventory.create(null, "t").tags]': [
        {},
        { a: 1 },
        ['t'],
      ],
      '((counts) => new Inventory(counts).pickup("a", 1) && counts)({ a: 1 })': { a: 1 },
      '[$a.has("gem"), $a.has("gem", 3), $a.has("constructor"), $a.hasAll("gem", ["potion"]), $a.hasAll("gem", "x"), $a.hasAny("x", "gem")]':
        [true, false, false, true, false, true],
      '[$a.compare({ gem: 2 }), $a.compare({ gem: 3 }), $a.compare($b), $b.compare($a), $a.isEmpty(), $b.isEmpty()]':
        [true, false, true, false, false, true],
      '[$a.count("gem"), $a.count("x"), $a.count(), $a.length, $a.uniqueLength]': [2, 0, 3, 3, 2],
      '[$a.list, $a.array, $a.table === $a.data]': [['gem', 'potion'], ['gem', 'gem', 'potion'], true],
      '((seen) => $a.iterate((...pair) => seen.push(pair)) === $a && seen.join(" "))([])': 'gem,2 potion,1',
      '[$b.merge({ x: 2 }), $b.unmerge({ x: 5, y: 1 }), $b.pickup("x", 1).drop("x", 1).empty() === $b]': [
        { x: 2 },
        { x: 2 },
        true,
      ],
      '[$a.tags, $a.hasTag("worn"), $a.hasAllTags("worn", ["x"]), $a.hasAnyTags("x", "old"), $a.clone().tags === $a.tags]':
        [['worn', 'old'], true, false, true, false],
      '($b.table.direct = 4, $b.list)': ['direct'],
      '((bag) => ((bag.data = { a: 1, z: 1 }), bag.emit("update").list))(new Inventory({ z: 1, a: 1 }))': [
        'a',
        'z',
      ],
      '[$a.pickup([]).length, $a.merge($unset), $a.compare($unset)]': [3, {}, true],
      '(Inventory.extendPrototype({ get gems() { return this.count("gem"); } }), Inventory.prototype.one = 1, [$a.gems, $a.one])':
        [2, 1],
      '(Inventory.extend({ mine: 1 }), Inventory.extend({ mine: 2 }, true), Inventory.mine)': 2,
      '((Bag) => [new Bag({ a: 2 }).length, new Bag() instanceof Inventory, $a instanceof Bag])(class extends Inventory {})':
        [2, true, false],
    });
    const throws = {
      '$a.pickup()': /no items/,
      '$a.drop("gem")': /"gem" has no count/,
      '$a.transfer([], "gem", 1)': /only to a counted inventory, not an array/,
      '$a.merge(3)': /not 3/,
      'Item.add("cup", "Cup")': /definition of "cup" must be an object, not "Cup"/,
      'Inventory.extend({ create: 1 })': /"create" is taken/,
      'Item.extendPrototype({ use() {} })': /"use" is taken/,
      'Inventory.create({ gem: 1e17 })': /"gem" is too many/,
      'Inventory.create({ gem: Infinity }).array': /too many for an array/,
    };
    for (const [code, message] of Object.entries(throws)) assert.match(await thrownBy(story, code), message);

    await takeHeard(story);
    await assertAnswers(story, {
      '[$a.use("potion").use("potion") === $a, $hp, typeof $a.use("gem"), $a.use("sword").list]': [
        true,
        10,
        'undefined',
        ['gem'],
      ],
    });
    assert.deepEqual(await takeHeard(story), [
      ['update', 'a', null, 'potion,1', null],
      ['use', 'a', null, '', 'potion'],
      ['update', 'a', null, '', null],
      ['use', 'a', null, '', 'potion'],
      ['use', 'a', null, '', 'sword'],
    ]);

    const calls = await story.evaluate(() => {
      const { update } = window.Inventory.events;
      const calls = [];
      const change = () => calls.push(SugarCube.State.variables.a.pickup('x', 1) && '|');
      jQuery(document).on(':inventory-update', () => calls.push('plain'));
      update.on(() => calls.push('on'));
      update.on(() => calls.push('named'), '.mine');
      update.one(() => calls.push('one'));
      change();
      update.off('.mine');
      change();
      update.off();
      change();
      return calls.join(' ');
    });
    assert.deepEqual([calls, (await takeHeard(story)).length], ['on named one | on | |', 3]);
  });

  test('items, their details and totals', async (play) => {
    const story = await play(
      `<<pickup $a sword 2 potion 3 rag Infinity>><<newinventory "$old" sword \`{ name: "<b>Axe</b>", weight: 5 }\` "''rag''">>
<p id="old"><<inventory "$old" "+">></p><<linkedinventory X "$old">><<set $list to ["sword", { title: "Map" }, {}]>><tw-item-list bind="list"></tw-item-list>
:: StoryInit\n${definitions}<<newinv $a>>
<<for _n range [1, 2]>><<consumable \`"pill" + _n\`>><<set $hp += _n>><<description>>No. _n<</consumable>><</for>>`,
    );
    await assertAnswers(story, {
      '((s) => [s.id, s.name, s.tags, s.props, s.consumable, s.handler, Item.is(s)])(Item.get("sword"))': [
        'sword',
        'Iron sword',
        ['sharp', 'iron'],
        { type: 'weapon', weight: 3, attack: 2, hitPoints: '4' },
        false,
        null,
        true,
      ],
      '[Item.has("curse"), Item.has("constructor"), Item.get("curse").name, Item.list instanceof Map, Item.list.size]':
        [true, false, 'curse', true, 6],
      '((i) => [i.use() === i, i.used, i.consumable, i.hasTag("t"), (i.name = "N", Item.get("k").name)])(Item.add("k", { handler: (i) => (i.used = 1) }, "t"))':
        [true, 1, true, true, 'N'],
      '(Item.add("k", { handler: "<<set $hp to 100>>" }).use(), Item.get("pill1").use(), $hp)': 101,
      '[$a, $old, $list, { hand: "sword", head: null, rings: [{ weight: 1 }] }, new Map([[1, new Map([["weight", 2]])]])].map((things) => TwineKit.total(things, "weight"))':
        [7.5, 8, 3, 4, 2],
      '[TwineKit.total($a, "hitPoints"), TwineKit.total($a, "constructor")]': [8, 0],
    });
    assert.match(await thrownBy(story, 'TwineKit.total($a, "type")'), /type of "Iron sword".*not "weapon"/);
    assert.match(await thrownBy(story, 'TwineKit.total($none, "weight")'), /not undefined/);
    assert.deepEqual(
      [await story.texts('#old, .link-listing'), await story.get('$old.show("+")')],
      [
        [
          'Iron sword+<b>Axe</b>+rag',
          'Iron sword X',
          '<b>Axe</b> X',
          'rag X',
          'Iron sword Use',
          'Map Use',
          'item Use',
        ],
        "Iron sword+<b>Axe</b>+''rag''",
      ],
    );
    await story.run('<<run Item.get("pill1").inspect()>>');
    assert.equal(await story.text('#ui-dialog-body.simple-inventory.item-description'), 'No. 1');
  });

  test('mistakes name their cause, and change nothing', async (play) => {
    const mistakes = [
      ['<<pickup $none gem 1>>', /\$none is not a counted inventory/],
      ['<<pickup a gem 1>>', /starting with \$ or _.*not "a"/],
      ['<<newinv bag>>', /starts with \$ or _.*bag does not/],
      ['<<newinv $no.bag>>', /needs \$no/],
      ['<<pickup $a>>', /too few arguments/],
      ['<<pickup $a gem 1 nail>>', /"nail" has no count/],
      ['<<pickup $a gem 1 " " 1>>', /not blank, not " "/],
      ['<<pickup $a gem 1 $unset 1>>', /not blank, not undefined/],
      ['<<pickup $a gem 1 sand 1>>', /9007199254740992 of "sand" is too many/],
      ['<<transfer $b $a sand 1>>', /"sand" is too many/],
      ['<<transfer $a "$hp" gem 1>>', /\$hp is not a counted inventory/],
      ['<<inv $a $none>>', /\$none is not a counted inventory/],
      ['<<sort "$a">>', /\$a is a counted inventory/],
      ['<<item late>><</item>>', /"late" is defined too late/],
      ['<<props a 1>>', /belongs inside <<item>> or <<consumable>>/],
    ];
    const story = await play(
      storyWith(`<<pickup $a sand 9007199254740991>><<pickup $b sand 1>>${markupOf(mistakes)}`),
    );
    await assertErrors(story, mistakes);
    assert.deepEqual(
      [await stacksOf(story, '$a'), await stacksOf(story, '$b')],
      ['sand,9007199254740991', 'sand,1'],
    );
  });

  test('an item whose code begins a turn is still spent', async (play) => {
    const story = await play(
      `<<inv $bag use>>
:: StoryInit
<<consumable "scroll">><<run Engine.play("Far")>><</consumable>><<newinv $bag>><<pickup $bag "scroll" 2>>
:: Far
far`,
    );
    await story.click('.use-link');
    assert.deepEqual(await story.get('[passage(), $bag.table]'), ['Far', { scroll: 1 }]);
  });

  test('Test mode tells of what is skipped', async (play) => {
    const story = await play(
      `<<pickup $a gem "2" nail 1>><<inv $a fliter>>\n:: StoryInit\n<<newinv $a>><<drop $a dust 0>>`,
      { testMode: true },
    );
    const errors = (await story.errors()).join('\n');
    for (const message of [/"gem" was skipped.*not "2"/, /"dust" was skipped.*not 0/, /"fliter".*"filter"/])
      assert.match(errors, message);
    assert.equal(await stacksOf(story, '$a'), 'nail,1');
  });

  test('containers move pieces, keep the rules, and fire the events', async (play) => {
    const box = (id) => `<<tw-drop id ${id}>><<fromSource '$${id}'>><</tw-drop>>`;
    const story = await play(
      storyWith(
        `<<pickup $a gem 3 curse 1 1984 1>><<pickup $b "Old Ring" 1>><<set $c to ["Old Ring", { name: "egg" }, "nut"]>>${['a', 'b', 'c'].map(box).join('')}`,
      ),
      { script: hearing },
    );
    const item = (id, place) => `#${id} > tw-drag:nth-of-type(${place})`;
    const moves = [
      [item('a', 1), 'b'],
      [item('a', 2), 'b'],
      [item('c', 1), 'b'],
      [item('c', 2), 'b'],
      [item('c', 3), 'b'],
      [item('a', 1), 'c'],
      [item('a', 1), 'a'],
    ];
    await takeHeard(story);
    for (const [from, to] of moves) await story.drag(from, await story.point(`#${to}`, 0.95));
    assert.deepEqual(await takeHeard(story), [
      ['update', 'a', 'b', 'gem,1', null],
      ['update', 'b', null, 'nut,1', null],
      ['update', 'a', null, 'gem,1', null],
      ['update', 'a', null, '', null],
    ]);
    await story.go('Next');
    await story.reload();
    assert.deepEqual(
      [await stacksOf(story, '$a'), await stacksOf(story, '$b'), await story.get('$c.at(-1)')],
      ['curse,1 1984,1 gem,1', 'Old Ring,1 gem,1 nut,1', 'gem'],
    );
  });

  test('one story holds both versions', async (play) => {
    const story = await play(
      `<<newinv $new>><<newinventory "$old">><<pickup "$new" nail 2>><<pickup "$old" nail 2>>
<<set _name to "$new">><<newinv _name>><<transfer "$old" "$new" nail>>\n:: Next\nNext`,
    );
    assert.match((await story.errors()).join(), /\$new is a counted inventory/);
    await assertAnswers(story, { 'Inventory.is(_name)': true });
    await story.go('Next');
    await story.reload();
    await assertAnswers(story, {
      '[$new.table, $old.inv, [$new, $old].map((bag) => Inventory.is(bag) && bag instanceof Inventory)]': [
        { nail: 2 },
        ['nail', 2],
        [true, true],
      ],
      '[new Inventory(), new Inventory("a"), new Inventory({ name: "cup" }), new Inventory({ a: 1 }), Inventory.create()].map((bag) => "inv" in bag)':
        [true, true, true, false, false],
    });
  });

  test.everyVersion(
    "a story's own copy of version 3 keeps every name, above or below the kit",
    async (play) => {
      const standIn = `(function () {
      class Theirs { static own = true; }
      setup.Item = Theirs; window.Item = window.Item || Theirs;
      setup.Inventory = Theirs; window.Inventory = window.Inventory || Theirs;
      Macro.add(['item', 'consumable'], { tags: ['description', 'tags', 'unique', 'permanent'], handler() { this.output.append(this.payload.length + ' '); } });
      Macro.add(['newinv', 'pickup', 'drop', 'inv'], { handler() { this.output.append('theirs '); } });
    })();`;
      for (const options of [{ before: standIn }, { script: standIn }]) {
        const story = await play(
          '<<item a>><<unique>><<description>>x<</item>><<newinv $a>><<pickup>><<drop>><<inv>><<tw-newinv $b>><<tw-pickup $b gem 2>>\n:: Next\nNext',
          options,
        );
        assert.deepEqual(
          [await story.text('.passage'), await story.count('.tw-styles')],
          ['3 theirs theirs theirs theirs', 0],
        );
        await story.go('Next');
        await story.reload();
        await assertAnswers(story, {
          '[Inventory, Item, setup.Inventory, setup.Item].map(({ own }) => own)': [true, true, true, true],
          '$b.count("gem")': 2,
        });
      }
    },
  );
});
