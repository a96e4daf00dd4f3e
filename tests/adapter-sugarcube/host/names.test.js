import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const ownMacro = (name) => `Macro.add('${name}', { handler() { this.output.append('my ${name} '); } });`;

eachSugarCube("a story's own names", (test) => {
  test.everyVersion('win when defined before or after the kit, and ours answer to tw-', async (play) => {
    const story = await play(
      `<<drag>><<drop>><<data>><<onEnd>><<onStart>>\\
<<tw-drop id box>><<tw-drag>>item<<data 7>><</tw-drag>><</tw-drop>>
:: Widgets [widget]
<<widget 'data'>>my data <</widget>>
:: StoryInit
<<script>>${ownMacro('onStart')}<</script>>`,
      {
        before: ownMacro('drag'),
        script: `$.wiki('<<set $early to 1>>'); ${ownMacro('drop')} ${ownMacro('onEnd')}`,
      },
    );
    assert.equal(await story.text('.passage'), 'my drag my drop my data my onEnd my onStart item');
    assert.deepEqual(await story.evaluate(() => document.getElementById('box').values), [7]);
    assert.deepEqual(await story.evaluate(() => TwineKit.skipped.sort()), [
      'data',
      'drag',
      'drop',
      'onEnd',
      'onStart',
    ]);
  });

  test.everyVersion('win as widgets, as child tags and in mid-story', async (play) => {
    const story = await play(
      `<<pile>>a<<drop>>b<</pile>> <<widget 'drag'>>late widget<</widget>><<drag>> <<script>>${ownMacro('tw-drag')}<</script>><<tw-drag>>`,
      {
        script:
          "Macro.add('pile', { tags: ['drop'], handler() { this.output.append(this.payload.map((part) => part.contents).join('+')); } });",
      },
    );
    assert.equal(await story.text('.passage'), 'a+b late widget my tw-drag');
    assert.deepEqual(await story.evaluate(() => TwineKit.skipped.sort()), [
      'drag',
      'drop',
      'pile',
      'tw-drag',
    ]);
  });

  test.everyVersion("leave the story's own classes in setup, and save ours by another name", async (play) => {
    const story = await play(
      "Hello\n:: StoryInit\n<<newinventory '$bag' cup>><<set $bar to new Meter({}, 0.5)>>",
      { before: "setup.Inventory = setup.Meter = 'mine';" },
    );
    await story.reload();
    assert.deepEqual(await story.get('[setup.Inventory, setup.Meter, $bag.has("cup"), $bar.val()]'), [
      'mine',
      'mine',
      true,
      0.5,
    ]);
  });

  test.everyVersion(
    'a story that uses nothing gets no variables, no console output and nothing skipped',
    async (play) => {
      const story = await play('Hello');
      assert.deepEqual(
        await story.get(
          "[State.variables, TwineKit.skipped, Macro.has('drag'), Macro.has('tw-drop'), State.prng.isEnabled()]",
        ),
        [{}, [], true, true, false],
      );
    },
  );
});
