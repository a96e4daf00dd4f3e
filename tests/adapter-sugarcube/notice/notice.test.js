import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

/** Notes each notice as it arrives, so that a test need not catch it before it goes. */
const recorder = `setup.seen = [];
new MutationObserver((changes) => changes.flatMap(({ addedNodes }) => [...addedNodes]).forEach((node) => {
  if (node.matches?.('.tw-notice')) setup.seen.push([...node.childNodes].map((part) => part.textContent || '|').join(''));
})).observe(document.body, { childList: true, subtree: true });`;

/** A timer of the page's own cannot overtake the shorter one that gathers changes. */
const takeNotices = (story) => story.wait(200).then(() => story.get('setup.seen.splice(0)'));

const leftOverStyles = `:: Styles [stylesheet]
#notify { position: fixed; display: block; width: 16em; right: -20em; top: 2em; background-color: #fff; color: #000; }
#notify.open { right: 0; }`;

async function assertUncovered(story) {
  await story.evaluate(() =>
    document.getAnimations().forEach((one) => one instanceof CSSAnimation && one.finish()),
  );
  const [box, control] = [await story.box('#notify'), await story.box(':focus')];
  assert.ok(box.top >= control.bottom && box.left >= 0 && box.right <= 320, JSON.stringify([box, control]));
}

