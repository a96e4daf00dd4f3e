import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';
import { bound, log, logging, takeLog } from '../drag-drop/helpers.js';

const start = "<<set $bag to ['key', 'oil', 'rag'], $lit to false>>";

eachSugarCube('drops on areas', (test) => {
  test('an area takes drops by its true shape, by every input, without being clicked', async (play) => {
    const story = await play(
      `${start}<<image-map "${picture()}" id map>>
<<area "0,0,200,0,0,200" id wedge alt Wedge>>${log("'click'")}<<onDrop>>${log("_drag.data + ' on ' + _this.area.attr('id')")}<</area>>
<<area "300,100,60" id fire alt Fire>><<accept _drag.data isnot "key">>It will not burn.<<onDrop remove>>${log('$bag.join()')}<</area>>
<<area "380,0,400,20">><</area>><<onClick>>${log("'map'")}<</image-map>>${bound('bag')}`,
      { script: logging, touch: true },
    );
    await story.waitFor(() => document.querySelector('[data-state=ready]'));
    const at = (x, y) => story.point('#map img', x / 400, y / 200);
    await story.drag('text=key', await at(150, 150));
    await story.grab('text=key');
    assert.equal(await story.count('polygon.dropPossible'), 1);
    await story.hover(await at(30, 30));
    await story.release();
    await story.tap('text=oil');
    assert.equal(await story.count('polygon.dropPossible'), 2);
    await story.tap(await at(30, 30));
    await story.holdAndDrag('text=key', await at(300, 100));
    assert.equal(await story.text('.tw-reason'), 'It will not burn.');
    await story.focus('text=rag');
    await story.press('Space', 'Tab', 'Tab');
    assert.equal(await story.announcement(), 'Fire.');
    await story.press('Enter');
    assert.deepEqual(await takeLog(story), [
      'key on wedge',
      'oil on wedge',
      ':badcondition fire',
      'removal bag',
      'key,oil',
    ]);
    assert.equal(await story.count('.dropPossible'), 0);
  });

  test('areas come and go with `when`, in their written order, and hints can be turned off', async (play) => {
    const story = await play(
      `${start}<<image-map "${picture()}" id map hints false>><<for _n range [0, 1]>>
<<area "0,0,400,200" when "_n or $lit">>${log('_n')}<<overlay>>over _n<<onDrop>><</area>><</for>>
<<area "1,1,2,2" when $lit>><</area>><<area "1,1,2,2">><<onDrop swap>><</area>><</image-map>>
<tw-image-map id="raw" src="${picture()}"><tw-area coords="0,0,400,200" when="not $lit" mode="remove" label="Pit"></tw-area></tw-image-map>${bound('bag')}`,
      { script: logging },
    );
    assert.match(
      (await story.errors()).join(),
      /when needs its condition in quotes.*must be "none" or "remove", not "swap"/,
    );
    await story.waitFor(() => document.querySelectorAll('[data-state=ready]').length === 2);
    await story.click('#map img');
    await story.click('text=key');
    assert.deepEqual(
      [await story.count('#map .dropPossible'), await story.count('#raw polygon.dropPossible')],
      [0, 1],
    );
    await story.click('#raw');
    await story.run('<<set $lit to true>>');
    await story.click('#map img');
    await story.drag('text=oil', '#raw');
    assert.deepEqual(
      [await takeLog(story), await story.get('$bag')],
      [
        [1, 'removal bag', 0],
        ['oil', 'rag'],
      ],
    );
    assert.deepEqual(await story.texts('.area-overlay:not(.area-absent)'), ['over 0', 'over 1']);
  });
});
