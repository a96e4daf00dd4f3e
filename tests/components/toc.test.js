import { expect, fixture, nextFrame } from '@open-wc/testing';
import '../../components/toc/index.ts';
import { click, record, warningsFrom } from './helpers.js';

async function article(attributes = '') {
  const page = await fixture(`<div><article><tw-toc ${attributes}></tw-toc><h1>Title</h1><h2>Part</h2>
    <tw-toc-entry label="Note" level="3"></tw-toc-entry></article><section><h1>Elsewhere</h1></section></div>`);
  await nextFrame();
  return page.querySelector('tw-toc');
}

const lines = (toc) => [...toc.querySelectorAll('a')].map((link) => link.textContent);

describe('<tw-toc>', () => {
  it('lists the headings and entries of its passage', async () => {
    const toc = await article();
    expect([lines(toc), toc.querySelector('ul ul ul a').textContent]).to.eql([
      ['Title', 'Part', 'Note'],
      'Note',
    ]);
    await expect(toc).to.be.accessible();
  });

  it('takes for and headings', async () => {
    expect(lines(await article('for="section"'))).to.eql(['Elsewhere']);
    expect(lines(await article('headings=""'))).to.eql(['Note']);
  });

  it('fires tw-navigate and moves focus', async () => {
    const toc = await article();
    const events = record(toc.parentNode, 'tw-navigate');
    await click(toc.querySelectorAll('a')[1]);
    expect([events[0].detail.target.textContent, document.activeElement.localName]).to.eql(['Part', 'h2']);
  });

  it('warns of a bad selector and uses the default', async () => {
    let toc;
    expect((await warningsFrom(async () => (toc = await article('headings="h2,,["')))).join()).to.match(
      /<tw-toc>: headings .*"h2,,\["/,
    );
    expect(lines(toc).length).to.equal(3);
  });
});
