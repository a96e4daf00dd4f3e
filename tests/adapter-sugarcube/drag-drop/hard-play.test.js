// Random play where parts meet: typing, a dialog left open over turns, loops, stacks, single values, swaps and redraws.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { eachSugarCube } from '../../support/story.js';

const box = (id, path, mode = 'anywhere') =>
  `<<drop id ${id} layout wrap style "width: 30em; margin: 0">><<fromSource "${path}" "_t" "quantity _t.n">>_t.name<<onDrop ${mode}>><</drop>>`;
const things = (...names) => JSON.stringify(names.map((name) => ({ name: name[0], n: +name.slice(1) || 1 })));
const twee = `<<type 60000ms start 0ms>>${box('typed', '$typed')}<</type>>${box('swap', '$swap', 'swap')}${box('hand', '$hand', 'swap')}${box('belt', '$belt')}
:: StoryInit
<<set $typed to ${things('a', 'b3', 'c', 'd')}, $swap to ${things('e', 'f4')}, $hand to { name: 'g', n: 1 }>>
<<set $party to [{ bag: ${things('h', 'i2')} }, { bag: ${things('j')} }]>>
:: Style [stylesheet]
#ui-overlay { display: none !important } #ui-dialog { left: 900px !important; right: 0 !important; top: 0 !important; bottom: auto !important; margin: 0 }`;
const dialog = `<<for _i, _h range $party>>${box('`"bag" + _i`', '_h.bag')}<</for>>`;
const ids = ['typed', 'swap', 'hand', 'belt', 'bag0', 'bag1'];
const script =
  'const every = setInterval; window.setInterval = (run, time) => time === 60000 ? ((window.typeOne = run), 0) : every(run, time);';

const step = fc.record({
  kind: fc.constantFrom('drag', 'drag', 'drag', 'drag', 'redraw', 'redraw', 'type', 'push', 'turn'),
  item: fc.nat(100),
  target: fc.constantFrom(...ids),
  across: fc.integer({ min: 3, max: 30 }),
});

function countsOf(lists) {
  const counts = {};
  for (const { name, n } of lists.flat()) counts[name] = (counts[name] ?? 0) + n;
  return counts;
}

eachSugarCube('hard play', (test, format) => {
  // <<type>> arrived in 2.32.
  if (format.version < '2.32') return;

  test('no item is lost or doubled, and the page ends up matching the variables', async (play) => {
    const story = await play(twee, { script, width: 1500, height: 900 });
    const read = () =>
      story.get('[$typed, $swap, $hand ? [$hand] : [], $belt ? [$belt] : [], $party[0].bag, $party[1].bag]');
    const type = (letters) =>
      story.evaluate((count) => {
        while (count--) window.typeOne();
      }, letters);
    const startTyping = () => story.waitFor(() => window.typeOne).then(() => type(2));
    const expected = countsOf(await read());
    let moves = 0;
    await story.openDialog(dialog);
    await startTyping();

    for (const { kind, item, target, across } of fc.sample(step, { seed: 12, numRuns: 70, unbiased: true })) {
      const before = JSON.stringify(await read());
      if (kind === 'type') await type(1);
      else if (kind === 'push') {
        await story.run('<<run $typed.push({ name: "k", n: 1 })>>');
        expected.k = (expected.k ?? 0) + 1;
      } else if (kind === 'turn') {
        await story.evaluate(() => delete window.typeOne);
        await story.go('Start');
        await startTyping();
      } else if (await story.count(`#${target}`)) {
        const boxes = await story.page.$$eval('tw-drag', (found) =>
          found.map((each) => each.getBoundingClientRect().toJSON()),
        );
        const { x, y, width, height } = boxes[item % boxes.length];
        await story.grab({ x: x + width / 2, y: y + height / 2 });
        if (kind === 'redraw')
          await story.run(
            '<<run $typed.concat($swap, $party[0].bag).forEach((thing) => (thing.seen = !thing.seen)), $swap.reverse()>>',
          );
        await story.hover(await story.point(`#${target}`, across / 100));
        await story.release();
        moves += kind === 'drag' && before !== JSON.stringify(await read());
      }
      assert.deepEqual(countsOf(await read()), expected, kind);
    }

    await type(50);
    await story.settle();
    const shown = await story.evaluate(
      (all) =>
        all.map((id) =>
          [...document.querySelectorAll(`#${id} tw-drag`)].map(
            (each) => each.textContent + (each.dataset.quantity ?? 1),
          ),
        ),
      ids,
    );
    assert.deepEqual(
      shown,
      (await read()).map((list) => list.map(({ name, n }) => name + n)),
    );
    assert.ok(moves > 12, `only ${moves} drags changed anything`);
  });
});
