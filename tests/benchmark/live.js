import assert from 'node:assert/strict';
import { inRounds } from './stage.js';

const text = (value) => `Stock: ${value} <<if ${value} gt 5>>''plenty''<<else>>low<</if>>`;
const block = (value) => `<<liveblock>>${text(value)}<</liveblock>>`;
const row = (markup) => `<div>${markup}</div>`;
const line = (markup) => `${markup}\n`;

/** Blocks that each show a variable of their own, and a button that changes the first. */
const ownVariables = (count, place, update = '') => `<<button Click>><<set $v0++>>${update}<</button>>
${Array.from({ length: count }, (_, n) => place(block(`$v${n}`))).join('')}
:: StoryInit
<<run for (let n = 0; n < ${count}; n++) State.variables['v' + n] = 0>>`;

/** The same from a loop over one list. */
const oneList = (
  count,
  place,
  update = '',
) => `<<button Click>><<set $stock[0]++, $v0 to $stock[0]>>${update}<</button>>
<<for _n to 0; _n lt ${count}; _n++>><<capture _n>>${place(block('$stock[_n]'))}<</capture>><</for>>
:: StoryInit
<<set $stock to Array(${count}).fill(0)>>`;

/** With no live text at all: the least that the click, the layout and the painting can cost. */
const plainBlocks =
  "Macro.add('liveblock', { tags: null, handler() { $('<span class=macro-live>').wiki(this.payload[0].contents).appendTo(this.output); } });";
const redrawFirst = `<<run $('.macro-live').first().empty().wiki(setup.first)>>`;

function timeToClick(player, metric) {
  const clicks = 10;
  let clicked = 0;
  return async () => {
    const point = await player.point('#passages button');
    const client = await player.page.createCDPSession();
    await client.send('Performance.enable', { timeDomain: 'threadTicks' });
    for (let click = 0; click < clicks; click++) await player.click(point);
    const { metrics } = await client.send('Performance.getMetrics');
    await client.detach();
    assert.equal(await player.text('.macro-live'), `Stock: ${(clicked += clicks)} plenty`);
    return (metrics.find(({ name }) => name === metric).value * 1000) / clicks;
  };
}

const compared = (what, metric, story, place) => ({
  name: `${metric === 'TaskDuration' ? 'Main-thread' : 'Script'} time of a click that changes one of 500 live blocks, ${what}`,
  unit: 'ms',
  async measure(stage) {
    const original = stage.original('live-update.js');
    const timed = async (update, script) =>
      timeToClick(await stage.play(story(500, place, update), script), metric);
    return inRounds(5, {
      kit: await timed('', stage.kit),
      original: original && (await timed('<<update>>', original)),
      plain: await timed(redrawFirst, `${plainBlocks} setup.first = ${JSON.stringify(text('$v0'))};`),
    });
  },
});

export const liveWorkloads = [
  compared('each with its variable', 'ScriptDuration', ownVariables, line),
  compared('in a loop', 'ScriptDuration', oneList, line),
  compared('each in a div', 'TaskDuration', ownVariables, row),
  compared('as lines of one paragraph', 'TaskDuration', ownVariables, line),
  {
    name: 'Script time of a click that changes one live block of many',
    unit: 'ms',
    measure: async (stage) =>
      inRounds(3, {
        '500 blocks': timeToClick(await stage.play(ownVariables(500, row), stage.kit), 'ScriptDuration'),
        '5000 blocks': timeToClick(await stage.play(ownVariables(5000, row), stage.kit), 'ScriptDuration'),
      }),
  },
];
