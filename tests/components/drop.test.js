import { expect, fixture, nextFrame } from '@open-wc/testing';
import { refresh } from '../../components/core/binding.ts';
import '../../components/drop/index.ts';
import { click, connectStore, drag, pointIn, press, record, warningsFrom } from './helpers.js';

async function twoContainers(to = '', from = '') {
  const page = await fixture(`<div>
    <tw-drop label="Table" ${from}><br><tw-drag value="r" type="dry">Rope</tw-drag><p><tw-drag>Lamp</tw-drag></p></tw-drop>
    <tw-drop label="Bag" ${to}></tw-drop>
  </div>`);
  return [page, ...page.children, ...page.querySelectorAll('tw-drag')];
}

describe('<tw-drop> and <tw-drag>', () => {
  it('move an item, with bubbling, composed events in order', async () => {
    const [page, from, to, rope] = await twoContainers();
    const events = record(page, 'tw-drag-start', 'tw-drop', 'tw-drag-end', 'tw-remove');
    await drag(rope, pointIn(to));
    expect([from.values, to.values]).to.eql([['Lamp'], ['r']]);
    expect(events.map(({ type, target, composed }) => [type, target, composed])).to.eql([
      ['tw-drag-start', rope, true],
      ['tw-drop', to, true],
      ['tw-drag-end', rope, true],
      ['tw-remove', from, true],
    ]);
    expect(events[1].detail).to.include({ item: rope, value: 'r', from, to, index: 0 });
  });

  it('give the reason for a refusal', async () => {
    const [page, , to, rope] = await twoContainers('type="wet"');
    const events = record(page, 'tw-refuse');
    const reasons = [];
    for (const change of [
      {},
      { condition: (container, { value }) => container !== to || value !== 'r' },
      { disabled: true },
    ]) {
      Object.assign(to, change);
      await drag(rope, pointIn(to));
      reasons.push(events.pop().detail.reason);
    }
    expect(reasons).to.eql(['wrongtype', 'badcondition', 'forbiddendrop']);
  });

  it('leave a disabled item, and those of a disabled container, where they are', async () => {
    const [, from, to, rope, lamp] = await twoContainers();
    rope.disabled = true;
    await drag(rope, pointIn(to));
    from.disabled = true;
    await click(lamp);
    await click(to);
    expect(to.values).to.eql([]);
  });

  it('work by keyboard, and are accessible at rest and with an item held', async () => {
    const [page, , to, rope] = await twoContainers('slots="2"');
    rope.value = { any: 'value' };
    await expect(page).to.be.accessible();
    rope.focus();
    await press('Space', 'Tab');
    await expect(page).to.be.accessible();
    await press('Enter');
    expect(to.values[0]).to.equal(rope.value);
    expect(document.activeElement).to.equal(rope);
  });

  it('follow a bound variable and write moves back', async () => {
    const variables = connectStore({ bag: ['map'] });
    const [, , to, rope] = await twoContainers('bind="bag" mode="Prepend"');
    await drag(rope, pointIn(to));
    expect(variables.bag).to.eql(['r', 'map']);
    variables.bag = ['map', 'key', 'r'];
    refresh();
    expect(to.values).to.eql(variables.bag);
    expect(to.items[2]).to.equal(rope);
  });

  it('take values by property, and recount slots when a script changes items', async () => {
    const [, from, , rope] = await twoContainers('', 'slots="3"');
    rope.size = 2;
    await from.updateComplete;
    expect(from.dataset.slots).to.equal('1');
    from.values = [1, 'Lamp'];
    expect([from.items.map((item) => item.textContent), from.dataset.slots]).to.eql([['1', 'Lamp'], '3']);
  });

  it('warn of bad attributes and use the defaults', async () => {
    let to;
    const warnings = await warningsFrom(
      async () => ([, , to] = await twoContainers('mode="sideways" slots="lots"')),
    );
    expect(warnings.join()).to.match(/<tw-drop>: mode .*"sideways".*<tw-drop>: slots .*"lots"/);
    expect([to.mode, to.free]).to.eql(['anywhere', Infinity]);
  });

  it('survive being reconnected, and work inside a shadow root', async () => {
    const [page, from, to, rope] = await twoContainers();
    const root = page.attachShadow({ mode: 'open' });
    from.remove();
    to.remove();
    await nextFrame();
    root.append(from, to);
    await drag(rope, pointIn(to));
    expect([to.values, getComputedStyle(to).display]).to.eql([['r'], 'grid']);
  });
});
