import { assert } from '@open-wc/testing';
import { become } from '../../models/difference/become.ts';
import { differenceBetween, withDifference } from '../../models/difference/difference.ts';
import { seededRandom } from '../support/seeded-random.js';

function anyValue(random, depth) {
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const some = (make) => Array.from({ length: pick([0, 1, 2, 2, 3]) }, make);
  const inner = () => anyValue(random, depth - 1);
  if (!depth)
    return pick([0, 1, 'a', null, undefined, new Date(pick([0, 1])), new Set(some(() => pick([1, 2])))]);
  return pick([
    inner,
    () => some(inner),
    () => some(inner),
    () => new Map(some(() => [pick([1, 2]), inner()])),
    () => Object.fromEntries(some(() => [pick(['a', 'b', 'order', 'splice']), inner()])),
    () => Object.fromEntries(some(() => [pick(['a', 'b']), inner()])),
  ])();
}

it('a difference turns any value into any other, keys in order, and changes neither', () => {
  const random = seededRandom(7);
  for (let round = 0; round < 3000; round++) {
    const [before, after] = [{ value: anyValue(random, 3) }, { value: anyValue(random, 3) }];
    const copies = structuredClone([before, after]);
    const patched = withDifference(before, structuredClone(differenceBetween(before, after)));
    assert.deepEqual([before, after], copies);
    assert.strictEqual(differenceBetween(after, copies[1]), undefined);
    assert.strictEqual(become(before, after, new Set()), before);
    for (const result of [patched, before]) {
      assert.deepEqual(result, after);
      assert.strictEqual(JSON.stringify(result), JSON.stringify(after));
    }
  }
});

it('taking one member from a long list is a small difference', () => {
  const list = Array.from({ length: 1000 }, (_, id) => ({ id }));
  assert.deepEqual(differenceBetween(list, list.toSpliced(3, 1)), { splice: [3, 1, []] });
});
