import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

eachSugarCube('live binding', (test) => {
  test('raw tags bind, nothing polls, and refresh covers a JavaScript timer', async (play) => {
    const story = await play(
      `<<set $bag to ['rope']>><tw-drop id="bag" bind="$hero.bag"></tw-drop>
<tw-drag id="cup" value="tin cup">Cup</tw-drag>`,
      {
        script:
          "setup.reads = 0; $(document).on(':passagestart', () => { State.variables.hero = Object.defineProperty({}, 'bag', { get: () => (setup.reads++, State.variables.bag), set: (bag) => (State.variables.bag = bag) }); });",
      },
    );
    await story.drag('#cup', await story.point('#bag', 0.9));
    assert.deepEqual(await story.get('$bag'), ['rope', 'tin cup']);
    await story.wait(50);
    const reads = await story.get('setup.reads');
    await story.evaluate(() => SugarCube.State.variables.bag.push('map'));
    await story.wait(200);
    assert.deepEqual([await story.get('setup.reads'), await story.count('tw-drag')], [reads, 2]);
    await story.evaluate(() => TwineKit.refresh());
    assert.deepEqual(await story.texts('tw-drag'), ['rope', 'Cup', 'map']);
  });

  test('a pattern that changes its own value does not loop', async (play) => {
    const box = "<<drop>><<fromSource '$list'>><<set _item.drawn++>>x<</drop>>";
    const story = await play(`<<set $list to [{ drawn: 0 }]>>${box}${box}`);
    await story.wait(50);
    const drawn = await story.get('$list[0].drawn');
    await story.wait(100);
    assert.equal(await story.get('$list[0].drawn'), drawn);
  });

  test('configure names an unknown key, and then changes nothing', async (play) => {
    const story = await play('<<drop id box>><</drop>>', {
      script: 'TwineKit.configure({ drag: { explicitDropIcons: true }, strings: { dragItme: "Ding" } });',
    });
    assert.match(story.alerts()[0], /no setting "strings.dragItme". Did you mean "dragItem"\?/);
    story.warnings();
    assert.equal(await story.count('#box:not(.explicit)'), 1);
  });
});
