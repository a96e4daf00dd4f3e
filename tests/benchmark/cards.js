import { inRounds } from './stage.js';

const story = (count) =>
  `Start\n:: StoryInit\n<<set $gold to 0, $level to 5, $lit to true>>\n` +
  Array.from(
    { length: count },
    (_, n) => `:: Card ${n} [sticky-card req-gold-gt-${n % 100} req-level-lt-${n % 17} req-lit]\nText`,
  ).join('\n');

const plain = (count) => `
  const cards = Array.from({ length: ${count} }, (_, n) => ({ title: 'Card ' + n, gold: n % 100, level: n % 17 }));
  window.QBN = { cards(limit) {
    const { gold, level, lit } = State.variables;
    const fitting = cards.filter((card) => gold > card.gold && level < card.level && lit);
    return Array.from({ length: limit }, () => fitting.splice(Math.floor(Math.random() * fitting.length), 1)[0].title);
  } };`;

/** One deal is too quick for the browser's clock, so 50 are timed together. */
const timeToDeal = (player) => () =>
  player.evaluate(() => {
    const start = performance.now();
    for (let deal = 0; deal < 50; deal++) {
      SugarCube.State.variables.gold = 50 + deal;
      if (window.QBN.cards(5).length !== 5) throw new Error('Five cards were not dealt.');
    }
    return (performance.now() - start) / 50;
  });

export const cardWorkloads = [1000, 10_000].map((count) => ({
  name: `Deal 5 from ${count} cards`,
  unit: 'ms',
  async measure(stage) {
    const original = stage.original('story-javascript.js');
    return inRounds(31, {
      kit: timeToDeal(await stage.play(story(count), stage.kit)),
      original: original && timeToDeal(await stage.play(story(count), original)),
      plain: timeToDeal(
        await stage.play('Start\n:: StoryInit\n<<set $gold to 0, $level to 5, $lit to true>>', plain(count)),
      ),
    });
  },
}));
