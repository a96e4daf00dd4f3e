import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { assertErrors } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';
import { area, boxOnPicture, logging, mapsReady, spot, takeLog, town } from './helpers.js';

eachSugarCube('image map areas', (test) => {
  test('the count of coordinates sets the shape; only the inside is hit, and the first written wins', async (play) => {
    const story = await play(
      `<<image-map '${town}' id town class night alt 'A town'>>
  ${area("'20, 20'", 'point', '<<hover>>ignored')}
  ${area('`[100, 50, 40]` shape rect', 'circle', '<<overlay>>')}
  <<if true>>${area("'200,90,100,10'", 'rect', '<<overlay>><<overlay class second>>')}<</if>>
  ${area('250,10, 350,10, 350,110, 300,40, 250,110', 'poly', '<<overlay>>text')}
  <b id="extra">Other output</b>
<<onClick>>printed?<<run setup.log('map')>>
<</image-map>>`,
      { script: logging },
    );
    await mapsReady(story);
    const hits = [];
    for (const [x, y] of [
      [22, 22],
      [65, 15],
      [120, 50],
      [180, 50],
      [300, 20],
      [300, 90],
      [390, 190],
    ]) {
      await story.click(await spot(story, x, y));
      hits.push((await takeLog(story)).join());
    }
    assert.deepEqual(hits, ['point,map', '', 'circle,map', 'rect,map', 'poly,map', '', '']);
    assert.equal(
      await story.count(
        '#town.image-map-wrapper.night > img[usemap="#image-map0"][alt="A town"]:first-child',
      ),
      1,
    );
    assert.equal(
      await story.count('#town > map[name=image-map0] > area[role=button][tabindex="0"][shape][coords]'),
      4,
    );
    assert.equal(await story.count('.area-hover, .second'), 0);
    assert.deepEqual(await boxOnPicture(story, '#town > .area-overlay.rect'), [100, 10, 100, 80]);
    assert.deepEqual(await boxOnPicture(story, '#town > .point-marker'), [15, 15, 10, 10]);
    assert.equal(await story.style('.area-overlay.circle', 'border-radius'), '50%');
    assert.match(
      await story.style('.area-overlay.poly', 'clip-path'),
      /^polygon\(0% 0%, 100% 0%, 100% 100%, 50% 30%, 0% 100%\)/,
    );
    assert.ok((await story.box('#town #extra')).top >= (await story.box('#town img')).bottom);
    await story.checkAccessibility();
  });

  test('activation runs in order, by click, tap and key, with its own _this and captured variables', async (play) => {
    const story = await play(
      `<<set $n to 0>><<set _where to 'map'>><<capture _where>><<image-map '${town}'>>
<<for _i range [0, 1]>><<capture _i>>
  <<area \`[_i * 200, 0, _i * 200 + 200, 200]\` \`{ id: 'a' + _i }\` data-passage Nowhere>>
    <<set $n++>><<run setup.log('code ' + _i + ' ' + _this.area.attr('id') + ' ' + _this.hover.hasClass('clicked'))>>
  <<hover>><<overlay live true>><<if $n>><<run setup.log('overlay ' + _i + ' ' + _this.hover.hasClass('clicked'))>><</if>>
  <</area>>
<</capture>><</for>>
<<onClick>><<run setup.log(_where + ' ' + _this.area.attr('id'))>>
<</image-map>><</capture>><<set _where to 'gone'>>`,
      {
        script: `${logging} $(document).on('click', (event) => setup.log('click ' + event.target.id));`,
        touch: true,
      },
    );
    await mapsReady(story);
    const sequence = (i) => [`code ${i} a${i} false`, `overlay ${i} true`, `map a${i}`, `click a${i}`];
    const ways = [
      [0, async () => story.click(await spot(story, 50, 50))],
      [1, () => story.press('Tab', 'Enter')],
      [0, () => story.press('Shift+Tab', 'Space')],
      [1, async () => story.tap(await spot(story, 350, 50))],
    ];
    for (const [i, choose] of ways) {
      await choose();
      assert.deepEqual(await takeLog(story), sequence(i));
      await story.waitFor(() => !document.querySelector('.clicked'));
    }
    assert.deepEqual(
      [await story.style('.area-hover ~ .area-hover', 'display'), await story.get('passage()')],
      ['block', 'Start'],
    );
  });

  test('hovers, overlays, markers and disabled areas', async (play) => {
    const story = await play(
      `<<set $n to 0>><<image-map '${town}'>>
<<area '0,0,100,100' alt Door>><<set $n++>><<run _this.overlay.text('Open')>><<hover id still>>$n<<overlay id sign>>Shut<</area>>
<<for _i range [7]>><<capture _i>><<area '100,0,200,100' disabled false>><<run setup.log(typeof _this.overlay)>><<hover id live live true>>$n _i<</area>><</capture>><</for>>
<<area '200,0,300,100' id off disabled true>><<run setup.log('off')>><<hover id grey>><img src="${town}" alt=""><</area>>
${area("'350,50'", 'point')}
<<onClick>><<run setup.log('map')>><</image-map>>`,
      { script: logging },
    );
    await mapsReady(story);
    assert.deepEqual(
      [await story.text('#live'), await story.style('#live', 'display'), await story.count('[live]')],
      ['0 7', 'none', 0],
    );
    await story.click(await spot(story, 50, 50));
    assert.deepEqual(
      [
        await story.texts('#still, #sign'),
        await story.style('#still', 'z-index'),
        await story.style('#sign', 'z-index'),
      ],
      [['0', 'Open'], '15', '10'],
    );
    await story.click(await spot(story, 150, 50));
    assert.deepEqual(
      [await story.text('#live'), await story.style('#still', 'display'), await takeLog(story)],
      ['1 7', 'none', ['map', 'undefined', 'map']],
    );
    await story.click(await spot(story, 250, 50));
    assert.deepEqual(
      [
        await takeLog(story),
        await story.style('#grey.disabled', 'display'),
        await story.style('area[disabled]', 'cursor'),
      ],
      [[], 'block', 'not-allowed'],
    );
    assert.equal((await story.box('#grey img')).width, 100);
    await story.press('Tab');
    assert.deepEqual(
      [await story.count('.point-marker.hover'), await story.style('.area-outlines .focused', 'stroke')],
      [1, 'rgb(255, 255, 255)'],
    );
    const { nodes } = await (await story.page.createCDPSession()).send('Accessibility.getFullAXTree');
    assert.ok(
      nodes.some(({ role, name }) => role?.value === 'button' && name?.value === 'Door'),
      'screen readers are given a named button',
    );
  });

  test('layers lie over the picture, and line breaks add no height', async (play) => {
    const story = await play(
      `<<image-map Town>>

${area("'0,0,400,200'", 'all', '<<overlay>>')}

<<layers>>text <<if true>><span><img id="one" class="mine" src="${picture(10, 10, 'red')}"></span><</if>><<if false>>[img[Town]]<</if>>
[img[Town]]
<</image-map>><<image-map [img[Town]] id second>><</image-map>>
:: Town [Twine.image]
${town}`,
      { script: logging },
    );
    await mapsReady(story);
    assert.deepEqual(
      [(await story.box('tw-image-map')).height, (await story.box('#second')).width],
      [200, 400],
    );
    assert.deepEqual(
      [await story.count('tw-image-map > img.image-map-layer'), await story.text('tw-image-map')],
      [2, 'Area 1'],
    );
    assert.deepEqual(await boxOnPicture(story, '#one.mine'), [0, 0, 400, 200]);
    await story.click(await spot(story, 200, 100));
    assert.deepEqual(await takeLog(story), ['all']);
  });

  test('live is a setting too', async (play) => {
    const script =
      'TwineKit.configure({ imageMap: { liveHover: true, liveOverlay: true, hoverClickDuration: 60000 } });';
    const story = await play(
      `<<set $n to 0>><<image-map '${town}'>><<area '0,0,99,99'>><<set $n++>><<hover>>$n<<overlay>>$n<</area>><</image-map>><<set $n to 5>>`,
      { script },
    );
    await mapsReady(story);
    await story.click(await spot(story, 50, 50));
    await story.wait(150);
    assert.deepEqual(await story.texts('.area-hover.clicked, .area-overlay'), ['5', '6']);
  });

  test('a bad area shows an error, and the others work', async (play) => {
    const mistakes = [
      ["'1'", /number of coordinates is wrong: 1/],
      ["'1,2,3,4,5'", /number of coordinates is wrong: 5/],
      ["'1,two,3'", /must be numbers, not "two"/],
      ["'1,2,-3'", /radius cannot be negative/],
      ['', /coordinates are missing/],
      ['`Array(20002).fill(1)`', /at most 10,000 corners/],
      ["'1,2' alt", /"alt" has no value/],
      ["'1,2' true 'x'", /name must be a string, not true/],
    ];
    const story = await play(
      `<<image-map 5>><</image-map>><<area '1,2'>><</area>>
<<image-map '${town}'>>${mistakes.map(([args]) => `<<area ${args}>><</area>>`).join('')}${area("'0,0,99,99'", 'good')}<</image-map>>`,
      { script: logging },
    );
    await assertErrors(story, [
      ['<<image-map 5>>', /address must be a string, not 5/],
      ['<<area>>', /belongs inside <<image-map>>/],
      ...mistakes,
    ]);
    await mapsReady(story);
    await story.click(await spot(story, 50, 50));
    assert.deepEqual(await takeLog(story), ['good']);
  });

  test('areas belong to the nearest map, and names and hovers keep up with their code', async (play) => {
    const story = await play(`<<set $n to 0>><<image-map '${town}' id outer>>One
two<<image-map '${town}' id inner>><<door>><</image-map>><</image-map>>
:: Widgets [widget]
<<widget door>><<area '0,0,99,99'>><<set $n++>><<run _this.overlay.text('Open')>><<hover live true style 'display: flex'>>$n<<overlay>>Locked<</area>><</widget>>`);
    await mapsReady(story);
    assert.deepEqual(
      [await story.count('#outer > map > area'), await story.style('.area-hover', 'display')],
      [0, 'none'],
    );
    await story.click(await spot(story, 50, 50, '#inner'));
    await story.hover({ x: 0, y: 0 });
    await story.hover(await spot(story, 50, 50, '#inner'));
    const hover = [
      await story.text('.area-hover'),
      await story.style('.area-hover', 'display'),
      await story.style('.area-hover', 'background-color'),
    ];
    assert.deepEqual(
      [hover, await story.attribute('area', 'aria-label')],
      [['1', 'flex', 'rgba(255, 0, 0, 0.2)'], 'Open'],
    );
    assert.match(await story.text('#outer'), /^One two/);
  });

  test('controls in an overlay take the pointer, and the rest lets it through', async (play) => {
    const overlay = `<<overlay>><span id="words">Shelf</span> <<link "Look">><<run setup.log('link')>><</link>> <<checkbox "$on" false true>>
      <<drop id shelf>><<fromSource "$shelf">><</drop>>`;
    const story = await play(
      `<<set $bag to ["cup"], $shelf to []>><<image-map '${town}'>>${area("'0,0,400,200'", 'room', overlay)}<</image-map>><<drop id bag>><<fromSource "$bag">><</drop>>`,
      { script: logging, touch: true },
    );
    await mapsReady(story);
    for (const target of ['#words', 'text=Look', '.area-overlay input']) await story.click(target);
    await story.drag('#bag tw-drag', '#shelf');
    assert.deepEqual(await story.get('[$shelf, $on]'), [['cup'], true]);
    await story.holdAndDrag('#shelf tw-drag', '#bag');
    assert.deepEqual([await story.get('$bag'), await takeLog(story)], [['cup'], ['room', 'link']]);
  });
});
