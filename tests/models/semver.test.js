import { expect } from '@open-wc/testing';
import { satisfies } from '../../models/semver.ts';

describe('version ranges', () => {
  const cases = [
    [
      '1.4.2',
      ['^1.2', '^1', '~1.4', '~1.4.1', '1.x', '1.4', 'v1.4.2', '>= 1.2 <2', '<=1.4', '0.1 || 1'],
      ['^1.5', '^2', '~1.3', '1.4.1', '>1.4', '<1.4.2', '^1.10'],
    ],
    ['0.2.3', ['^0.2', '^0.2.1', '^0', '^0.1', '^0.1.0'], ['^0.3', '~0.1', '^1']],
  ];
  for (const [version, fitting, others] of cases) {
    it(`fit ${version}`, () =>
      expect([...fitting, ...others].filter((range) => satisfies(version, range))).to.eql(fitting));
  }

  it('reject what is not one', () =>
    expect(() => satisfies('1.0.0', 'newest')).to.throw(/"newest" is not a version range/));
});
