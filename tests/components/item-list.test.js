import { expect, fixture, nextFrame } from '@open-wc/testing';
import { refresh } from '../../components/core/binding.ts';
import '../../components/item-list/index.ts';
import { click, connectStore, press, record } from './helpers.js';

describe('<tw-item-list>', () => {
  it('follows its variable, as text, and reports actions', async () => {
    const variables = connectStore({ bag: ['<b>cup</b>', 7] });
    const list = await fixture('<tw-item-list bind="bag" action="Sell" empty="Sold out"></tw-item-list>');
    const events = record(list.parentNode, 'tw-action');
    list.addEventListener('tw-action', ({ detail }) => variables.bag.splice(detail.index, 1));
    expect(list.textContent).to.equal('<b>cup</b> Sell7 Sell');
    await expect(list).to.be.accessible();
    await click(list.querySelectorAll('a')[1]);
    refresh();
    await nextFrame();
    await press('Enter');
    refresh();
    await nextFrame();
    expect(events.map(({ detail }) => detail)).to.eql([
      { value: 7, index: 1 },
      { value: '<b>cup</b>', index: 0 },
    ]);
    expect([list.textContent, document.activeElement]).to.eql(['Sold out', list]);
  });

  it('starts from its children, also when it is a copy', async () => {
    const list = await fixture('<tw-item-list><br><span>Rope</span><p>Map</p></tw-item-list>');
    const copy = list.parentNode.appendChild(list.cloneNode(true));
    await nextFrame();
    expect([list.values, copy.values]).to.eql([
      ['Rope', 'Map'],
      ['Rope', 'Map'],
    ]);
  });
});
