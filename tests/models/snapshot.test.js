import { expect } from '@open-wc/testing';
import { didYouMean } from '../../models/did-you-mean.ts';
import { isUnchanged, takeSnapshot } from '../../models/snapshot.ts';

describe('snapshots', () => {
  const changes = {
    'a nested property': (value) => (value.deep.list[0].n = 2),
    'a renamed key': (value) => (value.deep.list[0] = { m: 1 }),
    'a member moved to the next list': (value) => value.b.unshift(value.a.pop()),
    'a map entry': (value) => value.map.set('k', 2),
    'a set member': (value) => value.set.add(1),
    'a date': (value) => value.date.setTime(5),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`notice ${name}, even in data with a cycle`, () => {
      const value = {
        a: [1],
        b: [],
        deep: { list: [{ n: NaN }] },
        map: new Map([['k', 1]]),
        set: new Set(),
        date: new Date(0),
      };
      value.self = value;
      const snapshot = takeSnapshot(value);
      expect(isUnchanged(snapshot, value)).to.equal(true);
      change(value);
      expect(isUnchanged(snapshot, value)).to.equal(false);
    });
  }
});

describe('did-you-mean', () => {
  it('counts a swap as one edit, ignores case, and is stricter with short words', () => {
    expect(didYouMean('GLOD', ['good', 'gold'].reverse())).to.equal(' Did you mean "gold"?');
    expect(didYouMean('gxxd', ['gold'])).to.equal('');
    expect(didYouMean('sxlvxr', ['silver'])).to.equal(' Did you mean "silver"?');
  });
});
