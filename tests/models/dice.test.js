import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { parseDice } from '../../models/dice/notation.ts';
import { rollDice } from '../../models/dice/roll.ts';
import { chanceOf } from '../../models/dice/stat.ts';

/** The total of every way that the terms can fall, worked out the long way. */
function everyTotal(terms, modifier) {
  return terms.reduce(
    (totals, { minus, count, sides, keep, lowest }) => {
      let throws = [[]];
      for (let die = 0; die < count; die++)
        throws = throws.flatMap((faces) => Array.from({ length: sides }, (_, face) => [...faces, face + 1]));
      const sums = throws.map((faces) =>
        faces
          .sort((a, b) => (lowest ? a - b : b - a))
          .slice(0, keep)
          .reduce((sum, face) => sum + face),
      );
      return totals.flatMap((total) => sums.map((sum) => total + (minus ? -sum : sum)));
    },
    [modifier],
  );
}

const term = fc
  .record({
    minus: fc.boolean(),
    count: fc.integer({ min: 1, max: 3 }),
    sides: fc.integer({ min: 1, max: 4 }),
    keep: fc.integer({ min: 1, max: 3 }),
    lowest: fc.boolean(),
  })
  .map((made) => ({ ...made, keep: Math.min(made.keep, made.count) }));

describe('dice', () => {
  it('have the odds that enumeration gives, fixed and opposed', () => {
    fc.assert(
      fc.property(
        fc.array(term, { minLength: 1, maxLength: 2 }),
        fc.nat(3),
        fc.integer({ min: -16, max: 24 }),
        (terms, modifier, halves) => {
          const dice =
            terms
              .map(
                ({ minus, count, sides, keep, lowest }) =>
                  `${minus ? '-' : '+'}${count}d${sides}k${lowest ? 'l' : 'h'}${keep}`,
              )
              .join('') + `+${modifier}`;
          const totals = everyTotal(terms, modifier);
          const share = (margin) => totals.filter((total) => total > margin).length / totals.length;
          const theirs = halves / 2;
          expect(chanceOf({ ours: 0, theirs, isOpposed: false, dice })).to.be.closeTo(share(theirs), 1e-12);
          const opposed = [...new Set(totals)].reduce(
            (sum, total) => sum + (share(total - 1) - share(total)) * share(theirs + total),
            0,
          );
          expect(chanceOf({ ours: 0, theirs, isOpposed: true, dice })).to.be.closeTo(opposed, 1e-12);
        },
      ),
      { seed: 8, numRuns: 300 },
    );
  });

  it('give the odds of the largest pools, and refuse what would take too long', () => {
    const chance = (dice, theirs) => chanceOf({ ours: 0, theirs, isOpposed: false, dice });
    expect(chance('999d6', 3496)).to.be.closeTo(0.5, 1e-9);
    expect(chance('1000d6kh1', 5)).to.equal(1);
    expect(() => chance('1000d1000', 1)).to.throw(/"1000d1000" have too many outcomes/);
    expect(() => chance('500d20kh250', 1)).to.throw(/too many outcomes/);
  });

  it('roll every notation, in any case and spacing', () => {
    const roll = (notation, ...draws) => rollDice(parseDice(notation), () => draws.shift()).total;
    expect([
      roll('d20', 0.99),
      roll(' 2 D6 + 1', 0, 0.5),
      roll('4d6KH3', 0, 0.2, 0.5, 0.9),
      roll('2d20kl1', 0.5, 0.1),
      roll('d%', 0.999),
      roll('d8-d4-2', 0.5, 0.5),
    ]).to.eql([20, 6, 12, 3, 100, 0]);
  });

  it('quote anything else', () => {
    for (const notation of ['', 'six', '2d', 'd0', '0d6', '2d6+', '2d6kh3', '2d6*2', '1 2d6', '2d6++1'])
      expect(() => parseDice(notation), notation).to.throw(`"${notation}"`);
    expect(() => parseDice('600d6+401d4')).to.throw(/1,000 dice/);
  });

  it('take a negative modifier that was joined to a sign', () => {
    for (const [joined, plain] of [
      ['2d6+-1', '2d6-1'],
      ['2d6 - -1', '2d6+1'],
      ['d8+-d4+-2', 'd8-d4-2'],
    ])
      expect(parseDice(joined)).to.eql(parseDice(plain));
    for (const wrong of ['2d6+-', '2d6+--1']) expect(() => parseDice(wrong)).to.throw('make no sense');
  });
});
