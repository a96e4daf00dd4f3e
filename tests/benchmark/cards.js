import { inRounds, median } from './stage.js';

const start = 'Start\n:: StoryInit\n<<set $gold to 0, $level to 5, $lit to true>>\n';

const story = (count) =>
  start +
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

/** The times of a newly opened story's first 15 deals, each in a task of its own. The clock's step is 0.1 ms. */
async function timeFirstDeals(stage, twee, script) {
  const player = await stage.play(twee, script);
  const times = [];
  for (let deal = 0; deal < 15; deal++) {
    times.push(
      await player.evaluate((gold) => {
        SugarCube.State.variables.gold = gold;
        const before = performance.now();
        if (window.QBN.cards(5).length !== 5) throw new Error('Five cards were not dealt.');
        return performance.now() - before;
      }, 50 + deal),
    );
  }
  await stage.clear();
  return times;
}

export const cardWorkloads = [1000, 10_000].flatMap((count) => {
  /** Both figures come from the same stories, since opening one takes far longer than its deals. */
  const played = {};
  const workload = (name, figureOf) => ({
    name: `Deal 5 from ${count} cards: ${name}`,
    unit: 'ms',
    measure(stage) {
      const contender = (who, twee, script) => {
        let round = 0;
        return async () =>
          figureOf((played[`${who} ${round++}`] ??= await timeFirstDeals(stage, twee, script)));
      };
      const original = stage.original('story-javascript.js');
      return inRounds(5, {
        kit: contender('kit', story(count), stage.kit),
        original: original && contender('original', story(count), original),
        plain: contender('plain', start, plain(count)),
      });
    },
  });
  return [
    workload('the median of the first 15 deals', median),
    workload('the very first deal', ([first]) => first),
  ];
});
