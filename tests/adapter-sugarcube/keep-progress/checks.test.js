import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const script = `TwineKit.configure({ keepProgress: true });
setup.outcomes = 0;
document.addEventListener('tw-outcome', () => setup.outcomes++);`;

eachSugarCube('kept checks and deals', (test) => {
  test('a used check comes back quietly, wherever it is, and its link runs once', async (play) => {
    const story = await play(
      `<<set $gold to 0, $paid to 0, _n to 0>>\\
<<for _i to 1; _i lte 2; _i++>><<check "Dig" 9 1>><<success>>Hole _i<<set $gold++, _n++>><tw-notice time="1">Gold</tw-notice>\\
<<if _i is 2>><<check "Deeper" 0 99>><<failure>>Rock at $gold<</check>><</if>><</check>><</for>>
<tw-check id="raw" label="Beg" stat="9" target="1"><tw-then><<link "x">><<set $paid++, _n to 0>><</link>></tw-then></tw-check>
<tw-check id="own" label="Own" onclick="this.outcome = 'tie'"></tw-check>
<tw-card-hand deal="1" deck="none"><tw-then on="empty"><<link "x">><<set $gold += 10>><</link>></tw-then></tw-card-hand>
<tw-card-hand deal="16" deck="all"></tw-card-hand>
:: Never [card deck-none req-never]
Never.
${[...'ABCDEFGHIJKLMNOPQRST'].map((name) => `:: ${name} [card deck-all also-random-50]\nA card.`).join('\n')}`,
      { script },
    );
    for (const check of ['.macro-check + * tw-check', '[label=Deeper]', '#own', '#raw'])
      await story.click(check);
    await story.waitFor(() => SugarCube.State.variables.paid && !document.querySelector('.tw-notice'));
    const state = () => story.get(`[$gold, $paid, _n, $('.passage')[0].innerText]`);
    const before = await state();
    assert.deepEqual(before.slice(0, 3), [11, 1, 0]);
    assert.match(before[3], /100%.*Success.*Hole 2.*Rock at 11.*Tie/s);
    assert.equal(await story.count('tw-card'), 16);
    await story.reload();
    assert.deepEqual(await state(), before);
    assert.deepEqual(
      [await story.count('[inert], .tw-announcer, #notify'), await story.get('setup.outcomes')],
      [0, 0],
    );
    assert.equal(await story.style('.tw-die', 'animation-name'), 'none');
  });

  test('a check that was about to lead on still does', async (play) => {
    const story = await play(
      `<<set $gold to 0>><<check "Leap" 9 1>><<success "Ledge">><<set $gold++>><</check>>
:: Ledge
<tw-check label="Climb" stat="9" target="1"><tw-then>[[Top][$gold += 10]]</tw-then></tw-check>
:: Top
Made it.`,
      {
        script: `${script}\ndocument.addEventListener('tw-outcome', () => queueMicrotask(() => (setup.save = Save.base64?.save() ?? Save.serialize())));`,
      },
    );
    const arrival = (passage) => story.waitFor((name) => SugarCube.State.passage === name, passage);
    for (const [passage, gold] of [
      ['Ledge', 1],
      ['Top', 11],
    ]) {
      await story.click('tw-check');
      await arrival(passage);
      await story.load(await story.get('setup.save'));
      await arrival(passage);
      assert.equal(await story.get('$gold'), gold);
    }
  });
});
