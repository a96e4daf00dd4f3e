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
});
