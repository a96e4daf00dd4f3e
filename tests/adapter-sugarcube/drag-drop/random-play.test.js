import assert from 'node:assert/strict';
import fc from 'fast-check';
import { eachSugarCube } from '../../support/story.js';

const modes = { a: 'anywhere', b: 'append', c: 'swap', d: 'fillswap', e: 'replace', bin: 'remove' };
const ids = Object.keys(modes);
const twee = `${ids.map((id) => `<<drop id ${id} ${id === 'd' ? 'slots 2' : ''}>><<fromSource '$${id}' 'size 1'>><<onDrop ${modes[id]}>><</drop>>`).join('')}
:: StoryInit
<<set $a to ['p', 'p', 'q', 'r', 's', 't'], $b to ['u', 'v', 'p'], $c to ['w', 'x'], $d to ['y'], $e to ['z'], $bin to []>>`;

const step = fc.record({
  kind: fc.constantFrom('mouse', 'mouse', 'mouse', 'clicks', 'keys', 'escape', 'outside', 'turn', 'back'),
  item: fc.nat(100),
  target: fc.constantFrom('a', 'a', 'b', 'b', 'c', 'c', 'd', 'd', 'd', 'e', 'bin'),
  across: fc.integer({ min: 2, max: 40 }),
});

const everything = (lists) => lists.flat().sort();

eachSugarCube('random play', (test) => {
  test('no item is duplicated or lost except as a mode says, and screen and variables agree', async (play) => {
    const story = await play(twee, { height: 900 });
    const read = () => story.get(`[${ids.map((id) => `$${id}`)}]`);
    let lists = await read();
    const history = [lists];
    let moves = 0;

    for (const { kind, item, target, across } of fc.sample(step, { seed: 20, numRuns: 60, unbiased: true })) {
      const before = lists;
      const places = before.flatMap((list, box) => list.map((value, index) => ({ value, box, index })));
      const { value, box, index } = places[item % places.length];
      const source = `#${ids[box]} > :nth-child(${index + 1})`;
      const point = await story.point(`#${target}`, across / 100);
      if (kind === 'mouse') await story.drag(source, point);
      else if (kind === 'outside') await story.drag(source, { x: 1090, y: 400 });
      else if (kind === 'escape')
        await story
          .grab(source)
          .then(() => story.hover(point))
          .then(() => story.press('Escape'))
          .then(() => story.release());
      else if (kind === 'clicks')
        await story
          .click(source)
          .then(() => story.click(point))
          .then(() => story.press('Escape'));
      else if (kind === 'keys')
        await story
          .focus(source)
          .then(() => story.press('Space', box ? 'Shift+Tab' : 'Tab', 'ArrowLeft', 'Space'));
      else if (kind === 'turn') await story.go('Start').then(() => history.push(before));
      else if (history.length > 1) await story.back().then(() => history.pop());
      else continue;

      lists = await read();
      const shown = await story.evaluate(() =>
        [...document.querySelectorAll('tw-drop')].map((list) =>
          [...list.children].map((child) => child.textContent),
        ),
      );
      assert.deepEqual(shown, lists);
      assert.ok(lists[3].length <= 2 && !lists[5].length);
      const moved = JSON.stringify(lists) !== JSON.stringify(before);
      if (kind === 'back') assert.deepEqual(lists, history.at(-1));
      else if (['escape', 'outside', 'turn'].includes(kind)) assert.deepEqual(lists, before);
      else {
        const landedIn = kind === 'keys' ? ids[box ? box - 1 : 1] : target;
        const lost = landedIn === ids[box] ? [] : ({ bin: [value], e: before[4] }[landedIn] ?? []);
        assert.deepEqual(everything([...lists, lost]), everything(before));
        moves += moved;
      }
    }
    assert.ok(moves > 15, `only ${moves} moves changed anything`);
  });
});
