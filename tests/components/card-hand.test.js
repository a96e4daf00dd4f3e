import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../components/card-hand/index.ts';
import '../../components/drop/index.ts';
import { click, drag, pointIn, press, record, warningsFrom } from './helpers.js';

async function table(attributes = '') {
  const page = await fixture(`<div><tw-card-hand label="Hand" ${attributes}><br>
    <tw-card playable value="a">Ace</tw-card><tw-card playable disabled>Locked</tw-card><tw-card playable>Two <a href="#" onclick="return false">rules</a></tw-card><tw-card>Plain</tw-card>
  </tw-card-hand><tw-drop label="Pile"></tw-drop></div>`);
  await nextFrame();
  return [page, ...page.querySelectorAll('tw-card')];
}

describe('<tw-card-hand> and <tw-card>', () => {
  it('play only playable cards, and leave their links alone', async () => {
    const [page, ...cards] = await table();
    const events = record(page, 'tw-play');
    for (const target of [cards[0], cards[1], cards[2].querySelector('a'), cards[3]]) await click(target);
    cards[0].focus();
    await press('ArrowLeft', 'Enter', 'Home', 'Space');
    expect(events.map(({ detail }) => detail.value)).to.eql(['a', 'Two rules', 'a']);
    expect(cards[3].hasAttribute('tabindex')).to.equal(false);
    await expect(page).to.be.accessible();
  });

  it('let a card be dragged onto a container', async () => {
    const [page, ace] = await table();
    const events = record(page, 'tw-play', 'tw-drop');
    await drag(ace, pointIn(page.lastChild));
    expect([events.map(({ type }) => type), page.lastChild.values, ace.isConnected]).to.eql([
      ['tw-drop'],
      ['a'],
      false,
    ]);
  });

  it('lay out a row by default, or a column', async () => {
    let row;
    expect((await warningsFrom(async () => (row = await table('layout="heap"')))).join()).to.match(
      /<tw-card-hand>: layout .*"heap"/,
    );
    const column = await table('layout="Column"');
    expect([row[1].offsetTop === row[2].offsetTop, column[1].offsetLeft === column[2].offsetLeft]).to.eql([
      true,
      true,
    ]);
    expect(column[1].offsetWidth).to.equal(column[1].parentElement.offsetWidth);
  });
});
