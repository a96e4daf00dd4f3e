// Each part at two sizes, a factor of ten apart. The second figure should be about ten times the first, or less.
import { inRounds, mainThreadTime } from './stage.js';

const list = (count) => `Array.from({ length: ${count} }, (_, n) => ({ name: 'Thing ' + n, price: 1 }))`;
const repeat = (count, text) => Array.from({ length: count }, (_, n) => text(n)).join('');

/** Each gives a story whose passage Show is timed, with what is then done there. */
const parts = {
  'Show tooltips': [200, (count) => `:: Show\n${repeat(count, (n) => `<<tip "word ${n}">>More<</tip>> `)}`],
  'Show a shop': [
    200,
    (count) =>
      `:: Show\n<<shop "$stock" "$bag" "$gold">>\n:: StoryInit\n<<set $stock to ${list(count)}, $bag to [], $gold to 9>>`,
  ],
  'Show slots': [
    50,
    (count) =>
      `:: Show\n${repeat(count, (n) => `<<slot "$worn[${n}]">>`)}\n:: StoryInit\n<<set $worn to ${list(count)}>>`,
  ],
  'Draw from a pile of cards': [
    500,
    (count) =>
      `:: Show\n<<pile "$draw" to "$hand">><<hand "$hand">><</hand>>\n:: StoryInit\n<<set $draw to ${list(count)}, $hand to []>>`,
    (player) => player.click('tw-pile'),
  ],
  'Deal a hand of storylets': [
    1000,
    (count) =>
      `:: Show\n<tw-card-hand deal="5"></tw-card-hand>${repeat(count, (n) => `\n:: Card ${n} [sticky-card req-not-gold]\nText`)}`,
  ],
  'Save kept progress in a list of things': [
    500,
    (count) => `:: Show [keep-progress]\nHere\n:: StoryInit\n<<set $things to ${list(count)}>>`,
    (player) => player.run('<<run $things.reverse()>>').then(() => player.save()),
  ],
};

export const growthWorkloads = Object.entries(parts).map(([name, [count, twee, act]]) => ({
  name: `Growth: ${name}`,
  unit: 'ms',
  async measure(stage) {
    const contenders = {};
    for (const size of [count, count * 10]) {
      const player = await stage.play(`Empty\n${twee(size)}`, `${stage.kit}Config.history.maxStates = 1;`);
      contenders[size.toLocaleString('en') + ':'] = async () => {
        await player.go('Start');
        return mainThreadTime(player, () => player.go('Show').then(() => act?.(player)));
      };
    }
    return inRounds(3, contenders);
  },
}));
