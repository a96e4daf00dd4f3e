import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

const script = `
  window.Person = class Person extends PersistentObject {
    health = 10;
    #secret = 1;
    constructor() { super(); this.mood = 'calm'; this.notes = []; this.greeting = 'Hi, ' + this.name; }
    get isHurt() { return this.health < 10 && !!this.#secret; }
    set damage(amount) { this.health -= amount; }
    heal() { this.health = 10; }
  };
  PersistentObject.define('joe', Person, { name: 'Joe', mood: 'sad', tags: ['a'], pack: { contents: [] }, 'hat.colour': 'red' });
  PersistentObject.define('key', undefined, { name: 'rusty key' });
  PersistentObject.define('lamp', undefined, { name: 'old lamp', lit: false });`;

async function assertAnswers(story, answers) {
  for (const [expression, answer] of Object.entries(answers))
    assert.deepEqual(await story.get(expression), answer, expression);
}

eachSugarCube('persistent objects', (test) => {
  test('read through three layers, and store only differences', async (play) => {
    const story = await play("<<set _joe to obj('joe')>>", { script });
    await assertAnswers(story, {
      '[_joe.health, _joe.mood, _joe.greeting, _joe.tags, _joe.pack.contents, _joe.hat.colour, _joe instanceof Person]':
        [10, 'sad', 'Hi, Joe', ['a'], [], 'red', true],
      "[_joe.pack.id, obj('joe.pack').parent === _joe, typeof _joe.parent, _joe.clone() === _joe, _joe.equals(obj('key')), TwineKit.obj('joe').equals(_joe)]":
        ['joe.pack', true, 'undefined', true, false, true],
      'Object.keys(_joe).sort()': ['greeting', 'hat', 'health', 'mood', 'name', 'notes', 'pack', 'tags'],
      "[PersistentObject.fetch('key', Person).health, PersistentObject.fetch('key', Person).equals(obj('key'))]":
        [10, true],
    });
    await story.go('Start');
    assert.deepEqual(await story.get('State.variables'), {}, 'reading stores nothing');

    await story.run(
      "<<run _joe.damage = 3; _joe.title = 'Sir'; delete _joe.mood; _joe.tags.push('b'); _joe.notes.push(1); setup.kept = _joe>>",
    );
    await story.go('Start');
    await assertAnswers(story, {
      "[_joe.isHurt, 'mood' in _joe, 'title' in _joe, 'heal' in _joe, setup.kept.tags, Object.keys(_joe).includes('mood')]":
        [true, false, true, true, ['a', 'b'], false],
      $twineKit: {
        format: 1,
        objects: {
          '#joe': { '=health': 7, '=title': 'Sir', '-mood': true, '=tags': ['a', 'b'], '=notes': [1] },
        },
      },
    });
    await story.run(
      "<<run _joe.heal(); delete _joe.title; _joe.mood = 'sad'; _joe.tags.pop(); _joe.notes = []>>",
    );
    await story.go('Start');
    assert.deepEqual(await story.get('$twineKit.objects'), {});
    await story.back();
    assert.deepEqual(await story.get('setup.kept.tags'), ['a', 'b']);
    await story.back();
    assert.deepEqual(await story.get('setup.kept.tags'), ['a']);
  });

  test('mistakes throw, and say why', async (play) => {
    const attempts = `setup.errors = [
      () => PersistentObject.define('key'), () => PersistentObject.define('a b'), () => PersistentObject.define('a..b'), () => PersistentObject.define('a', class {}),
      () => PersistentObject.define('a', undefined, { deep: [{ run() {} }] }), () => PersistentObject.define('a', undefined, { '__proto__.x': 1 }), () => obj('a'),
      () => obj('lmap'), () => new Person(), () => { obj('key').id = 'x'; }, () => { obj('key').__proto__ = { x: 1 }; },
    ].map((attempt) => { try { attempt(); } catch (error) { return error.message; } });
    PersistentObject.define('key', undefined, { name: 'new key' }, true);
    for (const id of ['constructor', '__proto__', 'hasOwnProperty']) PersistentObject.define(id, undefined, { n: 1 });`;
    const story = await play(
      "<<for _id range ['constructor', '__proto__', 'hasOwnProperty']>><<set obj(_id).n to 2, obj(_id).constructor to 'c', obj(_id).hasOwnProperty to 'h'>><</for>>\n:: Next\nnext",
      { script: script + attempts },
    );
    const expected = [
      /"key" is already defined/,
      /"a b" cannot be an id/,
      /cannot be an id/,
      /must extend/,
      /"deep" of "a" must be data/,
      /"__proto__"/,
      /no object "a"/,
      /Did you mean "lamp"/,
      /Use PersistentObject.define/,
      /"id" of "key"/,
      /"__proto__" of "key"/,
    ];
    (await story.get('setup.errors')).forEach((message, index) =>
      assert.match(message ?? 'no error', expected[index]),
    );
    await assert.rejects(story.get("PersistentObject.define('late')"), /Story JavaScript or StoryInit/);
    await story.go('Next');
    await story.go('Next');
    await story.reload();
    assert.deepEqual(
      await story.get("[obj('key').name, obj('__proto__').n, obj('constructor').constructor, typeof {}.n]"),
      ['new key', 2, 'c', 'undefined'],
    );
  });

  test('names take articles', async (play) => {
    const story = await play("<<set _o to obj('lamp')>><<= _o>>", { script });
    assert.equal(await story.text('.passage'), 'an old lamp');
    const names = (change) =>
      story.get(`(Object.assign(_o, ${change}), [_o.aName, _o.AName, _o.theName, _o.TheName].join())`);
    assert.equal(await names('{}'), 'an old lamp,An old lamp,the old lamp,The old lamp');
    assert.equal(await names("{ name: 'Élan' }"), 'Élan,Élan,Élan,Élan');
    assert.equal(await names('{ nameIsProper: false }'), 'an Élan,An Élan,the Élan,The Élan');
    assert.equal(
      await names("{ name: 'sand', nameIsProper: null, nameIrregularArticle: 'some' }"),
      'some sand,Some sand,the sand,The sand',
    );
    assert.equal(await names('{ nameIrregularArticle: undefined }'), 'a sand,A sand,the sand,The sand');
    await assertAnswers(story, {
      "[typeof _o.aGenericName, (_o.genericName = 'hour', _o.genericNameIrregularArticle = 'an', _o.AGenericName), _o.theGenericName]":
        ['undefined', 'An hour', 'the hour'],
      "[(_o.image = 'big.png', _o.thumbnail), _o.inventoryCategory, (_o.inventoryCategory = '', _o.inventoryCategory)]":
        ['big.png', 'Other', 'Other'],
    });
  });

  test('are saved by id, and old saves meet new definitions', async (play) => {
    const twee = "<<newinventory '$bag' `obj('key')` 'cup'>><<set $held to obj('key')>>\n:: Next\nnext";
    const story = await play(twee, { script });
    await story.go('Next');
    await story.run(
      "<<set $held to obj('lamp'), obj('joe').friend to obj('lamp'), obj('joe').name to 'Jo', $bag.inv[0] to obj('joe')>>",
    );
    await story.go('Next');
    await story.reload();
    assert.deepEqual(
      await story.get(
        "[$held === obj('lamp'), obj('joe').friend === $held, $bag.has(obj('joe')), obj('key').name]",
      ),
      [true, true, true, 'rusty key'],
    );
    const save = await story.save();
    const next = await play(twee, {
      script: script
        .replace("name: 'Joe', mood: 'sad'", "name: 'Joseph', mood: 'glad'")
        .replace(/PersistentObject.define\('lamp'.*/, ''),
    });
    await next.load(save);
    assert.deepEqual(await next.get("[obj('joe').name, obj('joe').mood, $held.id, $bag.inv.map(String)]"), [
      'Jo',
      'glad',
      'lamp',
      ['Jo', 'cup'],
    ]);
    await next.back();
    assert.equal(await next.get("$bag.inv[0] === obj('key')"), true);
  });

  test('5,000 of them, all read and 10 changed, take under 1 kB', async (play) => {
    const story = await play('Hello', {
      script:
        "for (let n = 0; n < 5000; n++) PersistentObject.define('thing' + n, undefined, { name: 'thing', count: n, marks: [n] });",
    });
    await story.run(
      "<<run for (let n = 0; n < 5000; n++) { const thing = obj('thing' + n); if (thing.marks.length + thing.count > 4990) thing.marks.push('seen'); }>>",
    );
    await story.go('Start');
    const stored = await story.get(
      '[Object.keys($twineKit.objects).length, JSON.stringify(State.variables).length]',
    );
    assert.ok(stored[0] === 10 && stored[1] < 1000, stored.join());
  });

  test('as items they show a thumbnail and name, open descriptions and group', async (play) => {
    const story = await play(
      `<<set obj('key').image to 'Key', obj('key').description to 'About', obj('lamp').inventoryCategory to 'Tools', obj('lamp').name to '<b>lamp</b>'>>
<<newinventory '$bag' \`obj('key')\` cup \`obj('lamp')\`>><<linkedinventory Drop '$bag'>><<drop>><<fromSource '$bag'>><</drop>>
:: Key [Twine.image]
${picture(8, 8)}
:: About
It is ''old''.`,
      { script },
    );
    assert.deepEqual(await story.texts('.link-listing'), [
      'Tools<b>lamp</b> Drop',
      'Otherrusty key Drop',
      'cup Drop',
    ]);
    assert.deepEqual(
      [await story.texts('tw-drag'), await story.attribute('tw-drag img', 'src')],
      [['rusty key', 'cup', '<b>lamp</b>'], picture(8, 8)],
    );
    await story.checkAccessibility();
    await story.run("<<set obj('key').name to 'shiny key'>>");
    assert.deepEqual(
      [await story.text('tw-drag'), await story.text('.object-name')],
      ['shiny key', 'shiny key'],
    );
    await story.click('.drop-link');
    assert.deepEqual(await story.texts('.link-listing'), ['shiny key Drop', 'cup Drop']);
    await story.click('.object-name');
    assert.deepEqual(await story.texts('#ui-dialog-title, #ui-dialog-body strong'), ['shiny key', 'old']);
  });

  test('can be looped over, take defaults through setters, and keep changes made as a turn begins', async (play) => {
    const story = await play(
      `<<set _house to obj('house')>><<for _name, _room range _house.rooms>>_name: _room.seen <</for>>
:: StoryInit
<<run PersistentObject.define('house', setup.House, { hp: 5, rooms: { 'great hall': { seen: false } }, keys: new Set(['a']), log: [] })>>
<<run $(document).on(':passageinit', () => obj('house').log.push(1))>>`,
      {
        script:
          'setup.House = class extends PersistentObject { get hp() { return this.health; } set hp(value) { this.health = value; } };',
      },
    );
    assert.deepEqual([await story.text('.passage'), await story.get('_house.hp')], ['great hall: false', 5]);
    await story.run("<<set _house.hp to 3>><<run _house.keys.add('b')>>");
    await story.go('Start');
    await story.back();
    await story.go('Start');
    await story.run("<<set _house.hp to 2>><<run _house.keys.add('c')>>");
    await story.go('Start');
    assert.deepEqual(await story.get('[_house.hp, Array.from(_house.keys), _house.log.length > 2]'), [
      2,
      ['a', 'c'],
      true,
    ]);
  });
});
