import { aTimeout, expect, fixture, nextFrame, oneEvent } from '@open-wc/testing';
import { refresh } from '../../components/core/binding.ts';
import '../../components/meter/index.ts';
import { connectStore, record, warningsFrom } from './helpers.js';

const fill = (meter) => meter.parts.bottom.getBoundingClientRect().width / meter.offsetWidth;

describe('<tw-meter>', () => {
  it('shows value out of max, with its label as text and name', async () => {
    const meter = await fixture('<tw-meter value="30" max="120" label="<b>Air</b>"><br></tw-meter>');
    expect(fill(meter)).to.be.closeTo(0.25, 0.001);
    expect([meter.textContent, meter.getAttribute('aria-label'), meter.getAttribute('aria-valuenow')]).to.eql(
      ['<b>Air</b>', '<b>Air</b>', '30'],
    );
    await expect(meter).to.be.accessible();
  });

  it('animates a change but not its first value, and an overtaken animation reports no end', async () => {
    const page = await fixture('<div><tw-meter value="1" duration="5s"></tw-meter></div>');
    const meter = page.firstChild;
    const events = record(page, 'tw-animation-start', 'tw-animation-end');
    await nextFrame();
    meter.value = 0;
    await aTimeout(20);
    Object.assign(meter, { value: 0.5, duration: 20 });
    await oneEvent(page, 'tw-animation-end');
    expect(events.map(({ type }) => type)).to.eql([
      'tw-animation-start',
      'tw-animation-start',
      'tw-animation-end',
    ]);
    expect(meter.position).to.equal(0.5);
  });

  it('follows bind and bind-max', async () => {
    const variables = connectStore({ hp: '5', top: 10 });
    const meter = await fixture('<tw-meter bind="hp" bind-max="top" duration="0"></tw-meter>');
    expect(meter.position).to.equal(0.5);
    variables.top = 0;
    refresh();
    await meter.updateComplete;
    expect(fill(meter)).to.equal(0);
  });

  it('fills from the right in right-to-left text, and a copy has one set of parts', async () => {
    const page = await fixture('<div dir="rtl"><tw-meter value="0.5"></tw-meter></div>');
    await nextFrame();
    page.append(page.firstChild.cloneNode(true));
    await nextFrame();
    expect(page.querySelectorAll('.meter-bottom').length).to.equal(2);
    expect(page.lastChild.parts.bottom.getBoundingClientRect().right).to.be.closeTo(
      page.lastChild.getBoundingClientRect().right,
      0.5,
    );
  });

  it('warns of bad attributes and uses the defaults', async () => {
    let meter;
    const warnings = await warningsFrom(
      async () => (meter = await fixture('<tw-meter value="half" max="-1" duration="slow"></tw-meter>')),
    );
    expect(warnings.join()).to.match(/<tw-meter>: value .*"half".*max .*"-1".*duration .*"slow"/);
    expect([meter.value, meter.max, meter.duration]).to.eql([0, 1, 400]);
  });

  it('takes on and gives up a label with numbers, pips and an opposite', async () => {
    const meter = await fixture(
      '<tw-meter value="0.30000000000000004" min="-1" label="Air {value} of {max}"></tw-meter>',
    );
    const change = async (properties) => {
      await Object.assign(meter, { duration: 0, ...properties }).updateComplete;
      return [
        meter.textContent,
        meter.getAttribute('aria-valuetext'),
        meter.parts.bottom.parentNode === meter,
      ];
    };
    expect(await change({})).to.eql(['Air 0.3 of 1', '0.3 / 1', true]);
    expect(fill(meter)).to.be.closeTo(0.65, 0.001);
    expect(await change({ label: 'Air', min: 0, opposed: '<Smoke>', symbol: '"' })).to.eql([
      'Air 30% <Smoke> 70%',
      '30%, <Smoke> 70%',
      false,
    ]);
    expect(getComputedStyle(meter.lastChild).maskImage).to.contain('svg');
    expect(await change({ opposed: undefined, symbol: undefined })).to.eql(['Air', null, true]);
    expect(fill(meter)).to.be.closeTo(0.3, 0.001);
  });

  it('warns of a min that is not below max, and of too few segments', async () => {
    const warnings = await warningsFrom(() => fixture('<tw-meter segments="0" min="5"></tw-meter>'));
    expect(warnings.join()).to.match(
      /segments must be a number from 1 up, not "0".*min must be below max, not 5/,
    );
  });
});
