import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

/** The lines of a table, each with a dash for every list that it is nested in. */
const outline = (story, nav = 'nav.macro-toc_build') =>
  story.page.$$eval(`${nav} a`, (links) =>
    links.map((link) => '-'.repeat(jQuery(link).parentsUntil('nav', 'ul').length - 1) + link.textContent),
  );

const gap = '<div style="height: 1500px"></div>';

eachSugarCube('tables of contents', (test) => {
  test('entries nest by level, list depth or heading, and are followed as they come and go', async (play) => {
    const story = await play(`<<toc_build>>
! Not listed
* <<toc_entry "''Payment''">> is due.
** <<toc_entry "Fees">> double.
** <<toc_entry "Fees" "major">> again.
<<toc_entry "Small print" '3'>>
! <<toc_entry "Heading">>
<span id="going"><<toc_entry "Going" 2>></span><<linkappend More>><<toc_entry "Added">><</linkappend>>`);
    assert.deepEqual(await outline(story), [
      'Payment',
      '-Fees',
      '-Fees',
      '--Small print',
      'Heading',
      '-Going',
    ]);
    assert.deepEqual(
      [await story.texts('nav[aria-label=Contents] li.major > a'), await story.text('tw-toc-entry > strong')],
      [['Fees'], 'Payment'],
    );
    assert.equal(
      await story.evaluate(
        () => new Set([...document.querySelectorAll('tw-toc-entry')].map(({ id }) => id)).size,
      ),
      6,
    );
    await story.click('text=More');
    await story.run("<<replace '#going'>><</replace>>");
    assert.deepEqual((await outline(story)).slice(4), ['Heading', 'Added']);
    await story.checkAccessibility('tw-toc');
  });

  test('headings are listed without entries or on request, and the sidebar lists the current passage', async (play) => {
    const story = await play(`! One
!! Two
:: Next
! Title
!! Part
<<toc_entry "Note" 3>><<toc_build headings 'h2,h3' id here>>
:: StoryCaption
<<toc_build label 'On this page'>>`);
    assert.deepEqual(await outline(story, '#ui-bar nav[aria-label="On this page"]'), ['One', '-Two']);
    await story.go('Next');
    assert.deepEqual(
      [await outline(story, '#ui-bar tw-toc'), await outline(story, '#here')],
      [['Note'], ['Part', '-Note']],
    );
  });

  test('choosing a line scrolls, opens details and moves focus, with no turn and no new address', async (play) => {
    const story =
      await play(`<<toc_entry "Top">>${gap}<details><summary>More</summary><<toc_entry "Inside">></details>${gap}<<toc_entry "End">><<toc_build id up align 'Bottom'>>
:: StoryCaption
<<toc_build>>`);
    const address = story.page.url();
    const current = () => story.texts('#ui-bar [aria-current]');
    assert.deepEqual(await current(), ['Top']);
    await story.click('#ui-bar >> text=Inside');
    assert.ok((await story.box('details[open] tw-toc-entry')).top < 30);
    assert.deepEqual([await story.text(':focus'), await current()], ['Inside', ['Inside']]);
    await story.focus('#ui-bar tw-toc li:last-child a');
    await story.press('Enter');
    assert.deepEqual(await current(), ['End']);
    await story.click('#up >> text=Inside');
    assert.ok((await story.box('details tw-toc-entry')).bottom > 760);
    await story.evaluate(() => scrollTo(0, 1700));
    await story.settle();
    assert.deepEqual(
      [await current(), story.page.url(), await story.get('State.turns')],
      [['Inside'], address, 1],
    );
  });

  test('works in a dialog and in an iframe', async (play) => {
    const story = await play(`<<toc_build>>${gap}<<toc_entry "Far">>${gap}`);
    await story.openDialog(`<<toc_build>>\n! First\n${gap}\n! Last`);
    assert.deepEqual(await outline(story, '#ui-dialog tw-toc'), ['First', 'Last']);
    await story.click('#ui-dialog tw-toc >> text=Last');
    assert.ok((await story.box('#ui-dialog h1:focus')).bottom <= 800);

    const outer = await play(undefined, {
      html: `<iframe src="${story.page.url()}" width="1000" height="600"></iframe>`,
      waitForSugarCube: false,
    });
    const frame = outer.page.frames()[1];
    await frame.waitForSelector('html:not([data-init]) tw-toc a', { visible: true });
    await frame.click('tw-toc a');
    assert.deepEqual(await frame.evaluate(() => [scrollY > 1000, location.hash]), [true, '']);
  });

  test('<<toc>> lists passages by tag or title', async (play) => {
    const story = await play(
      `<<toc id natural>><<toc order STORY id story>><<toc 'extra' id tagged>><<toc \`['Part 2', 'A|B']\` id given>><<toc only visited id seen>><<toc 'nothing'>><<toc order up>><<toc_entry>>
:: Part 10 [toc]
Ten
:: Part 2 [toc]
Two
:: A|B [extra]
Odd`,
      { script: 'Config.addVisitedLinkClass = true;' },
    );
    const lists = async () =>
      Promise.all(
        ['natural', 'story', 'tagged', 'given', 'seen'].map((id) =>
          story.texts(`ul.macro-toc#${id} > li > a.link-internal[data-passage]`),
        ),
      );
    assert.deepEqual(await lists(), [
      ['Part 2', 'Part 10'],
      ['Part 10', 'Part 2'],
      ['A|B'],
      ['Part 2', 'A|B'],
      [],
    ]);
    assert.match(
      (await story.errors()).join(),
      /no passage has the tag "nothing".*order must be "name" or "story", not "up".*entry's text/,
    );
    await story.click('#natural >> text=Part 10');
    await story.go('Start');
    assert.deepEqual(
      [(await lists())[4], await story.texts('#natural .link-visited')],
      [['Part 10'], ['Part 10']],
    );
  });

  test('on a phone it follows timed entries and taps, and marks only a line that can be seen', async (play) => {
    const story = await play(
      `<article><<toc_build>></article><<toc_entry Top>><details><summary>More</summary><<toc_entry Hidden>></details>${gap}<<timed 40ms>><<toc_entry Late>><</timed>>
<<toc 'ch' class \`['a', 'b']\` \`{ order: 'story' }\`>>
:: One [ch]
one`,
      { touch: true, width: 320, height: 640 },
    );
    await story.waitFor(
      () =>
        document.querySelectorAll('nav a').length >= 3 && document.querySelector('tw-toc li:nth-child(3)'),
    );
    const currentAt = (y) =>
      story
        .evaluate((top) => scrollTo(0, top), y)
        .then(() => story.settle())
        .then(() => story.text('[aria-current]'));
    assert.deepEqual(
      [await currentAt(500), await currentAt(9000), await story.text('.macro-toc.a.b')],
      ['Top', 'Late', 'One'],
    );
    await story.tap('tw-toc >> text=Late');
    assert.equal(await story.text(':focus'), 'Late');
  });
});
