import { demoTwee } from '../../scripts/lib/demo.ts';
import { inRounds } from './stage.js';

export const longStory = (count) =>
  ':: Start\n<<set $gold to 0>>[[Room 0]]\n' +
  Array.from(
    { length: count },
    (_, n) =>
      `:: Room ${n}\nThe corridor bends, and a draught stirs the dust. <<set $gold += ${n % 7}>><<if $gold gt 9>>Your purse is heavy.<</if>>\n[[On|Room ${(n + 1) % count}]]`,
  ).join('\n');

const noteStart = "$(document).one(':passageend', () => (window.startedAt = performance.now()));";

const timeToStart = (player) => () => player.reload().then(() => player.evaluate(() => window.startedAt));

const thing = "({ name: 'thing ' + n, weight: n % 9, lit: false, marks: [] })";

/** The same 5,000 things, as persistent objects and as story variables. Each turn changes ten. */
async function thingStories(stage) {
  const turn = (fetch) => `<<run for (let n = 0; n < 10; n++) ${fetch}.weight++>>Done`;
  return {
    objects: await stage.play(
      turn("obj('t' + n)"),
      `${stage.kit}for (let n = 0; n < 5000; n++) PersistentObject.define('t' + n, undefined, ${thing});`,
    ),
    variables: await stage.play(
      `${turn("$things['t' + n]")}\n:: StoryInit\n<<set $things to {}>><<run for (let n = 0; n < 5000; n++) $things['t' + n] = ${thing}>>`,
      '',
    ),
  };
}

const timeOfTurn = (player) => () =>
  player.evaluate(() => {
    const start = performance.now();
    SugarCube.Engine.play('Start');
    return performance.now() - start;
  });

async function heapAfter(player, turns, passages) {
  for (let turn = 0; turn < turns; turn++) await player.go(passages[turn % passages.length]);
  await player.wait(1500);
  const client = await player.page.createCDPSession();
  let snapshot = '';
  client.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (snapshot += chunk));
  await client.send('HeapProfiler.takeHeapSnapshot');
  const {
    nodes,
    snapshot: { meta },
  } = JSON.parse(snapshot);
  const [type, size] = ['type', 'self_size'].map((field) => meta.node_fields.indexOf(field));
  const bytes = { data: 0, code: 0 };
  for (let node = 0; node < nodes.length; node += meta.node_fields.length) {
    bytes[meta.node_types[type][nodes[node + type]] === 'code' ? 'code' : 'data'] += nodes[node + size];
  }
  return bytes;
}

export const storyWorkloads = [
  {
    name: 'Start-up of a 5000-passage story, to the end of its first passage',
    unit: 'ms',
    // One load differs from the next by several times what the kit adds, so this needs many rounds.
    measure: async (stage) =>
      inRounds(101, {
        'SugarCube alone': timeToStart(await stage.play(longStory(5000), noteStart)),
        'with the kit': timeToStart(await stage.play(longStory(5000), stage.kit + noteStart)),
      }),
  },
  {
    name: 'Turn time with 5000 things',
    unit: 'ms',
    async measure(stage) {
      const { objects, variables } = await thingStories(stage);
      return inRounds(9, { objects: timeOfTurn(objects), variables: timeOfTurn(variables) });
    },
  },
  {
    name: 'Save size with 5000 things, after 10 turns',
    unit: 'kB',
    async measure(stage) {
      const sizes = {};
      for (const [name, player] of Object.entries(await thingStories(stage))) {
        for (let turn = 1; turn < 10; turn++) await player.go('Start');
        sizes[name] = (await player.save()).length / 1000;
      }
      return sizes;
    },
  },
  {
    name: 'Heap while playing the demo',
    unit: 'MB',
    async measure(stage) {
      const player = await stage.play(demoTwee(), stage.kit);
      const passages = ['The Sorting Shed', 'Underhay', 'The Boat', 'The Belfry', 'The Carrier’s Handbook'];
      // By 150 turns SugarCube's history is full, and stops growing.
      const [early, late] = [await heapAfter(player, 150, passages), await heapAfter(player, 350, passages)];
      // Compiled code is told apart, since the browser makes more of it as functions become hot.
      return {
        'data at 150 turns': early.data / 1e6,
        'data at 500': late.data / 1e6,
        'code at 150': early.code / 1e6,
        'code at 500': late.code / 1e6,
      };
    },
  },
];