eachSugarCube('notices', (test) => {
  test('a notice or tooltip whose markup prints nothing shows no box', async (play) => {
    const nothing = '<<if false>>no<</if>>';
    const story = await play(
      `<<notify 600s>>${nothing}<</notify>><tw-notice time="600s">${nothing}</tw-notice><<notify 600s>>yes<</notify>>
<<tip words>>${nothing}<</tip>>`,
      { testMode: true },
    );
    await story.hover('.tw-tip-words');
    assert.deepEqual(await story.texts('.tw-notice, .tw-tooltip:not([hidden])'), ['yes']);
  });

  test('last two seconds unless told, and wait while they have the focus', async (play) => {
    // Slowed almost to a stop, so that a busy machine cannot outrun the test.
    const script = `const { animate } = Element.prototype;
Element.prototype.animate = function (...args) {
  return (setup.timer = Object.assign(animate.apply(this, args), { playbackRate: 0.001 }));
};`;
    const story = await play('<<notify>><<button Wave>><</button>><</notify>>', { script });
    assert.equal(await story.get('setup.timer.effect.getTiming().duration'), 2000);
    await story.focus('text=Wave');
    await story.settle();
    assert.equal(await story.get('setup.timer.playState'), 'paused');
    await story.press('Shift+Tab');
    assert.equal(await story.get('setup.timer.playState'), 'running');
  });

  test('a tap puts notices away, unless it is on a control in one', async (play) => {
    const story = await play(
      '<<notify 600s>><<link Wave>><</link>> <<tip tide>>At six.<</tip>><</notify>><<notify 600s>>Plain<</notify>>',
      { touch: true, width: 320, media: { 'prefers-reduced-motion': 'reduce' } },
    );
    await story.tap('text=Wave');
    await story.tap('text=tide');
    await story.press('Escape');
    assert.equal(await story.count('.tw-notice'), 2);
    await story.tap('text=Plain');
    await story.waitFor(() => !document.querySelector('.tw-notice'));
  });

  test.everyVersion('stack, outlive a passage, wait under the pointer and go', async (play) => {
    const story =
      await play(`<<for _i to 1; _i lte 2; _i++>><<notify 600s "a b">>''Found'' _i<</notify>><</for>>
<tw-notice time="600s" class="raw">Tide <<tip turning>>At six.<</tip>></tw-notice>
:: Next
next`);
    assert.equal(await story.announcement(), 'Found 1 Found 2 Tide turning');
    await story.go('Next');
    assert.deepEqual(await story.texts('#notify > .tw-notice'), ['Found 1', 'Found 2', 'Tide turning']);
    assert.equal(await story.attribute('#notify', 'class'), 'tw-notices open macro-notify a b raw');
    await story.hover('text=turning');
    await story.checkAccessibility('#passages, #notify, [role=tooltip]');
    await story.screenshot('notices-dark');
    await story.run(`<<run setup.notify("one", 1, ["c"]); $(document).trigger({ type: ":notify", message: "two", delay: "1" })>>
<<notify 1>>waiting<</notify>>`);
    await story.wait(100);
    assert.deepEqual(
      [await story.count('.tw-notice'), await story.style('text=one', 'display')],
      [6, 'block'],
    );
    assert.equal(await story.style('.tw-notice:last-child', 'display'), 'none');
    await story.hover({ x: 500, y: 700 });
    await story.waitFor(() => document.querySelectorAll('.tw-notice').length === 3);
    await story.evaluate(() => document.getAnimations().forEach((timer) => timer.finish()));
    await story.waitFor(() => document.querySelector('#notify').className === 'tw-notices');
    assert.equal(await story.style('#notify', 'display'), 'none');
  });

  test.everyVersion('changes add up, and only play gives any', async (play) => {
    const story = await play(
      `<<set $gold += 1>><<link Buy>><<set $gold -= 0.1, $gold -= 0.2>><<run $bag.push("arrow", "arrow", "arrow"); $bag.shift()>><</link>>
<<link Leave>><<set $gold += 2>><<goto Next>><</link>>
:: Next
<<set $gold += 3, $hp -= 1>>
:: PassageHeader
<tw-notice bind="hp" label="Health"></tw-notice>
:: StoryInit
<<announce "$gold" "Coin">><<announce "$bag">><<announce "$hero.mood">><<announce "$pack">><<announce "$quiver">>
<<set $gold to 12, $hp to 5, $bag to ["rope"], $hero to { mood: "calm" }>><<newinventory "$pack">>
<<newinv $quiver>><<pickup $quiver dart 5 bolt 1>>`,
      { script: recorder },
    );
    assert.deepEqual(await takeNotices(story), []);
    await story.click('text=Buy');
    assert.deepEqual(await takeNotices(story), ['Coin −0.3|Gained arrow ×3|Lost rope']);
    await story.run(
      `<<set $hero.mood to "<<set $gold to 0>" + ">">><<pickup "$pack" cup hat>><<set $gold++, $gold-->>`,
    );
    assert.deepEqual(await takeNotices(story), ['Mood: <<set $gold to 0>>|Gained cup and hat']);
    await story.run('<<pickup $quiver dart 3 stone 1>><<drop $quiver bolt 1>>');
    assert.deepEqual(await takeNotices(story), ['Gained dart ×3 and stone|Lost bolt']);
    const save = await story.save();
    await story.click('text=Leave');
    assert.deepEqual(await takeNotices(story), ['Coin +5|Health −1']);
    const forward = () => story.evaluate(() => SugarCube.Engine.forward());
    for (const act of [() => story.back(), forward, () => story.reload(), () => story.load(save)]) {
      await act();
      assert.deepEqual(await takeNotices(story), [], String(act));
    }
    await story.run('<<set $hp += 2>>');
    assert.deepEqual(await takeNotices(story), ['Health +2']);
  });

  test('fit a phone and keep off the focus, under a left-over stylesheet too', async (play) => {
    const light = ':: Light [stylesheet]\nbody { background: white; color: #222; }';
    for (const styles of [leftOverStyles, light]) {
      const story = await play(
        `<<button Look>><<notify 600s>>You find a brass key.<</notify>><<notify 600s>>Gold +5<</notify>><</button>>\n${styles}`,
        { width: 320, height: 480 },
      );
      await story.click('text=Look');
      await assertUncovered(story);
      await story.checkAccessibility('#notify');
      await story.screenshot(styles === light ? 'notices-light' : 'notices-left-over');
    }
  });

  test("keep out of the way of a story's own Notify script", async (play) => {
    const theirs = `$(document.body).append('<div id="notify"></div>');
$(document).on(':notify', ({ message }) => $('#notify').append(message));
setup.notify = (message) => $(document).trigger({ type: ':notify', message });
Macro.add('notify', { tags: null, handler() { setup.notify(this.payload[0].contents); } });`;
    for (const options of [{ script: theirs }, { before: theirs }]) {
      const story = await play(
        '<<notify>>a<</notify>><<run setup.notify("b")>><<tw-notify 600s>>ours<</tw-notify>>',
        options,
      );
      assert.deepEqual([await story.texts('#notify'), await story.texts('.tw-notice')], [['ab'], ['ours']]);
    }
  });

  test('explain mistakes', async (play) => {
    const mistakes = [
      ['<<notify 2sec>>a<</notify>>', /the time must be .*"2sec"/],
      ['<<announce $gold>>', /in quotes: "\$gold"/],
      ['<<announce "$gold" My gold>>', /label must be one piece of text/],
      ['<<announce "$gold">>', /belongs in StoryInit/],
    ];
    await assertErrors(await play(markupOf(mistakes)), mistakes);
  });
});
