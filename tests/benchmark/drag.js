import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { inRounds, mainThreadTime } from './stage.js';

const story = (count, passage, style = '') => `Empty
:: Items
${passage}
:: StoryInit
<<set $from to Array.from({ length: ${count} }, (_, n) => 'Item ' + n), $to to []>>
:: Style [stylesheet]
${style}`;

const macros =
  "<<drop id 'to'>><<fromSource '$to'>><</drop>><<drop id 'from'>><<fromSource '$from'>><</drop>>";

const wrapping = '#from, #to { display: flex !important; flex-wrap: wrap }';

// The least that could show the same thing: boxes in a grid row, with no behaviour.
const plain = {
  passage: '<<boxes>>',
  style:
    '.row { display: grid; grid-auto-flow: column; justify-content: start; gap: .6em; overflow: auto; min-height: 4em; } .row > div { padding: .45em .8em; border: 1px solid grey; }',
  script: `Macro.add('boxes', { handler() {
    for (const id of ['to', 'from']) {
      const row = Object.assign(document.createElement('div'), { id, className: 'row' });
      for (const textContent of State.variables[id]) row.append(Object.assign(document.createElement('div'), { textContent }));
      this.output.append(row);
      window.Sortable?.create(row, { group: 'items', forceFallback: true });
    }
  } });`,
};

async function contenders(stage, count, style = '') {
  const original = stage.original('drag-drop-macro.js');
  return {
    kit: await stage.play(story(count, macros, style), stage.kit),
    original:
      original &&
      (await stage.play(story(count, macros, stage.original('drag-drop-macro.css') + style), original)),
    plain: await stage.play(story(count, plain.passage, plain.style + style), plain.script),
  };
}

const each = (players, measure) =>
  Object.fromEntries(
    Object.entries(players).map(([name, player]) => [name, player && (() => measure(player, name))]),
  );

async function timeToShow(player, count) {
  await player.go('Start');
  const time = await player.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    SugarCube.Engine.play('Items');
    // A timeout set in a frame callback runs once that frame has been painted.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now() - start;
  });
  assert.equal(await player.count('#from > *'), count);
  await player.go('Start');
  return time;
}

/** Presses on the first item, takes 20 steps to the empty container, and lets go. */
async function timeToDrag(player, name) {
  await player.go('Items');
  await player.wait(700);
  const [from, to] = [await player.point('#from > *'), await player.point('#to', 0.1)];
  const before = await player.count('#to > *');
  const { mouse } = player.page;
  await mouse.move(from.x, from.y);
  const time = await mainThreadTime(player, async () => {
    await mouse.down();
    for (let step = 1; step <= 20; step++) {
      await mouse.move(from.x + ((to.x - from.x) * step) / 20, from.y + ((to.y - from.y) * step) / 20);
      await player.wait(8);
    }
    await player.wait(100);
    await mouse.up();
    await player.wait(100);
  });
  // Plain elements show what the same movements cost with nothing listening.
  assert.equal(await player.count('#to > *'), before + (name === 'plain' ? 0 : 1), `${name} moved the item`);
  await player.run('<<set $from to $to.concat($from), $to to []>>');
  await player.go('Start');
  return time;
}

export const dragWorkloads = [
  ...[200, 2000].map((count) => ({
    name: `Show a bound container of ${count} items, to the next frame`,
    unit: 'ms',
    measure: async (stage) =>
      inRounds(
        11,
        each(await contenders(stage, count), (player) => timeToShow(player, count)),
      ),
  })),
  {
    name: 'Main-thread time to drag the first of 2000 wrapping items',
    unit: 'ms',
    measure: async (stage) => inRounds(7, each(await contenders(stage, 2000, wrapping), timeToDrag)),
  },
  {
    name: 'Main-thread time of one mouse drag out of 2000 items',
    unit: 'ms',
    async measure(stage) {
      const sortable = readFileSync(fromRoot('node_modules/sortablejs/Sortable.min.js'), 'utf8');
      const players = await contenders(stage, 2000);
      players.SortableJS = await stage.play(
        story(2000, plain.passage, plain.style),
        `(function () {${sortable}}).call(window);${plain.script}`,
      );
      return inRounds(7, each(players, timeToDrag));
    },
  },
];
