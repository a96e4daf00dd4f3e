import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

const open = '.tw-tooltip:not([hidden])';
const closed = (story) => story.waitFor((selector) => !document.querySelector(selector), open);

/** Fails unless the open tooltip is wholly on screen, and is what a tap on its corners would hit. */
async function assertInView(story) {
  const hits = await story.evaluate((selector) => {
    const box = document.querySelector(selector);
    const { left, top, right, bottom } = box.getBoundingClientRect();
    return [
      [left + 5, top + 5],
      [right - 5, bottom - 5],
    ].map((point) => box.contains(document.elementFromPoint(...point)));
  }, open);
  assert.deepEqual(hits, [true, true]);
}

async function descriptionOf(story, selector) {
  return (await story.page.accessibility.snapshot({ root: await story.find(selector) })).description;
}

eachSugarCube('tooltips', (test) => {
  test.everyVersion('open by pointer and keyboard, and are drawn each time', async (play) => {
    const story = await play(`<<set $n to 0, $name to "<<set $n to 99>>">>\\
<<button Before>><</button>>


<<for _i to 1; _i lte 2; _i++>><<tip \`"word " + _i\`>>tip _i, time <<set $n++>>$n<</tip>> <</for>>
<tw-tip id="raw" label="raw">Go <a href="#" id="inner">on</a> <<tip deeper>>still<</tip>></tw-tip> <<tip $name>>typed<</tip>>`);
    assert.deepEqual([await story.get('$n'), await story.count(open)], [0, 0]);
    assert.equal((await story.texts('.tw-tip-words')).at(-1), '<<set $n to 99>>');
    assert.equal(await descriptionOf(story, '#raw > .tw-tip-words'), 'Go on deeper');

    await story.hover('text=word 1');
    assert.deepEqual(await story.texts(open), ['tip 1, time 1']);
    await story.hover(open);
    await story.wait(400);
    assert.deepEqual(await story.texts(open), ['tip 1, time 1']);
    await story.checkAccessibility();
    await story.hover({ x: 900, y: 700 });
    await closed(story);

    await story.focus('text=Before');
    await story.press('Tab', 'Tab');
    assert.deepEqual(await story.texts(open), ['tip 2, time 3']);
    assert.equal(await descriptionOf(story, ':focus'), 'tip 2, time 3');
    await story.press('Escape');
    assert.equal(await story.count(open), 0);
    await story.press('Enter');
    assert.deepEqual(await story.texts(open), ['tip 2, time 4']);

    await story.press('Tab', 'Tab');
    assert.deepEqual([await story.focused(), await story.count(open)], ['inner', 1]);
    await story.press('Tab');
    assert.equal(await story.count(open), 2);
    await story.press('Escape');
    assert.deepEqual([await story.focused(), await story.count(open)], ['raw', 0]);
  });

  test('stay in view on a phone, in a clipped box and in a dialog', async (play) => {
    const long = 'A long description that is far wider than a telephone. '.repeat(3);
    const story = await play(
      `<div style="overflow:hidden;height:2em;transform:scale(1);text-align:right"><<tip edge>>${long}<</tip>></div>\n:: Next\nnext`,
      { touch: true, width: 320, height: 500 },
    );
    await story.tap('text=edge');
    await assertInView(story);
    await story.screenshot('tip-phone');
    await story.tap({ x: 200, y: 480 });
    await closed(story);
    await story.tap('text=edge');
    await story.go('Next');
    assert.equal(await story.count('.tw-tooltip'), 0);

    await story.openDialog(`<<tip inside>>${long}<</tip>>`);
    await story.tap('text=inside');
    await assertInView(story);
    await story.press('Escape');
    assert.deepEqual([await story.count(open), await story.get('Dialog.isOpen()')], [0, true]);
  });

  test('explain mistakes', async (play) => {
    const mistakes = [
      ['<<tip>>a<</tip>>', /needs the words to show/],
      ['<<tip $unset>>a<</tip>>', /needs the words to show/],
      ['<<tip cold iron>>a<</tip>>', /"iron" has no value/],
    ];
    await assertErrors(await play(markupOf(mistakes)), mistakes);
  });
});
