// Before 2.37, SugarCube hides a dialog for an instant whenever its content changes.
import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const twee = `Start
:: StoryInit
<<set $n to 0>><<newinventory "$plain" "a" "b" "c">><<newinventory "$other">><<newinv $counted>><<pickup $counted a 1 b 1 c 1>>`;

/** The markup, its first control, and what two presses leave at 2. */
const parts = [
  ['<<liveblock>>$n <<button "More">><<set $n++>><</button>><</liveblock>>', 'button', '$n'],
  ['<<liveblock>>$n <<link "More">><<set $n++>><</link>><</liveblock>>', 'a', '$n'],
  ['<<live $n>> <<link "More">><<set $n++>><</link>>', 'a', '$n'],
  ['<<linkedinventory "Give" "$plain" "$other">>', 'a', '$other.count()'],
  ['<<inv $counted drop>>', '.drop-link', '3 - $counted.length'],
];

eachSugarCube('the keyboard in a dialog', (test) => {
  test.everyVersion('focus outlasts a redraw', async (play) => {
    const story = await play(twee);
    const counts = [];
    for (const [markup, control, count] of parts) {
      await story.run('<<set $n to 0>>');
      await story.openDialog(markup);
      await story.wait(300);
      await story.focus(`#ui-dialog-body ${control}`);
      for (let press = 0; press < 2; press++) await story.press('Enter').then(() => story.wait(100));
      counts.push(await story.get(count));
    }
    assert.deepEqual(counts, [2, 2, 2, 2, 2]);
  });
});
