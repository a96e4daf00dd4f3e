import assert from 'node:assert/strict';
import { seededRandom } from '../../support/seeded-random.js';
import { eachSugarCube } from '../../support/story.js';

const check = (name) => `<p id="${name}"><<check "${name}" "$skill" 6 dice "2d4">>
<<success>><<set _loot to random(1, 99), $gold += _loot>><<run $used.push("${name}")>>Won _loot, making $gold.
<<failure>><<set $gold-->><<run $used.push("${name}")>>Down to $gold.<</check>></p>`;

const twee = `[[Camp]]
:: Camp [keep-progress]
<<set $gold += 5, $used to [], $bag to ["map"], $box to ["cup", "hat"]>><<live $gold>> gold, <<lb>>$bag.length things<</lb>>
<<drop id chest>><<drag>>gem<<data "gem">><</drag>><<drag quantity 3>>arrow<<data "arrow">><</drag>><</drop>>
<<drop id bag>><<fromSource "$bag">><<onDrop append>><<set $moves++>><</drop>><<drop id box>><<fromSource "$box">><<onDrop append>><</drop>>
${check('climb')}${check('swim')}
<p id="pick"><tw-check label="pick" bind="skill" target="5" bind-last="total"><tw-then>Open.</tw-then><tw-then on="failure">Shut.</tw-then></tw-check></p>
<tw-card-hand deal="3"></tw-card-hand>
${[...'ABCDEFGH'].map((name) => `:: ${name} [sticky-card req-gold-gt-${name < 'E' ? 0 : 15}]\nA card.`).join('\n')}
:: Road
On the way.
:: StoryInit
<<set $gold to 10, $skill to 1, $moves to 0>>`;

const stateOf = (story) =>
  story.get(`{
    variables: State.variables,
    pull: State.prng.pull,
    text: $('.passage').text(),
    dice: $('tw-dice').get().map((dice) => dice.ariaLabel),
    used: $('p[id]:has([outcome])').get().map(({ id }) => id),
    items: $('tw-drag').get().map((item) => [item.closest('[id]').id, item.value, Number(item.dataset.quantity || 1)]),
  }`);

function assertNothingDoubled({ variables, used, items }) {
  const all = items.flatMap(([, value, count]) => Array(count).fill(value));
  assert.deepEqual(all.sort(), ['arrow', 'arrow', 'arrow', 'cup', 'gem', 'hat', 'map']);
  for (const name of ['bag', 'box'])
    assert.deepEqual(
      items.filter(([place]) => place === name).map(([, value]) => value),
      variables[name],
    );
  assert.deepEqual([...variables.used, ...('total' in variables ? ['pick'] : [])].sort(), [...used].sort());
}

eachSugarCube('a kept passage, played at random', (test, format) => {
  test.everyVersion('comes back exactly as it was, and gives nothing twice', async (play) => {
    const random = seededRandom(Number(process.env.SEED ?? format.version.replaceAll('.', '')));
    const pick = (list) => list[Math.floor(random() * list.length)];
    const story = await play(twee, { script: 'State.prng.init("seed");', height: 1200 });
    await story.click('text=Camp');
    const entered = await stateOf(story);
    assert.equal(await story.count('tw-card'), 3);
    const saves = [];
    // Each returns the state that it must lead to, if that is known.
    const actions = {
      async move({ items }) {
        const [place, value] = pick(items);
        const to = pick(['bag', 'box'].filter((name) => name !== place));
        await story.drag(`#${place} >> text=${value}`, await story.point(`#${to}`, 0.95));
        assert.notDeepEqual((await stateOf(story)).items, items);
      },
      async check(before) {
        const name = pick(['climb', 'swim', 'pick']);
        await story.click(`#${name} tw-check`);
        if (before.used.includes(name)) return before;
        assert.equal(await story.count(`#${name} tw-dice`), 1);
      },
      save: async (before) => (saves.push([await story.save(), before]), before),
      reload: (before) => story.reload().then(() => before),
      async load() {
        const [save, saved] = pick(saves);
        return story.load(save).then(() => saved);
      },
      async back() {
        await story.go('Road');
        return story.back().then(() => entered);
      },
    };
    const round = ['move', 'move', 'check', 'check', 'check', 'save', 'reload', 'load', 'back'];
    const shuffled = (list) => list.map((name) => [random(), name]).sort(([a], [b]) => a - b);
    const rounds = Array.from({ length: 3 }, () => shuffled(round).map(([, name]) => name));
    const steps = ['move', 'check', 'save', ...rounds.flatMap((names) => [...names, 'check', 'reload'])];
    let state = entered;
    for (const [step, name] of steps.entries()) {
      const expected = await actions[name](state);
      state = await stateOf(story);
      try {
        if (expected) assert.deepEqual(state, expected);
        assertNothingDoubled(state);
      } catch (error) {
        console.log(`After ${steps.slice(0, step + 1).join(', ')}`);
        throw error;
      }
    }
  });
});
