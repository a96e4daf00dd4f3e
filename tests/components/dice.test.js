import { expect, fixture, waitUntil } from '@open-wc/testing';
import '../../components/check/index.ts';
import '../../components/dice/index.ts';
import { click, press, record, warningsFrom } from './helpers.js';

describe('<tw-dice>', () => {
  it('shows pips or numbers, and says the roll', async () => {
    const dice = await fixture('<tw-dice faces="4 17 1" sides="6 20 6" dropped="2" modifier="-2"></tw-dice>');
    expect([...dice.children].map((die) => die.children.length || die.textContent.trim())).to.eql([
      4,
      '17',
      1,
      '− 2 = 19',
    ]);
    await waitUntil(() => document.querySelector('.tw-announcer').textContent === 'Rolled 4, 17 − 2: 19.');
    await expect(dice).to.be.accessible();
  });

  it('warns of faces that are not numbers', async () => {
    expect((await warningsFrom(() => fixture('<tw-dice faces="4 six"></tw-dice>'))).join()).to.match(
      /<tw-dice>: faces .*"4 six"/,
    );
  });
});

describe('<tw-check>', () => {
  it('never rounds a risk to a certainty, and is used up by its outcome', async () => {
    const check = await fixture('<tw-check label="Jump" odds="0.999"></tw-check>');
    const events = record(check, 'tw-attempt');
    expect(check.textContent).to.equal('Jump 99%');
    await click(check);
    await press('Enter');
    check.outcome = 'tie';
    await click(check);
    expect([events.length, check.textContent]).to.eql([2, 'Jump Tie']);
    await expect(check).to.be.accessible();
  });
});
