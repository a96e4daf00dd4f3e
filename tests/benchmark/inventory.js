import assert from 'node:assert/strict';
import { inRounds } from './stage.js';

const stocked = (stacks, count) => `:: StoryInit
<<newinv $chest>><<newinv $bag>><<run for (let n = 0; n < ${stacks}; n++) $chest.pickup('item ' + n, ${count})>>`;

/** The mean of a metric over ten runs of `act`, each of which must put one more piece in the bag. */
function timeToTake(player, metric, act) {
  const takes = 10;
  return async () => {
    const before = await player.get('$bag.length');
    const client = await player.page.createCDPSession();
    await client.send('Performance.enable', { timeDomain: 'threadTicks' });
    for (let take = 0; take < takes; take++) await act();
    const { metrics } = await client.send('Performance.getMetrics');
    await client.detach();
    assert.equal(await player.get('$bag.length'), before + takes);
    return (metrics.find(({ name }) => name === metric).value * 1000) / takes;
  };
}

async function takingFromList(stage, metric, script, stacks = 500) {
  const player = await stage.play(`<<take $chest $bag>>\n${stocked(stacks, 999)}`, script);
  const point = await player.point('.drop-link');
  return timeToTake(player, metric, () => player.click(point));
}

const compared = (what, metric) => ({
  name: `${what} time of taking one item from a list of 500 stacks`,
  unit: 'ms',
  async measure(stage) {
    const [script, styles] = ['js', 'css'].map((kind) => stage.original(`simple-inventory.${kind}`));
    const styled = `${script}\n$('<style>').text(${JSON.stringify(styles)}).appendTo('head');`;
    return inRounds(5, {
      kit: await takingFromList(stage, metric, stage.kit),
      original: script && (await takingFromList(stage, metric, styled)),
    });
  },
});

/** A turn refills the chest, so that the smaller stack never runs out. */
async function movingFromStack(stage, count) {
  const player = await stage.play(
    `<<run $chest.merge({ 'item 0': 1 })>><<bag "$chest">><<bag "$bag" id bag>><<inv $chest>>\n${stocked(20, count)}`,
    stage.kit,
  );
  return timeToTake(player, 'TaskDuration', async () => {
    await player.drag('tw-drag', '#bag');
    await player.go('Start');
  });
}

export const inventoryWorkloads = [
  compared('Main-thread', 'TaskDuration'),
  compared('Script', 'ScriptDuration'),
  {
    name: 'Main-thread time of taking one item, as the list of stacks grows',
    unit: 'ms',
    measure: async (stage) =>
      inRounds(5, {
        '500 stacks': await takingFromList(stage, 'TaskDuration', stage.kit),
        '5,000 stacks': await takingFromList(stage, 'TaskDuration', stage.kit, 5000),
      }),
  },
  {
    name: 'Main-thread time of dragging a piece from one of 20 stacks, and a turn',
    unit: 'ms',
    measure: async (stage) =>
      inRounds(5, {
        'counts of 2': await movingFromStack(stage, 2),
        'counts of a billion': await movingFromStack(stage, 1e9),
      }),
  },
];
