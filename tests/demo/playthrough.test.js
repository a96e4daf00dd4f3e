import assert from 'node:assert/strict';
import { demoTwee } from '../../scripts/lib/demo.ts';
import { builtFile, eachSugarCube, sugarCubes, testerFor } from '../support/story.js';

const newest = sugarCubes.at(-1);

const seeded = (seed) =>
  `${demoTwee(builtFile('twine-kit.sugarcube.js'))}\n:: Seed [script]\nState.prng.init('${seed}', false);\n`;

/** Plays with keys alone, looking at each passage that it leaves. */
function keyboard(player, inspect) {
  const passage = () => player.evaluate(() => SugarCube.State.passage);

  const isOn = (name) =>
    player.evaluate((wanted) => {
      const { activeElement: focused } = document;
      const text = focused.getAttribute('alt') ?? focused.textContent;
      return focused.matches('a, area, tw-drag, tw-card, tw-check') && text.trim().startsWith(wanted);
    }, name);

  async function reach(name, key = 'Tab') {
    for (let presses = 0; presses < 40; presses++) {
      if (await isOn(name)) return;
      await player.page.keyboard.press(key);
    }
    assert.fail(`${key} does not reach "${name}" in ${await passage()}.`);
  }

  async function arrive(title) {
    await player.waitFor((wanted) => SugarCube.State.passage === wanted, title);
    await player.settle();
    assert.deepEqual(await player.errors(), []);
  }

  async function use(name, title) {
    if (title) await inspect();
    await reach(name);
    await player.press('Enter');
    if (title) await arrive(title);
  }

  async function move(name) {
    await reach(name);
    await player.press('Space', 'Tab', 'Space');
  }

  async function reachCard(name) {
    for (let presses = 0; presses < 20; presses++) {
      if (await player.evaluate(() => document.activeElement.localName === 'tw-card')) break;
      await player.press('Tab');
    }
    await player.press('Home');
    await reach(name, 'ArrowRight');
  }

  async function say(name, title) {
    await reachCard(name);
    await use(name, title);
    await use('Go on', 'The Belfry');
  }

  return { use, move, reachCard, say };
}

const ids = (player, inventory) => player.get(`${inventory}.toArray().map(thing => thing.id)`);

eachSugarCube('the demo game', (test, format) => {
  test('is played to its best ending by keyboard alone', async (play) => {
    const player = await play(seeded('underhay'), { kit: '' });
    const audited = new Set();
    async function inspect() {
      const title = await player.text('.passage h1');
      if (format === newest && !audited.has(title)) {
        await player.checkAccessibility();
      }
      audited.add(title);
    }
    const { use, move, reachCard, say } = keyboard(player, inspect);

    await use('Begin', 'The Sorting Shed');
    for (const name of ['lantern', 'flask', 'crowbar', 'sou’wester']) await move(name);
    assert.deepEqual(await ids(player, '$boat'), ['lantern', 'flask', 'crowbar']);
    assert.deepEqual(await player.get('[$hat.id, $peg.id]'), ['souwester', 'cap']);
    await use('Push off', 'Underhay');

    await use('Read the handbook', 'The Carrier’s Handbook');
    assert.equal(await player.count('.macro-toc_build a'), 4);
    await use('Your Father’s Advice', 'Your Father’s Advice');
    await use('Fold it up', 'The Carrier’s Handbook');
    await use('Put the book away', 'Underhay');

    await use('Post Office', 'The Post Office');
    await move('crowbar');
    assert.match(await player.text('#drawer'), /Held over/);
    await use('Row on', 'Underhay');
    await use('Cottage', 'Bell Cottage');
    await move('teapot');
    await move('suitcase');
    assert.deepEqual(await ids(player, '$cottage'), ['teapot']);
    await use('Row on', 'Underhay');
    await use('Sluice', 'The Sluice House');
    await use('Row on', 'Underhay');
    assert.equal(await player.count('area[disabled]'), 4);

    await use('Look over the boat', 'The Boat');
    await use('humbug');
    await player.press('Tab', 'Enter');
    assert.deepEqual(await player.get('[$sweets.count("humbug"), $warmth]'), [1, 7]);
    await use('Jettison');
    assert.deepEqual(await ids(player, '$boat'), ['flask', 'crowbar', 'daybook', 'suitcase']);
    await use('Take up the oars', 'Underhay');
    await use('Tower', 'The Race');
    await use('Pull for the window', 'The Belfry');

    assert.match(await player.text('tw-card[disabled]'), /Ask her why.*trust/);
    const smallTalk = { 'The Regulations': 'Quote the law', 'The New House': 'The new house' };
    const unwanted = async () => (await player.get('$hand')).find((title) => title in smallTalk);
    assert.ok(await unwanted(), 'The seed deals a card to leave unsaid.');
    for (let title; (title = await unwanted());) {
      await reachCard(smallTalk[title]);
      await player.press('Shift+Enter', 'Tab', 'Enter');
      assert.ok(!(await player.get('$hand')).includes(title));
    }
    assert.deepEqual((await player.get('$hand')).sort(), [
      'Ask Her Why',
      'The Daybook',
      'The Message',
      'The Suitcase',
    ]);
    await say('Your father', 'The Daybook');
    await say('Ask her why', 'Ask Her Why');
    await say('The night man', 'The Message');
    await use('Reach into your coat', 'The Letter');
    await use('“One for you', 'Delivered');
    await use('Hand her down', 'Reply Paid');
    await inspect();
    assert.equal(audited.size, 17);
  });
});

testerFor(newest)('the other endings follow from trust and the letter', async (play) => {
  const player = await play(seeded('underhay'), { kit: '' });
  const { use } = keyboard(player, () => {});
  async function fromLetter(markup) {
    await player.run(markup);
    await player.go('The Letter');
  }

  await fromLetter('<<set $trust to 3>>');
  await use('“Nothing today', 'Gone Away');
  await fromLetter('<<set $trust to 4>>');
  await use('“Nothing today', 'Held Over');
  await fromLetter('<<set $trust to 5>>');
  await use('“One for you', 'Delivered');
  await use('Hand her down', 'Redirected');
  await fromLetter('<<set $trust to 0, $you.tongue to -20>>');
  await use('“One for you', 'Delivered');
  await use('Tell her', 'Gone Away');
});

testerFor(newest)('with an empty boat, every scene fits a phone and has a way on', async (play) => {
  const player = await play(seeded('underhay'), { kit: '', width: 320 });
  const scenes = [...demoTwee().matchAll(/^:: ([^[\n]+).*\n((?:(?!:: ).*\n)*)/gm)]
    .filter(([, , text]) => /class="choices"|<<(said|scene) [-"\d]/.test(text) && !text.includes('<<widget'))
    .map(([, title]) => title.trim());
  assert.ok(scenes.length > 25);
  for (const title of scenes) {
    await player.go(title);
    assert.deepEqual(await player.errors(), [], title);
    assert.ok(await player.count('.choices a, tw-check'), title);
    assert.equal(await player.evaluate(() => document.documentElement.scrollWidth), 320, title);
  }
});
