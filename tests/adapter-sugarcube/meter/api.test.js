import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';
import { fills, hearing, runningLeg } from './helpers.js';

const takeHeard = (story) => story.get('setup.heard.splice(0)');

eachSugarCube('the Meter API', (test, format) => {
  test('makes, finds and changes meters', async (play) => {
    const story = await play('<div id="spot"></div>');
    const results = await story.evaluate(() => {
      const { Meter } = window;
      const meter = Meter.add('hp');
      const loose = Meter({ align: ' RIGHT ', easing: 'bounce', mine: 1, animate: 0 }, '7');
      const before = [
        meter.$element[0] === meter.unwrap(),
        meter.$label.length,
        meter.$bars.top.parent()[0] === meter.$bars.bottom[0],
      ];
      meter.$element.addClass('early');
      return {
        before,
        globals: [SugarCube.setup.Meter === Meter, TwineKit.Meter === Meter],
        registry: [
          Meter.get('hp') === meter,
          Meter.get('constructor'),
          Meter.has('hp'),
          Meter.is(loose),
          Meter.is({}),
          loose instanceof Meter,
          Meter.add('hp') === undefined,
        ],
        loose: [
          loose.value,
          loose.settings.align,
          loose.settings.easing,
          loose.settings.mine,
          loose.val(-1),
          loose.val('abc'),
          loose.val('0.5'),
          loose.val(),
        ],
        chains: [
          meter.place('#spot', { classes: ['a', 'b'], attr: { title: 'T' } }),
          meter.animate(),
          meter.place('#nowhere'),
          meter.on(),
          meter.off(),
        ].every((result) => result === meter),
        options: meter.options({ width: '300px', back: 'black', animate: 0 }) === meter.settings,
        clone: [meter.clone().settings !== meter.settings, meter.clone().value, Object.keys(meter)],
      };
    });
    assert.deepEqual(results, {
      before: [true, 1, true],
      globals: [true, true],
      registry: [true, null, true, true, false, true, true],
      loose: [1, 'right', 'swing', 1, 0, 0, 0.5, 0.5],
      chains: true,
      options: true,
      clone: [true, 1, ['settings', 'value']],
    });
    assert.match(story.warnings().join(), /already a meter named "hp".*matches #nowhere/);
    assert.equal(await story.style('#spot > span.a.b[title=T] > .early', 'width'), '300px');
    await story.run("<<set Meter.get('hp').value to 0.5>>");
    assert.deepEqual(await fills(story), [1]);
    await story.run("<<run Meter.get('hp').animate(); Meter.del('hp')>>");
    assert.deepEqual([await fills(story), await story.get("Meter.has('hp')")], [[0.5], false]);
  });

  test('leaves a global of the same name alone', async (play) => {
    const story = await play('Hello', { before: "window.Meter = 'mine';" });
    assert.deepEqual(await story.get('[window.Meter, typeof setup.Meter, typeof TwineKit.Meter]'), [
      'mine',
      'function',
      'function',
    ]);
  });

  test('events fire once a change; a later value takes over, and one run plays in order', async (play) => {
    const story = await play(
      `<<showmeter now>><<showmeter now>><<showmeter slow>>
:: StoryInit
<<newmeter now>><<animation false>><</newmeter>><<newmeter slow>><<animation 30s linear>><</newmeter>>`,
      { script: hearing },
    );
    await story.run("<<updatemeter now 1>><<run setup.heard.push('after')>>");
    assert.deepEqual(await takeHeard(story), ['start now', 'complete now', 'after']);
    await story.run('<<updatemeter slow 0>>');
    await story.wait(100);
    await story.run('<<updatemeter slow 0.5>>');
    const [from, to] = await runningLeg(story, '#meter-slow');
    assert.ok(from < 1 && from > 0.7 && to === 0.5, `took over from ${from}`);
    await story.run(
      "<<run Meter.get('slow').options({ animate: 30 })>><<updatemeter slow 1>><<updatemeter slow 0>>",
    );
    await story.waitFor(() => SugarCube.setup.heard.length === 6);
    assert.deepEqual(
      (await takeHeard(story)).map((entry) => entry.split(' ')[0]),
      ['start', 'start', 'start', 'complete', 'start', 'complete'],
    );
  });

  test('on, one, off and click', async (play) => {
    const story = await play(
      `<<showmeter hp>>
:: StoryInit
<<newmeter hp>><<animation false>><</newmeter>>`,
      { script: 'setup.heard = [];' },
    );
    await story.evaluate(() => {
      const meter = window.Meter.get('hp');
      const hear = (word) => () => void SugarCube.setup.heard.push(word);
      meter.$element.on(':meter-animation-start', hear('direct'));
      meter
        .on(':meter-animation-start.mine :meter-animation-complete', hear('on'))
        .one(':meter-animation-start', hear('one'))
        .on(7, hear('bad'));
      meter.click(hear('click')).ariaClick({ label: 'Heal' }, hear('aria'));
      meter.animate().animate().off(':meter-animation-start').animate().off().animate();
    });
    assert.deepEqual((await takeHeard(story)).join(' '), 'direct on one on direct on on direct on direct');
    await story.click('tw-meter');
    await story.press('Enter');
    assert.deepEqual(await takeHeard(story), ['click', 'aria', 'click', 'aria']);
  });

  test('on leaving, early handlers stay, later ones go, and a countdown reports no end', async (play) => {
    const listen = (word) =>
      `<<run Meter.get('fuse').on(':meter-animation-complete', () => setup.heard.push('${word}'))>>`;
    const story = await play(
      `Safe
:: Bomb
<<showmeter fuse>>${listen('late')}
:: StoryInit
<<newmeter fuse>><<animation 150ms>><</newmeter>>${listen('early')}`,
      { script: hearing },
    );
    await story.go('Bomb');
    await story.run("<<updatemeter fuse 0>><<run Engine.play('Start')>>");
    await story.wait(300);
    assert.deepEqual(await takeHeard(story), ['start fuse']);
    await story.go('Bomb');
    await story.run('<<updatemeter fuse 1>>');
    await story.waitFor(() => SugarCube.setup.heard.includes('complete fuse'));
    assert.deepEqual(await takeHeard(story), ['start fuse', 'early', 'late', 'complete fuse']);
  });

  test('a meter in a story variable survives turns, reloads and saves, old ones too', async (play) => {
    const story = await play(`Hello
:: StoryInit
<<set $bar to new Meter({ label: 'It said "hi"', animate: 0 }, 0.5)>>`);
    await story.run('<<run $bar.val(0.75)>>');
    await story.go('Start');
    const save = await story.save();
    const read = () => story.get('[Meter.is($bar), $bar.val(), $bar.settings.label]');
    await story.reload();
    assert.deepEqual(await read(), [true, 0.75, 'It said "hi"']);
    await story.back();
    assert.equal(await story.get('$bar.val()'), 0.5);
    await story.load(save);
    assert.deepEqual(await read(), [true, 0.75, 'It said "hi"']);

    const [marker, [code]] = await story.get('$bar.toJSON()');
    assert.equal(marker, format.version < '2.37' ? '(revive:eval)' : '(revive:)');
    assert.match(code, /^new setup\.Meter\(\{.*\}, ?0\.75\)$/);
    const junk = { 0: [2, { jQuery351: { events: {} } }] };
    const patched = await story.evaluate(
      (change) => {
        const { State } = SugarCube;
        const [, { variables }] = State.deltaDecode([
          { variables: { bar: State.variables.bar } },
          { variables: { bar: change } },
        ]);
        return [variables.bar.val(), variables.bar.$element[0].localName];
      },
      { value: [2, 0.25], $element: junk, $label: junk, $bars: { top: junk, bottom: junk } },
    );
    assert.deepEqual(patched, [0.25, 'tw-meter']);
  });

  test('an update off the page ends, but a countdown in a closed dialog does not', async (play) => {
    const story = await play(
      `<<showmeter hp>><<showmeter hp>>
:: Away
<<updatemeter hp 0>>
:: StoryInit
<<newmeter hp>><<animation 100ms>><</newmeter>><<run Meter.get('hp').on(':meter-animation-complete', () => setup.heard.push('end'))>>`,
      { script: 'setup.heard = [];' },
    );
    assert.equal(
      await story.get("Meter.get('hp').$label.parent()[0] === document.querySelectorAll('tw-meter')[1]"),
      true,
    );
    await story.go('Away');
    await story.waitFor(() => SugarCube.setup.heard.length);
    await story.openDialog('<<showmeter hp>>');
    await story.run('<<updatemeter hp 1>><<run Dialog.close()>>');
    await story.wait(250);
    assert.deepEqual(await takeHeard(story), ['end']);
  });
});
