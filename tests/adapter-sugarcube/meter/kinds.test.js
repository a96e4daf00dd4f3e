import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';
import { animationsEnded, fills } from './helpers.js';

const meters = `<<set $fame to -20, $life to 7, $top to 10, $justice to 60, $load to 2>>\\
<<meter "$fame" 50 min -50 label "''Fame'' {value} of {max}" id fame>>
<<meter "$life" "$top" label "Life" show-value true id shown>>
<<meter "$life" 10 segments 5 label "Luck" id pips>>
<<meter "$life" 10 segments 5 symbol "♥" full "#f00" empty "#f00" back "#888" id hearts>>
<<meter "$justice" 100 label "Justice" opposed "Mercy" id opposed>>
<<meter "$load" 10 label "Load" reverse true id load>>
<tw-meter bind="$load" max="10" segments="10" reverse id="stress" label="Stress {value}"></tw-meter>
<<button "Change">><<set $fame to -80, $top to 14, $justice to 33.5, $load to 12>><</button>>`;

const attributes = (story, name) =>
  story.page.$$eval('tw-meter', (all, key) => all.map((meter) => meter.getAttribute(key)), name);

/** What is painted at these fractions of the way across an element: the page, a grey, or a colour. */
async function paintAcross(story, selector, fractions) {
  const shot = await (await story.find(selector)).screenshot({ encoding: 'base64' });
  return story.evaluate(
    async (data, places) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${data}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
        willReadFrequently: true,
      });
      context.drawImage(image, 0, 0);
      return places.map((place) => {
        const [red, green, blue] = context.getImageData(place * image.width, image.height / 2, 1, 1).data;
        if (Math.max(red, green, blue) - Math.min(red, green, blue) > 60) return 'fill';
        return red < 40 || red > 240 ? 'page' : 'back';
      });
    },
    shot,
    fractions,
  );
}

eachSugarCube('kinds of meter', (test) => {
  test('min, numbers, pips, opposed and reverse follow their variables', async (play) => {
    const story = await play(meters);
    const colour = async () => Number(await story.style('#load .meter-top', 'opacity'));
    assert.deepEqual(await story.texts('tw-meter'), [
      'Fame -20 of 50',
      'Life 7 / 10',
      'Luck',
      '',
      'Justice 60% Mercy 40%',
      'Load',
      'Stress 2',
    ]);
    assert.deepEqual(await fills(story, '#fame, #pips, #opposed, #load'), [0.3, 0.7, 0.6, 0.2]);
    assert.deepEqual([await colour(), await story.count('[data-over]')], [0.92, 0]);
    assert.deepEqual(await paintAcross(story, '#pips .meter-track', [0.1, 0.196, 0.67, 0.74, 0.9]), [
      'fill',
      'page',
      'fill',
      'back',
      'back',
    ]);
    assert.deepEqual(await paintAcross(story, '#hearts .meter-track', [0.1, 0.2, 0.68, 0.72, 0.9]), [
      'fill',
      'page',
      'fill',
      'back',
      'back',
    ]);

    await story.click('text=Change');
    await animationsEnded(story);
    assert.deepEqual(await story.texts('tw-meter'), [
      'Fame -80 of 50',
      'Life 7 / 14',
      'Luck',
      '',
      'Justice 34% Mercy 66%',
      'Load 12 / 10',
      'Stress 12',
    ]);
    assert.deepEqual(await attributes(story, 'aria-valuetext'), [
      '-80 / 50',
      '7 / 14',
      '7 / 10',
      '7 / 10',
      '34%, Mercy 66%',
      '12 / 10',
      '12 / 10',
    ]);
    assert.deepEqual((await attributes(story, 'aria-label')).slice(1, 6), [
      'Life',
      'Luck',
      'life',
      'Justice',
      'Load',
    ]);
    assert.deepEqual(
      await Promise.all(['min', 'now'].map((end) => story.attribute('#fame', `aria-value${end}`))),
      ['-50', '-50'],
    );
    assert.deepEqual([await fills(story, '#fame, [data-over]'), await colour()], [[0, 1, 1], 0]);
    await story.checkAccessibility('tw-meter');
    await story.screenshot('meters-dark');
    await story.evaluate(() => (document.body.style.cssText = 'background: #fff; color: #222'));
    await story.screenshot('meters-light');
  });

  test('right to left, with forced colours, on a phone', async (play) => {
    const story = await play(`<div dir="rtl">${meters}</div>`, {
      width: 320,
      media: { 'forced-colors': 'active' },
    });
    for (const id of ['#pips', '#hearts'])
      assert.deepEqual(await paintAcross(story, `${id} .meter-track`, [0.1, 0.28, 0.32, 0.9]), [
        'back',
        'back',
        'fill',
        'fill',
      ]);
    const [bar, rest] = [await story.box('#opposed'), await story.box('#opposed bdi:last-child')];
    assert.ok(Math.abs(rest.left - bar.left) < 1 && bar.left >= 0 && bar.right <= 320);
    assert.equal(await story.style('#opposed .meter-label', 'color'), await story.style('.passage', 'color'));
    await story.screenshot('meters-forced');
  });

  test('mistakes name the fix', async (play) => {
    const mistakes = [
      ['<<meter "$hp" 5 min "low">>', /min must be a number, not "low"/],
      ['<<meter "$hp" 5 min 5>>', /the maximum 5 must be a number above 5/],
      ['<<meter "$hp" min 5>>', /min must be below the maximum, which goes after the variable/],
      ['<<meter "$hp" 5 segments 2.5>>', /segments must be a whole number from 1 up, not 2.5/],
      ['<<meter "$hp" 5 opposed true>>', /opposed must be text in quotes, not true/],
    ];
    const story = await play(
      `<<set $hp to -10>>${markupOf(mistakes)}<<meter "$hp" 0 min "-40" segments " 4" show-value "false">>`,
    );
    await assertErrors(story, mistakes);
    assert.deepEqual([await fills(story), await story.text('tw-meter')], [[0.75], '']);
  });

  test('in the sidebar, a loop, a dialog and <<type>>; across a turn and Back', async (play) => {
    const meter = (id, path = '$hp') =>
      `<<meter "${path}" 10 segments 5 label "HP {value}" show-value true id ${id}>>`;
    const story =
      await play(`<<for _i range [0, 1]>>${meter('`"foe" + _i`', '$foes[_i]')}<</for>><<set $foes[1] to 9>>
:: StoryInit\n<<set $hp to 4, $foes to [1, 2]>>
:: StoryCaption\n${meter('side')}
:: Hurt\n<<set $hp to 3>><<if Macro.has("type")>><<type 1ms>>${meter('typed')}End<</type>><<else>>${meter('typed')}End<</if>>`);
    assert.deepEqual(await story.texts('tw-meter'), ['HP 4 4 / 10', 'HP 1 1 / 10', 'HP 9 9 / 10']);
    await story.go('Hurt');
    await story.waitFor(() => document.querySelector('.passage').textContent.includes('End'));
    await story.openDialog(meter('inside'));
    await animationsEnded(story);
    assert.deepEqual(
      await story.texts('tw-meter:has(> .meter-label + .meter-track > .meter-bottom)'),
      Array(3).fill('HP 3 3 / 10'),
    );
    assert.deepEqual(
      [await fills(story), await story.attribute('#typed', 'aria-label')],
      [[0.3, 0.3, 0.3], 'HP 3'],
    );
    await story.back();
    assert.equal(await story.text('#side'), 'HP 4 4 / 10');
  });
});
