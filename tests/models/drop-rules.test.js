import { expect } from '@open-wc/testing';
import { findNearest, flowOf } from '../../models/drop-position.ts';
import { judgeDrop } from '../../models/drop-rules.ts';

const offer = {
  mode: 'anywhere',
  closed: false,
  condition: () => true,
  free: Infinity,
  count: 0,
  size: 0,
};
const box = (x, y) => ({ x, y, width: 10, height: 10 });

describe('drop rules', () => {
  const cases = [
    ['an item with no size fits a full container', { free: 0 }, { effect: 'anywhere' }],
    ['an overfull container takes nothing', { free: -1 }, { refusal: 'nospace' }],
    [
      'a full replace container refuses',
      { mode: 'replace', free: 0, size: 1, nearestSize: 1 },
      { refusal: 'nospace' },
    ],
    ['fillswap swaps when full', { mode: 'fillswap', free: 1, size: 2, nearestSize: 1 }, { effect: 'swap' }],
    [
      'fillswap refuses what cannot fit an empty container',
      { mode: 'fillswap', free: 1, size: 2 },
      { refusal: 'nospace' },
    ],
    ['the 10,001st item is refused', { count: 10_000 }, { refusal: 'nospace' }],
    ['a swap does not add to the count', { mode: 'swap', count: 10_000 }, { effect: 'swap' }],
  ];
  for (const [name, change, verdict] of cases)
    it(name, () => expect(judgeDrop({ ...offer, ...change })).to.eql(verdict));

  it('tells rows, columns and grids apart', () => {
    expect(
      [
        [box(0, 0), box(20, 2)],
        [box(0, 0), box(2, 20)],
        [box(0, 0), box(20, 0), box(0, 20)],
      ].map(flowOf),
    ).to.eql(['row', 'column', 'grid']);
  });

  it('finds no nearest item in an empty container', () => {
    expect(findNearest([], { x: 0, y: 0 }, 'row').index).to.equal(-1);
  });
});
