import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';
import { animationsEnded, fills, runningLeg } from './helpers.js';

eachSugarCube('meter macros', (test) => {
  test('a named meter has the documented structure, look and name', async (play) => {
    const story =
      await play(`<<showmeter '$Ship Hull'>><<showmeter plain '0.1'>><div style="width: 400px"><<showmeter wide>></div>
:: StoryInit
<<set $hp to 7>>
<<newmeter ' $Ship Hull ' 0.25>>discarded<<label ' HP $hp ' navy LEFT>><<colors lime var(--low) #fff>><<colors pink>><</newmeter>>
<<newmeter plain>><</newmeter>>
<<newmeter wide 0.75>><<sizing 50% 2em>><<colors teal>><<animation 2s linear>><<label Wide>><</newmeter>>
:: Style [stylesheet]
:root { --low: rgb(1, 2, 3); }`);
    const hull = 'span.macro-showmeter#meter-ship-hull > .chapel-meter[data-val="0.25"][data-label="HP $hp"]';
    assert.deepEqual(await fills(story), [0.25, 1, 0.75]);
    assert.equal(await story.text(`${hull} > .meter-label`), 'HP 7');
    const look = [
      [hull, 'background-color', 'rgb(255, 255, 255)'],
      [hull, 'width', '180px'],
      [hull, 'height', '12px'],
      [hull, 'overflow', 'hidden'],
      [`${hull} > .meter-bottom`, 'background-color', 'rgb(1, 2, 3)'],
      [`${hull} > .meter-bottom > .meter-top`, 'background-color', 'rgb(0, 255, 0)'],
      [`${hull} .meter-top`, 'opacity', '0.125'],
      [`${hull} .meter-label`, 'font-size', '12px'],
      [`${hull} .meter-label`, 'font-weight', '700'],
      [`${hull} .meter-label`, 'text-align', 'left'],
      [`${hull} .meter-label`, 'color', 'rgb(0, 0, 128)'],
      ['#meter-plain .meter-top', 'background-color', 'rgb(46, 204, 64)'],
      ['#meter-wide tw-meter', 'width', '200px'],
      ['#meter-wide .meter-label', 'font-size', '16px'],
      ['#meter-wide .meter-top', 'opacity', '0.875'],
    ];
    for (const [selector, property, value] of look)
      assert.equal(await story.style(selector, property), value, `${selector} ${property}`);
    assert.deepEqual(await story.get("Meter.get('wide').settings"), {
      id: 'wide',
      full: 'transparent',
      empty: 'teal',
      back: '#DDDDDD',
      width: '50%',
      height: '2em',
      animate: 2000,
      easing: 'linear',
      label: 'Wide',
      text: '#111111',
      align: 'center',
    });
    assert.equal(
      await story.count(
        '[role=meter][aria-label="HP 7"][aria-valuenow="0.25"], [role=meter][aria-label=plain]',
      ),
      2,
    );
    await story.checkAccessibility();
  });

  test('a value lives outside story state, and animates from the last one on the compositor', async (play) => {
    const story = await play(`<<showmeter hp>>
:: Next
<<showmeter hp 0.2>>
:: StoryInit
<<set $n to 1>><<newmeter hp 0.6>><<animation 20s>><<label '$n'>><</newmeter>>`);
    await story.go('Next');
    assert.deepEqual(await runningLeg(story), [0.6, 0.2]);
    const animated = await story.evaluate(() =>
      document
        .getAnimations()
        .filter(({ effect }) => effect.target.closest('tw-meter'))
        .map(({ effect }) =>
          Object.keys(effect.getKeyframes()[0]).filter((key) => !/offset|easing|composite/i.test(key)),
        ),
    );
    assert.deepEqual(animated.flat(), ['transform', 'opacity']);
    await story.run(
      "<<set $n to 2>><<run Meter.get('hp').options({ animate: 0 })>><<set $n to 3>><<updatemeter hp 0.2>><<updatemeter hp $unset>>",
    );
    assert.deepEqual(
      [await story.text('.meter-label'), await story.attribute('tw-meter', 'data-val')],
      ['3', '0.2'],
    );
    await story.back();
    assert.deepEqual([await fills(story), await story.get('State.variables')], [[0.2], { n: 1 }]);
    await story.reload();
    assert.deepEqual(await fills(story), [0.6]);
  });

  test('every place has a bar, and all move', async (play) => {
    const story = await play(`<<showmeter hp>><<showmeter hp>>
:: StoryCaption
<<showmeter hp>>
:: StoryInit
<<newmeter hp>><<animation true>><</newmeter>>`);
    await story.go('Start');
    await story.run('<<updatemeter hp `0 / 0`>>');
    await animationsEnded(story);
    assert.deepEqual(
      [await fills(story), await story.get("Meter.get('hp').settings.animate")],
      [[0, 0, 0], 400],
    );
  });

  test('mistakes name the meter', async (play) => {
    const mistakes = [
      ['<<newmeter>><</newmeter>>', /name in quotes, not undefined/],
      ['<<newmeter 5>><</newmeter>>', /name in quotes, not 5/],
      ['<<newmeter hp>><</newmeter>>', /already a meter named "hp"/],
      ['<<showmeter hq>>', /no meter named "hq". Did you mean "hp"/],
      ['<<updatemeter hp>>', /needs a value for the meter "hp"/],
      ['<<newmeter a>><<colors>><</newmeter>>', /<<colors>> of the meter "a" needs arguments/],
      ["<<newmeter a>><<label ' '>><</newmeter>>", /<<label>> of the meter "a" needs some text/],
      ['<<newmeter a>><<label 3>><</newmeter>>', /needs some text in quotes, not 3/],
      ['<<newmeter a>><<animation 300>><</newmeter>>', /needs a time such as 300ms.*not 300/],
      ['<<newmeter a>><<animation slow>><</newmeter>>', /not "slow"/],
      ['<<meter $hp>>', /in quotes: "\$hp"/],
      ['<<meter "$hp" $unset>>', /maximum \$unset must be a number/],
    ];
    const story =
      await play(`<<newmeter late>><</newmeter>><<run TwineKit.configure({ meter: { allowAnywhere: true } })>>${markupOf(mistakes)}
:: StoryInit
<<newmeter hp>><</newmeter>>`);
    await assertErrors(story, [['<<newmeter late>>', /"late" must be made in StoryInit/], ...mistakes]);
    assert.equal(await story.get("Meter.has('a')"), false);
  });

  test('configure sets defaults and allows clobbering', async (play) => {
    const script =
      "TwineKit.configure({ meter: { defaults: { width: 90, animate: '0' }, allowClobbering: true, allowAnywhere: true } });";
    const story = await play(
      '<<newmeter a 0.1>><</newmeter>><<newmeter a 0.9>><</newmeter>><<showmeter a>><<meter "$none">>',
      { script },
    );
    assert.deepEqual(await fills(story), [0.9, 0]);
    assert.deepEqual(
      await story.page.$$eval('tw-meter', (meters) => meters.map((meter) => meter.offsetWidth)),
      [90, 90],
    );
  });

  test('<<meter>> follows its variables, Back and saves', async (play) => {
    const story =
      await play(`<<meter "$hero.hp" "$max" id hp label 'HP $hero.hp/$max' full 'red' animate 0>><<meter "$hero.hp" '20' animate false>>
<<link Hurt>><<set $hero.hp -= 5>><</link>>
:: StoryInit
<<set $hero to { hp: 10 }, $max to 10>>`);
    await story.go('Start');
    await story.click('text=Hurt');
    assert.deepEqual([await fills(story), await story.text('#hp')], [[0.5, 0.25], 'HP 5/10']);
    assert.equal(await story.count('#hp[aria-label="HP 5/10"][aria-valuenow="5"][aria-valuemax="10"]'), 1);
    assert.equal(await story.style('#hp .meter-top', 'background-color'), 'rgb(255, 0, 0)');
    await story.run('<<set $max to 50>>');
    await story.go('Start');
    const save = await story.save();
    await story.back();
    assert.deepEqual(await fills(story), [1, 0.5]);
    await story.load(save);
    assert.deepEqual(await fills(story), [0.1, 0.25]);
    await story.checkAccessibility();
  });

  test('<<meter>> in the sidebar animates from its last value, and otherwise does not replay', async (play) => {
    const story = await play(`Quiet
:: Trap
<<set $hp to 3>>
:: StoryCaption
<<meter "$hp" 10 animate 20s>>
:: StoryInit
<<set $hp to 8>>`);
    await story.go('Start');
    assert.deepEqual([await runningLeg(story), await fills(story)], [undefined, [0.8]]);
    await story.go('Trap');
    assert.deepEqual(await runningLeg(story), [0.8, 0.3]);
  });

  test('with reduced motion a short animation jumps, and a countdown runs', async (play) => {
    const story = await play(
      `<<showmeter short 0>><<showmeter long 0>><<run Meter.get('short').on(':meter-animation-complete', () => (setup.took = Date.now() - setup.began)); setup.began = Date.now()>>
:: StoryInit
<<newmeter short>><<animation 900ms>><</newmeter>><<newmeter long>><<animation 30s>><</newmeter>>`,
      { media: { 'prefers-reduced-motion': 'reduce' } },
    );
    assert.deepEqual(
      [await runningLeg(story, '#meter-short'), await runningLeg(story, '#meter-long')],
      [undefined, [1, 0]],
    );
    await story.waitFor(() => SugarCube.setup.took);
    assert.ok((await story.get('setup.took')) > 450, 'the end still waits for its time');
  });

  test('sidebar meters made by a loop each keep their own place and settings', async (play) => {
    const story = await play(`Quiet
:: StoryCaption
<<for _hero range $party>><<meter "_hero.hp" 10 animate 20s easing linear label HP width 100% height 12px>><</for>>
:: StoryInit
<<set $party to [{ hp: 10 }, { hp: 1 }]>>`);
    await story.go('Start');
    assert.deepEqual(
      [await runningLeg(story), await fills(story), (await story.box('tw-meter')).height],
      [undefined, [1, 0.1], 12],
    );
  });
});
