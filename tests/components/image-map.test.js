import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import '../../components/image-map/index.ts';
import { MapArea } from '../../components/image-map/map-area.ts';
import { parseShape } from '../../models/shape.ts';
import { picture } from '../support/pictures.js';
import { click, pointIn, press, record, warningsFrom } from './helpers.js';

async function town(areas, attributes = '') {
  const map = await fixture(
    `<tw-image-map src="${picture()}" alt="A town" width="200" ${attributes}><br>${areas}</tw-image-map>`,
  );
  await waitUntil(() => map.dataset.state);
  await nextFrame();
  return map;
}

const clickAt = (map, x, y) => click(pointIn(map.firstChild, x / 400, y / 200));

describe('<tw-image-map>', () => {
  it('activates the first area whose outline holds the point, then bubbles a click', async () => {
    const map = await town(`<tw-area id="circle" coords="100,100,80" label="Well"></tw-area>
      <p><tw-area id="poly" coords="100,0 300,0 100,200" label="Field"></tw-area></p><tw-area id="point" coords="350,100" label="Flag"></tw-area>
      <tw-area coords="300,150,400,200" label="Wall" disabled></tw-area>`);
    const events = record(map, 'tw-activate', 'click');
    for (const [x, y] of [
      [130, 100],
      [200, 40],
      [270, 150],
      [368, 100],
      [350, 180],
    ])
      await clickAt(map, x, y);
    expect(
      events
        .filter(({ target }) => target.localName === 'tw-area')
        .map(({ type, target }) => `${type} ${target.id}`),
    ).to.eql(['circle', 'poly', 'point'].flatMap((id) => [`tw-activate ${id}`, `click ${id}`]));
    expect(map.offsetHeight).to.equal(100);
    await expect(map).to.be.accessible();
  });

  it('takes keys on custom and native areas, and outlines the one in focus', async () => {
    const map = await town('<tw-area coords="0,0,50,50" label="Gate"></tw-area>');
    const native = document.createElement('area');
    map.addArea(new MapArea(native, parseShape('100,100,200,200')));
    await nextFrame();
    const events = record(map, 'tw-activate');
    await clickAt(map, 150, 150);
    await press('Enter', 'Tab', 'Space');
    expect(events.map(({ target }) => target.localName)).to.eql(['area', 'area', 'tw-area']);
    expect(map.querySelector('.focused').getAttribute('points')).to.equal('0,0,50,0,50,50,0,50');
  });

  it('follows areas that change or go, and outlines all with show-areas', async () => {
    const map = await town(
      '<tw-area coords="0,0,50,50"></tw-area><tw-area coords="9,9"></tw-area>',
      'show-areas',
    );
    const [first, second] = map.querySelectorAll('tw-area');
    first.setAttribute('coords', '0,0,200,100');
    second.remove();
    await nextFrame();
    expect([first.offsetWidth, map.querySelectorAll('polygon, .point-marker').length]).to.eql([100, 1]);
    expect(getComputedStyle(map.querySelector('polygon')).stroke).not.to.equal('none');
  });

  it('warns of bad coordinates', async () => {
    expect((await warningsFrom(() => town('<tw-area coords="1,x"></tw-area>'))).join()).to.match(
      /<tw-area coords="1,x">.*not "x"/,
    );
  });

  // Each row: the map's attributes, the picture's style, and where the picture is painted in the map.
  for (const [attributes, style, [left, top, width, height]] of [
    ['', 'border: 12px solid', [12, 12, 400, 200]],
    ['width="200"', 'box-sizing: border-box; padding: 20px 0 0 30px', [30, 20, 200, 100]],
    ['height="100"', 'border: 10px solid; padding: 5px', [15, 15, 200, 100]],
    ['width="300" height="300"', 'border: 10px solid; object-fit: contain', [10, 85, 300, 150]],
    ['width="200" height="200"', 'object-fit: cover', [-100, 0, 400, 200]],
    [
      'width="500" height="300"',
      'object-fit: scale-down; object-position: right 20px top 0',
      [80, 0, 400, 200],
    ],
  ])
    it(`lays areas on what is painted, with ${attributes} ${style}`, async () => {
      const map = (
        await fixture(`<div><style>img { ${style} }</style><tw-image-map src="${picture()}" ${attributes}>
          <tw-area coords="200,100,240,140"></tw-area></tw-image-map></div>`)
      ).lastChild;
      const native = document.createElement('area');
      map.addArea(new MapArea(native, parseShape('160,60,20')));
      await waitUntil(() => map.dataset.state);
      await nextFrame();
      const origin = map.getBoundingClientRect();
      const box = map.querySelector('tw-area').getBoundingClientRect();
      expect([box.left - origin.left, box.top - origin.top, box.width, box.height].map(Math.round)).to.eql([
        left + width / 2,
        top + height / 2,
        width / 10,
        height / 5,
      ]);
      const events = record(map, 'tw-activate');
      const hits = [];
      for (const [x, y] of [
        [144, 60],
        [176, 60],
        [160, 44],
        [160, 76],
        [135, 60],
        [160, 85],
      ]) {
        await click(
          pointIn(map, (left + (x * width) / 400) / origin.width, (top + (y * height) / 200) / origin.height),
        );
        hits.push(events.splice(0).length);
      }
      expect(hits).to.eql([1, 1, 1, 1, 0, 0]);
    });

  it('reads coordinates against picture-size, and warns of a bad one', async () => {
    const map = await town('<tw-area coords="0,0,400,100"></tw-area>', 'picture-size="800 400"');
    const area = map.querySelector('tw-area');
    expect([area.offsetWidth, area.offsetHeight]).to.eql([100, 25]);
    const warnings = await warningsFrom(() => (map.setAttribute('picture-size', '800'), map.updateComplete));
    expect(warnings.join()).to.match(/picture-size must be a width and a height.*not "800"/);
    expect(area.offsetWidth).to.equal(200);
  });
});
