import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Card } from '../../models/cards/card.ts';
import { Deck } from '../../models/cards/deck.ts';
import { bandOf } from '../../models/cards/range.ts';
import { seededRandom } from '../support/seeded-random.js';

function deckFor(variables, random = seededRandom(1), visited = []) {
  const faults = [];
  const departures = { type: {}, priority: {} };
  const deck = new Deck({
    value: (name) => (Object.hasOwn(variables, name) ? variables[name] : undefined),
    passage: () => 'Start',
    passageTags: () => [],
    hasVisited: () => false,
    steps: (name) => (name === 'day' ? ['dawn', '6:30', 'dusk'] : undefined),
    compileExpression: (source) => () => new Function(`return ${source}`)(),
    random,
    departures: () => departures,
    turnsSincePlayed: (title) =>
      visited.includes(title) ? visited.length - 1 - visited.lastIndexOf(title) : undefined,
    reportFault: (title, tag) => faults.push(tag),
  });
  return Object.assign(deck, { faults });
}

const holds = (requirement, variables) =>
  deckFor(variables).meets(new Card('A', [`req-${requirement}`]), 'req');

const operators = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  neq: (a, b) => a !== b,
  lt: (a, b) => a < b,
  gt: (a, b) => a > b,
  le: (a, b) => a <= b,
  lte: (a, b) => a <= b,
  ge: (a, b) => a >= b,
  gte: (a, b) => a >= b,
};

describe('requirements', () => {
  it('compare numbers and variables as JavaScript does, under any number of nots', () => {
    const number = fc.integer({ min: -6, max: 6 }).map((halves) => halves / 2);
    fc.assert(
      fc.property(
        fc.constantFrom(...Object.keys(operators)),
        number,
        number,
        fc.nat(3),
        (operator, a, b, nots) => {
          const expected = operators[operator](a, b) !== (nots % 2 === 1);
          const prefix = 'not-'.repeat(nots);
          expect(holds(`${prefix}my_a-${operator}-${String(b).replace('.', '_')}`, { my_a: a })).to.equal(
            expected,
          );
          expect(holds(`${prefix}a-${operator}var-b`, { a, b })).to.equal(expected);
        },
      ),
      { seed: 4, numRuns: 500 },
    );
  });

  it('never throw, whatever the tag: they hold, fail or are reported', () => {
    const word = fc.constantFrom(
      'not',
      'a',
      'day',
      'gt',
      'eqvar',
      'during',
      'random',
      'passage',
      '',
      '1_5',
      ' ',
      'constructor',
      '__proto__',
    );
    fc.assert(
      fc.property(fc.array(word, { maxLength: 5 }), (words) => {
        const deck = deckFor({ a: 1, day: 'dawn' });
        const result = deck.meets(new Card('A', [`req-${words.join('-')}`]), 'req');
        expect(result).to.be.a('boolean');
        expect(result && deck.faults.length).not.to.be.ok;
      }),
      { seed: 5, numRuns: 1000 },
    );
  });

  const variables = { lit: true, name: 'old_tom', text: '10', list: [], day: '6:30', 'a-b': 1 };
  const cases = {
    'lit-eq-true': true,
    'lit-eq-false': false,
    'name-eq-old_tom': true,
    'text-lt-9': true,
    list: true,
    'a-b': true,
    'unset-ne-1': true,
    'unset-eq-undefined': false,
    'unset-lt-1': false,
    'unset-eqvar-other': false,
    'day-during-630': true,
    'day-before-dusk': true,
    'day-after-630': false,
    'day-startingAt-630': true,
    'day-endingAt-dawn': false,
    'random-100': true,
    'random-0': false,
    'not-gold-gtt-3': false,
  };
  for (const [requirement, expected] of Object.entries(cases))
    it(`${requirement} is ${expected}`, () => expect(holds(requirement, variables)).to.equal(expected));

  it('stop at the first failure, and roll again at every test', () => {
    let rolls = 0;
    const deck = deckFor({}, () => (rolls++, 0.9));
    deck.deal(
      ['A', 'B', 'C'].map(
        (title) =>
          new Card(title, title === 'A' ? ['card', 'req-no', 'req-random-50'] : ['card', 'req-random-50']),
      ),
      5,
    );
    expect(rolls).to.equal(2);
  });

  it('put a boundary in the band above, and leave unlabelled bands unnamed', () => {
    expect([-1, 0, 5, 7, 9].map((value) => bandOf(value, [0, 'low', 5, 7, 'high', 9]))).to.eql([
      undefined,
      'low',
      undefined,
      'high',
      undefined,
    ]);
  });
});

