import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const noteInSession = (story) =>
  story.get('State.deltaDecode(SugarCube.session.get("state").delta).at(-1).twineKitProgress');

const hide = (story) =>
  story.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
  });

/** Saves to the first slot, or loads from it or from the autosave, by whichever API there is. */
const useBrowserSave = (story, kind, action) =>
  story.evaluate(
    async (kind, action) => {
      const { Save, Engine } = SugarCube;
      if (!Save.browser) return void (kind === 'slot' ? Save.slots[action](0) : Save.autosave[action]());
      await Save.browser[kind][action](0);
      if (action === 'load') Engine.show();
    },
    kind,
    action,
  );

eachSugarCube('kept variables', (test) => {
  test.everyVersion('a reload and each kind of save keep them, and Back and Restart do not', async (play) => {
    const story = await play(
      `[[Camp]]
:: Camp [keep-progress]
<<set $gold += 5, _tries to 0>><span id="plain">$gold</span> <span id="live"><<live $gold>> <<live _tries>></span>
<<link Spend>><<set $gold -= 5, _tries++, $luck to random(999)>><<unset $map>><</link>>
:: Plain
<<link Spend>><<set $gold -= 5>><</link>>
:: StoryInit
<<set $gold to 10, $map to true, $lore to "long".repeat(500)>>
<<run const own = (save) => (setup.saved = true); Save.onSave ? Save.onSave.add(own) : (Config.saves.onSave = own)>>`,
      {
        script: `State.prng.init("seed");
if (Save.browser) Config.saves.maxAutoSaves = 1; else Config.saves.autosave = true;
$(document).on(':passageend', () => State.variables.ends = (State.variables.ends ?? 0) + 1);`,
      },
    );
    const state = async () => [
      await story.get('[State.variables, State.prng.pull]'),
      await story.texts('#plain, #live'),
    ];
    await story.click('text=Camp');
    const entered = await state();
    await useBrowserSave(story, 'auto', 'load');
    assert.deepEqual(await state(), entered);
    await story.click('text=Spend');
    const spent = await state();
    assert.deepEqual(spent[1], ['15', '10 1']);

    assert.equal(await noteInSession(story), undefined);
    await hide(story);
    assert.deepEqual(await noteInSession(story), {
      format: 1,
      variables: { '=map': [], '=ends': [2], '=luck': [spent[0][0].luck] },
      temporary: [['tries', 1]],
      pull: 1,
    });
    const save = await story.save();
    assert.equal(await story.get('setup.saved'), true);
    await useBrowserSave(story, 'slot', 'save');
    for (const comeBack of [
      () => story.reload(),
      () => story.reload(),
      () => story.click('text=Spend').then(() => story.load(save)),
      () => story.go('Plain').then(() => useBrowserSave(story, 'slot', 'load')),
      () => story.click('text=Spend').then(() => useBrowserSave(story, 'auto', 'load')),
    ]) {
      await comeBack();
      assert.deepEqual(await state(), spent, String(comeBack));
    }

    await story.go('Plain');
    await story.click('text=Spend');
    await story.reload();
    assert.deepEqual([await story.get('$gold'), await noteInSession(story)], [10, undefined]);
    await story.back();
    assert.deepEqual(await state(), entered);
    await story.click('text=Spend');
    await Promise.all([story.page.waitForNavigation(), story.evaluate(() => SugarCube.Engine.restart())]);
    await story.waitFor(() => document.querySelector('#passage-start'));
    assert.deepEqual(await story.get('[$gold, $map, State.turns]'), [10, true, 1]);
  });

  test.everyVersion('values of every kind come back, and the page still acts on them', async (play) => {
    const story = await play(
      `<<set $foes to [{ name: "rat", hp: 3 }, { name: "bat", hp: 4 }], $weapon to setup.sword, $spare to $twin>>\\
<<for _foe range $foes>><<capture _foe>><<link _foe.name>><<set _foe.hp-->><</link>> <</capture>><</for>>
<span id="marks"><<live obj("lamp").marks>></span> <<visits "gull" One Two>>
:: StoryInit
<<set $twin to { n: 1 }, $seen to new Set(), $when to new Date(0), $order to { a: 1, b: 2 }, $slot to {}>>
<<newinventory "$bag" cup>><<newinv $pack>><<pickup $pack "7" 1 "3" 2>>`,
      {
        script: `TwineKit.configure({ keepProgress: true });
setup.sword = { name: "sword" };
PersistentObject.define("lamp", null, { marks: [] });`,
      },
    );
    await story.click('text=rat');
    await story.run(`<<run $foes.reverse(); $seen.add("inn"); $when.setTime(5); obj("lamp").marks.push("soot")>>
<<set $weapon to { name: "axe" }, $spare to { n: 2 }, $order to { b: 2, a: 1 }, $slot to $pack.clone(), $held to obj("lamp")>>
<<pickup "$bag" hat>><<drop $pack "7" 1>><<pickup $pack "7" 1>>`);
    const state = () =>
      story.get(`[$foes, Array.from($seen), +$when, $weapon, setup.sword, $twin, $spare, Object.keys($order), $bag.toArray(),
        $pack.list, $slot.list, $held === obj("lamp"), obj("lamp").marks, $twineKit.counters, $("#marks").text()]`);
    const before = await state();
    assert.deepEqual(before.slice(9, 13), [['3', '7'], ['7', '3'], true, ['soot']]);
    await story.reload();
    assert.deepEqual(await state(), before);
    await story.click('text=rat');
    assert.deepEqual(await story.get('$foes.map(({ hp }) => hp)'), [4, 1]);
  });

  test('coming back animates nothing, tells of nothing, and runs nothing twice', async (play) => {
    const story = await play(
      `<<meter "$gold" 100 label "{value} gold" animate 60s>><<if Macro.has("done")>><<done>><<set $late++>><</done>><</if>>
<<lb>><<if $won>><<set $gold += 20>><<notify 1>>Won<</notify>>Won<<else>><<link Win>><<set $won to true>><</link>><</if>><</lb>>
:: StoryCaption
<<meter "$gold" 100 animate 60s>>
:: StoryInit
<<set $gold to 10, $late to 0>><<announce "$gold">><<announce "$late">>`,
      {
        script: `TwineKit.configure({ keepProgress: true });
setup.seen = [];
document.addEventListener('tw-animation-start', () => setup.seen.push('animation'));
new MutationObserver((changes) => changes.some(({ target }) => target.id === 'notify') && setup.seen.push('notice'))
  .observe(document.body, { childList: true, subtree: true });`,
      },
    );
    await story.wait(60);
    await story.click('text=Win');
    const [save, late] = [await story.save(), await story.get('$late')];
    assert.deepEqual(new Set(await story.get('setup.seen')), new Set(['animation', 'notice']));
    for (const comeBack of [() => story.reload(), () => story.load(save)]) {
      await comeBack();
      await story.wait(200);
      assert.deepEqual(await story.get('[$gold, $late, setup.seen]'), [30, late, []]);
      assert.deepEqual(await story.texts('.passage .meter-label, .macro-live'), ['30 gold', 'Won']);
    }
  });
});
