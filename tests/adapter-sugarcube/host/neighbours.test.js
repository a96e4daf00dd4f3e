import assert from 'node:assert/strict';
import { builtFile, eachSugarCube } from '../../support/story.js';

/** Stands in for an original script: its macros, its class in `setup`, and the global if that is free. */
const standIn = (name, macros, claim) => `(function () {
  class Theirs { static own = '${name}'; }
  ${claim.replaceAll('NAME', name)}
  setup.${name} = Theirs;
  for (const macro of ${JSON.stringify(macros)}) Macro.add(macro, { handler() { this.output.append(window.${name}.own + ' '); } });
})();
setup.seen${name} = window.${name}.own;`;

const scripts = [
  standIn('Meter', ['newmeter', 'showmeter'], 'window.NAME = window.NAME || Theirs;'),
  standIn('Inventory', ['newinventory', 'newinv', 'pickup'], 'if (!window.NAME) window.NAME = Theirs;'),
  standIn('Item', ['item'], 'window.NAME ??= Theirs;'),
  standIn('QBN', ['addcard', 'includeall'], "if (typeof window.NAME === 'undefined') window.NAME = Theirs;"),
  "Macro.add(['drag', 'drop', 'image-map', 'first'], { tags: null, handler() { this.output.append('theirs '); } });",
].join('\n');

eachSugarCube('beside the original scripts', (test) => {
  test.everyVersion('the global goes with the macros, with the kit above or below', async (play) => {
    for (const options of [{ script: scripts }, { before: scripts }]) {
      const story = await play(
        '<<showmeter>><<pickup>><<item>><<addcard>><<drop>><</drop>><<set $a to 1>><<tw-meter "$a" label ours>>\n:: Card [card]\nCard',
        options,
      );
      assert.equal(await story.text('.passage'), 'Meter Inventory Item QBN theirs ours');
      assert.deepEqual(
        await story.get(
          '[setup.seenMeter, setup.seenInventory, setup.seenQBN, setup.Meter.own, typeof TwineKit.Meter.add]',
        ),
        ['Meter', 'Inventory', 'QBN', 'Meter', 'function'],
      );
      await story.go('Card');
      assert.deepEqual(await story.get('[State.variables, State.prng.isEnabled()]'), [{ a: 1 }, false]);
    }
  });

  test('a script that is commented out, or never runs, leaves the global to the kit', async (play) => {
    const story = await play('Hello', {
      script: `/* window.Meter = window.Meter || 1; */\nsetup.early = Meter === TwineKit.Meter; if (false) window.Stat = window.Stat || 1;`,
    });
    assert.deepEqual(await story.get('[setup.early, Stat === TwineKit.Stat]'), [true, true]);
  });

  test.everyVersion("start-up needs none of SugarCube's deprecated tables", async (play) => {
    const story = await play(
      "<<run obj('a').list.push(1)>><<drop>><<drag>><<link x>><</link>><</drag>><</drop>>\n:: StoryInit\n<<newmeter a>><</newmeter>>",
      {
        kit: `(function (macros, prehistory) {${builtFile('twine-kit.sugarcube.js')}})();`,
        script: "PersistentObject.define('a', undefined, { list: [] });",
      },
    );
    await story.go('Start');
    await story.reload();
    assert.deepEqual([await story.get("obj('a').list"), await story.text('tw-drag a')], [[1, 1], 'x']);
  });

  test.everyVersion('an inventory or meter keeps its class in saves, whatever it replaces', async (play) => {
    const story = await play(`Start
:: Make
<<newinventory "$bag" cup>><<set $hero.bar to new Meter({}, 0.5), $old to { inv: [] }>>
:: StoryInit
<<set $bag to {}, $hero to { bar: {} }>><<newinventory "$old">>`);
    const state = '[Inventory.is($bag) && $bag.inv, Meter.is($hero.bar), Inventory.is($old)]';
    for (const passage of ['Make', 'Start']) await story.go(passage);
    await story.reload();
    await story.run('<<pickup "$bag" hat>>');
    for (const passage of ['Start', 'Start']) await story.go(passage);
    await story.reload();
    await story.load(await story.save());
    assert.deepEqual(await story.get(state), [['cup', 'hat'], true, false]);
    assert.equal(
      await story.get('Array.isArray(State.deltaEncode(State.history).at(-1)?.variables?.bag)'),
      false,
      'later turns are differences again',
    );
    for (let turn = 0; turn < 2; turn++) await story.back();
    assert.deepEqual(await story.get('[Inventory.is($bag), $bag.inv]'), [true, ['cup']]);
  });
});
