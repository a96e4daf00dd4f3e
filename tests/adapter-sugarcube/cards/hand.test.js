import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const deck = `
:: StoryInit
<<set $hand to ['Fire', 'Frost', 'Storm', 'Fire'], $mana to 0, $drawn to 0, $played to [], $pile to []>>
:: Fire [card]
<<set $drawn++>><<card>>Fire<<contents>>Flames<</card>>
:: Frost [card]
Frost
:: Storm [card also-mana-gte-3]
Storm`;

const card = (place) => `tw-card:nth-of-type(${place})`;
const dealt = (story) =>
  story.waitFor(() => !document.getAnimations().some(({ effect }) => effect.target.closest('tw-card')));
const face = async (story, place) => (await dealt(story), story.point(card(place), 0.3, 0.3));

eachSugarCube('<<hand>>', (test) => {
  test('plays by click, tap and key, with locks that follow variables', async (play) => {
    const story = await play(
      `<<for _n range [1]>><<capture _n>><<hand "$hand" label Spells>><<onPlay>><<run $played.push(_card + _n + $hand.length)>><</hand>><</capture>><</for>>${deck}`,
      { touch: true },
    );
    assert.deepEqual(await story.texts('tw-card-hand[layout=fan] > tw-card'), [
      'Fire',
      'Frost',
      'StormNeeds mana to be at least 3',
      'Fire',
    ]);
    await dealt(story);
    await story.checkAccessibility();
    await story.click(await face(story, 3));
    await story.click(await face(story, 4));
    assert.deepEqual(await story.get('$hand'), ['Fire', 'Frost', 'Storm']);
    await story.hover({ x: 0, y: 0 });
    await story.tap(await face(story, 2));
    await story.run('<<set $mana to 3>>');
    await story.focus(card(1));
    await story.press('ArrowRight', 'Space');
    assert.deepEqual(
      [await story.get('[$played, $drawn]'), await story.focused()],
      [[['Fire13', 'Frost12', 'Storm11'], 2], 'Fire'],
    );
    await story.run("<<run $hand.unshift('Frost')>>");
    assert.deepEqual([await story.texts('tw-card'), await story.get('$drawn')], [['Frost', 'Fire'], 2]);
  });

  test('without onPlay it goes to the passage, and Back returns the card', async (play) => {
    const story = await play(`<<hand "$hand" layout row>><</hand>>${deck}`);
    await story.click(card(1));
    assert.deepEqual(
      [await story.text('.passage'), await story.get('[$hand, QBN.status("Fire")]')],
      ['Flames', [['Frost', 'Storm', 'Fire'], false]],
    );
    await story.back();
    assert.equal(await story.count('tw-card'), 4);
  });

  test('a card goes to a container by drag, long press or key, and is not played', async (play) => {
    const story = await play(
      `<<hand "$hand">><<onPlay>><<run $played.push(_card)>><</hand>><<drop id pile>><<fromSource "$pile">><<onDrop append>><<run $played.push('dropped ' + _drag.data + $hand.length)>><</drop>>${deck}`,
      { touch: true },
    );
    await story.drag(await face(story, 3), '#pile');
    await story.drag(await face(story, 4), '#pile');
    await story.focus(card(2));
    await story.press('Shift+Enter', 'Tab', 'Enter');
    await story.hold(await face(story, 1));
    await story.touch('touchEnd');
    await story.tap('#pile');
    assert.deepEqual(await story.get('[$hand, $pile, $played]'), [
      ['Storm'],
      ['Fire', 'Frost', 'Fire'],
      ['dropped Fire3', 'dropped Frost2', 'dropped Fire1'],
    ]);
  });

  test('a swap puts a card back in the hand, and is refused for anything else', async (play) => {
    const story = await play(
      `<<set $pile to ['Storm', 'a rock']>><<hand "$hand" layout row>><</hand>><<drop>><<fromSource "$pile">><<onDrop swap>><</drop>>${deck}`,
    );
    await story.drag(card(2), 'text=a rock');
    await story.drag(card(2), 'tw-drag');
    assert.deepEqual(await story.get('[$hand, $pile]'), [
      ['Fire', 'Storm', 'Storm', 'Fire'],
      ['Frost', 'a rock'],
    ]);
    assert.equal(await story.count('tw-card-hand > *'), 4);
  });

  test('a fan tilts, overlaps, raises the card pointed at, and fits a phone', async (play) => {
    const story = await play(`<<set $hand to Array(15).fill('Frost')>><<hand "$hand">><</hand>>${deck}`);
    await dealt(story);
    const [first, second] = [await story.box(card(1)), await story.box(card(2))];
    assert.ok(second.left < first.right && parseFloat(await story.style(card(1), 'rotate')) < 0);
    await story.hover(await face(story, 2));
    await dealt(story);
    assert.ok((await story.box(card(2))).top < second.top - 10);
    await story.hover({ x: 0, y: 0 });
    await story.page.setViewport({ width: 320, height: 640 });
    await story.wait(400);
    await dealt(story);
    const edges = await story.page.$$eval('tw-card', (cards) =>
      cards.flatMap((each) => [each.getBoundingClientRect().left, each.getBoundingClientRect().right]),
    );
    assert.ok(Math.min(...edges) >= 0 && Math.max(...edges) <= 320, edges.join());
  });

  test('on a phone, a tap on the middle of any card reaches it', async (play) => {
    const story = await play(`<<hand "$hand">><</hand>>${deck}`, { width: 360, height: 1400 });
    for (const size of [3, 4, 5, 15]) {
      await story.run(`<<set $hand to Array(${size}).fill('Frost')>>`);
      await story.settle();
      await dealt(story);
      const reached = await story.page.$$eval('tw-card', (cards) =>
        cards.map((each) => {
          const { x, y, width, height } = each.getBoundingClientRect();
          return document.elementFromPoint(x + width / 2, y + height / 2) === each;
        }),
      );
      assert.deepEqual(reached, Array(size).fill(true));
    }
  });

  test("a comment after an expression is the lock's reason", async (play) => {
    const story = await play(
      `<<set $hand to ['Dig'], $bag to []>><<hand "$hand">><</hand>>
:: Dig
/* QBN card
also: $bag.includes("spade") // the smith's spade, and a will to dig */Dig`,
    );
    assert.equal(await story.text('.tw-card-reason'), "Needs the smith's spade, and a will to dig");
    await story.run("<<run $bag.push('spade')>>");
    assert.equal(await story.count('tw-card:not([disabled])'), 1);
  });

  test('a long press reads a card, its own link plays it, and a faulty lock is reported', async (play) => {
    const story = await play(
      `<<set $hand to ['Linked', 'Frost', 'Typo']>><<hand "$hand">><<onPlay>><<append '#log'>><<content _card>><</append>><</hand>><p id="log"></p>${deck}
:: Linked [card req-never]
<<card>>[[Linked]]<<contents>>opened<</card>>
:: Typo [card also-gold-gtt-3]
Typo`,
      { touch: true, width: 320 },
    );
    assert.match((await story.errors()).join(), /"Typo" has a faulty tag "also-gold-gtt-3"/);
    assert.equal(await story.text('.tw-card-reason'), 'Locked');
    const point = await face(story, 1);
    await story.touch('touchStart', point);
    await story.wait(450);
    await story.touch('touchEnd');
    await story.settle();
    assert.deepEqual([await story.style(card(1), 'z-index'), await story.get('$hand.length')], ['1', 3]);
    await story.tap(await story.point(card(1), 0.3, 0.15));
    assert.deepEqual(
      [await story.text('#log'), await story.get('[$hand, passage()]')],
      ['opened', [['Frost', 'Typo'], 'Start']],
    );
  });
});