describe('selection', () => {
  const tags = fc.subarray(['card', 'sticky-card', 'important', 'urgent', 'req-yes', 'req-no', 'also-no']);

  it('never deals a card that fails, lets urgent exclude the rest, and puts important first', () => {
    fc.assert(
      fc.property(
        fc.array(tags, { maxLength: 12 }),
        fc.integer({ min: -1, max: 8 }),
        fc.boolean(),
        fc.nat(),
        (tagLists, limit, ordered, seed) => {
          const cards = tagLists.map((list, index) => new Card(`${index}`, list));
          const has = (tag) => (title) => tagLists[title].includes(tag);
          const visible = cards
            .map(({ title }) => title)
            .filter((title) => (has('card')(title) || has('sticky-card')(title)) && !has('req-no')(title));
          const pool = visible.some(has('urgent')) ? visible.filter(has('urgent')) : visible;
          const isFirst = pool === visible ? has('important') : () => true;
          const dealt = deckFor({ yes: true }, seededRandom(seed)).deal(cards, limit, ordered);

          expect(pool).to.include.members(dealt);
          expect(new Set(dealt).size).to.equal(Math.min(Math.max(limit, 0), pool.length));
          const firsts = dealt.slice(0, pool.filter(isFirst).length);
          expect(firsts.every(isFirst)).to.equal(true);
          if (ordered)
            for (const group of [firsts, dealt.slice(firsts.length)])
              expect(group).to.eql([...group].sort((a, b) => a - b));
        },
      ),
      { seed: 6, numRuns: 500 },
    );
  });

  it('gives every subset, in every order, a fair share', () => {
    const deck = deckFor({});
    const cards = [...'abcd'].map((title) => new Card(title, ['card']));
    const counts = {};
    for (let deal = 0; deal < 12_000; deal++) {
      const hand = deck.deal(cards, 2).join('');
      counts[hand] = (counts[hand] ?? 0) + 1;
    }
    expect(Object.keys(counts).length).to.equal(12);
    for (const count of Object.values(counts)) expect(count).to.be.within(880, 1120);
  });

  it('draws by weight, each time from the cards that are left', () => {
    const deck = deckFor({});
    const weights = { a: 3, b: 1, c: 0.5, d: 3, e: 0 };
    const cards = Object.entries(weights).map(
      ([title, weight]) => new Card(title, ['card', `weight-${weight}`.replace('.', '_')]),
    );
    const counts = {};
    for (let deal = 0; deal < 20_000; deal++) {
      const hand = deck.deal(cards, 2).join('');
      counts[hand] = (counts[hand] ?? 0) + 1;
    }
    expect(Object.keys(counts).length).to.equal(12);
    for (const [[first, second], count] of Object.entries(counts))
      expect(count / 20_000).to.be.closeTo(
        ((weights[first] / 7.5) * weights[second]) / (7.5 - weights[first]),
        0.01,
      );
    expect(deck.deal(cards, Infinity)).to.have.members([...'abcd']);
    expect(deck.deal([...cards, new Card('f', ['card', 'important', 'weight-0_01'])], 1)).to.eql(['f']);
  });

  it('keeps a cooldown in a world that has only its list of visited passages', () => {
    const visited = ['Start', 'Brawl'];
    const deck = deckFor({}, undefined, visited);
    const card = new Card('Brawl', ['sticky-card', 'urgent', 'cooldown-2']);
    deck.play(card);
    const turns = [0, 1, 2].map(() => {
      const turn = [deck.deal([card, new Card('Other', ['card'])], 1)[0], deck.explain(card)[0].value];
      visited.push('Start');
      return turn;
    });
    expect(turns).to.eql([
      ['Other', 2],
      ['Other', 1],
      ['Brawl', 0],
    ]);
  });

  it("reports a number that it cannot read, and leaves a story's own words alone", () => {
    const deck = deckFor({});
    const faulty = ['weight--1', 'weight-3x', 'weight-', 'cooldown-1_5'];
    const cards = [...faulty, 'weight-heavy', 'weight- 2'].map((tag) => new Card(tag, ['card', tag]));
    expect([deck.deal(cards, 9).length, deck.faults]).to.eql([6, faulty]);
  });

  it('tests a shared requirement again once story code has run', () => {
    const variables = { open: true };
    const deck = deckFor(variables);
    deck.tests.forms.shut = { match: /^shut$/, action: () => !(variables.open = false) };
    const cards = ['open', 'shut', 'open'].map(
      (text, index) => new Card(`${index}`, ['card', `req-${text}`]),
    );
    expect(deck.deal(cards, 9, true)).to.eql(['0', '1']);
  });
});
