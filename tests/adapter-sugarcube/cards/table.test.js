import assert from 'node:assert/strict';
import fc from 'fast-check';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

const table = `<<for _foe range $foes>><<target _foe id _foe.id label _foe.id>>_foe.id<<accept _foe.hp gt 0>>Down.<</target>><</for>>
<<pile "$draw" id draw to "$hand" reshuffle "$discard" limit 3 label Deck>><<pile "$discard" id discard face-up true takes true label Discards>>
<<hand "$hand" discard "$discard" target true layout row>><<onPlay>><<set _target.hp -= 1, $seen to [$discard.length, _card]>><</hand>>
:: StoryInit
<<set $draw to ['Fire', 'Fire', { name: 'Ice', description: 'Cold.' }, 'Storm', 'Fire'], $hand to [], $discard to []>>
<<set $foes to [{ id: 'rat', hp: 1 }, { id: 'ogre', hp: 99 }]>>
:: Fire
<<card>>Fire<<contents>>Flames<</card>>
:: Storm [also-never]
Storm`;

const still = (story) => story.waitFor(() => !document.getAnimations().length);
const names = (story) =>
  story.get('[$draw, $hand, $discard].map((cards) => cards.map((card) => card.name ?? card))');

eachSugarCube('a card table', (test) => {
  test('cards are drawn up to a limit, played on a target, and discarded even when locked', async (play) => {
    const story = await play(table, { touch: true });
    await story.click('#draw');
    assert.ok(
      await story.evaluate(() => document.querySelector('tw-card').style.animationName === 'none'),
      'it glides',
    );
    await story.focus('#draw');
    await story.press('Enter', 'Space', 'Enter');
    assert.deepEqual(
      [
        await story.texts('tw-card'),
        await story.text('.tw-reason'),
        await story.attribute('#draw', 'aria-label'),
      ],
      [['Fire', 'Fire', 'Ice'], 'Your hand is full.', 'Deck: 2'],
    );
    await still(story);
    await story.tap('tw-card');
    await story.tap('text=Ice');
    assert.deepEqual(
      [await story.text('.touchActive'), await story.text('.tw-tooltip'), await story.count('.dropPossible')],
      ['Ice', 'Cold.', 3],
    );
    await story.checkAccessibility();
    await story.tap('#rat');
    assert.deepEqual(
      [await story.get('[$foes[0].hp, $seen[0], $seen[1].name]'), await story.text('#discard .tw-pile-face')],
      [[0, 1, 'Ice'], 'Ice'],
    );
    await story.drag('tw-card', '#rat');
    assert.equal(await story.text('.tw-reason'), 'Down.');
    await story.focus('tw-card');
    await story.press('Enter', 'Tab', 'Enter');
    assert.deepEqual([await story.get('$foes[1].hp'), await story.focused()], [98, 'Fire']);
    await story.click('#draw');
    await still(story);
    await story.drag('tw-card[disabled]', '#ogre');
    await story.click('tw-card[disabled]');
    await story.click('#discard');
    assert.deepEqual(
      [await names(story), await story.get('$foes[1].hp')],
      [[['Fire'], ['Fire'], ['Ice', 'Fire', 'Storm']], 98],
    );
    await story.run('<<draw "$draw" "$hand" 9 reshuffle "$discard">>');
    assert.deepEqual(
      (await names(story)).map((cards) => cards.length),
      [0, 5, 0],
    );
  });

  test('no card is lost or doubled among piles, hand and discards', async (play) => {
    const story = await play(table, { media: { 'prefers-reduced-motion': 'reduce' } });
    const all = (await names(story)).flat().sort();
    const step = fc.tuple(
      fc.constantFrom('draw', 'draw', 'draw', 'code', 'ogre', 'ogre', 'discard', 'discard', 'turn', 'back'),
      fc.nat(9),
    );
    let played = 0;
    for (const [kind, number] of fc.sample(step, { seed: 15, numRuns: 60, unbiased: true })) {
      const held = await story.count('tw-card');
      if (kind === 'draw') await story.click('#draw');
      else if (kind === 'code')
        await story.run(`<<draw "$draw" "$hand" ${number % 3} reshuffle "$discard">>`);
      else if (kind === 'turn') await story.go('Start');
      else if (kind === 'back') await story.back();
      else if (held) await story.drag(`tw-card:nth-of-type(${(number % held) + 1})`, `#${kind}`);
      const [draw, hand, discard] = await names(story);
      assert.deepEqual([...draw, ...hand, ...discard].sort(), all);
      assert.deepEqual(await story.texts('.tw-pile-count'), [`${draw.length}`, `${discard.length}`]);
      assert.deepEqual(
        await story.page.$$eval('tw-card', (cards) => cards.map(({ value }) => value.name ?? value)),
        hand,
      );
      played += kind !== 'back' && hand.length < held;
    }
    assert.ok(played > 8, `only ${played} cards left the hand`);
  });

  test('a pile refuses what no hand could show', async (play) => {
    const story = await play(
      `<<set $bag to ['rope', 'Fire']>><<drop id bag>><<fromSource "$bag">><</drop>>${table}`,
    );
    for (const item of ['rope', 'Fire']) await story.drag(`#bag >> text=${item}`, '#discard');
    assert.deepEqual(await story.get('[$bag, $discard]'), [['rope'], ['Fire']]);
  });

  test('mistakes are explained, and change nothing', async (play) => {
    const mistakes = [
      ['<<draw "$a" "$a">>', /\$a is given twice/],
      ['<<draw "$a" "$b" -1>>', /whole number from 0 up, not -1/],
      ['<<draw "$a" "$n">>', /\$n must be an array/],
      ['<<draw "$a" "$b" 1 shuffle "$b">>', /only reshuffle/],
      ['<<pile "$a" to $b>>', /in quotes: "\$b"/],
      ['<<pile "$a" limit lots>>', /limit must be a number.*"lots"/],
      ['<<target $nobody>><</target>>', /\$nobody has no value/],
      ['<<hand "$a" discard $b>><</hand>>', /in quotes: "\$b"/],
    ];
    const story = await play(
      `<<set $a to ['Coin'], $b to [], $n to 3>>${markupOf(mistakes)}<<hand "$a">><</hand>>\n:: Coin\n<<set $n++>>`,
      { testMode: true },
    );
    await assertErrors(story, mistakes);
    assert.deepEqual(await story.get('[$a, $b]'), [['Coin'], []]);
    assert.match(await story.text('.tw-author-note'), /"Coin" changes a variable.*Split it/);
  });

  test('at 320 px, cards share a height and no cover is hidden', async (play) => {
    const hand = (layout) => `<<hand "$hand" layout ${layout} id ${layout}>><</hand>>`;
    const story = await play(
      `<<set $hand to [{ name: 'Short' }, { name: 'A very long cover that goes on for quite a few lines of a small card, and then for some more' }, { name: 'Middling words here' }, { name: 'Last' }]>>${hand('row')}${hand('fan')}`,
      { width: 320, height: 1400, media: { 'prefers-reduced-motion': 'reduce' } },
    );
    for (const id of ['#row', '#fan']) {
      const cards = await story.page.$$eval(`${id} tw-card`, (found) =>
        found.map((card) => {
          const range = new Range();
          range.selectNodeContents(card);
          return [
            card.offsetHeight,
            [...range.getClientRects()].every(
              ({ right, y, height }) => document.elementFromPoint(right - 2, y + height / 2) === card,
            ),
          ];
        }),
      );
      assert.deepEqual(cards, Array(4).fill([cards[1][0], true]), id);
    }
  });

  test('a card that is still leaving the deck does not take the next click on it', async (play) => {
    const story = await play(table);
    const deck = await story.point('#draw');
    await story.evaluate(() =>
      new MutationObserver(() => document.getAnimations().forEach((glide) => glide.pause())).observe(
        document.querySelector('tw-card-hand'),
        { childList: true },
      ),
    );
    await story.click(deck);
    await story.click(deck);
    assert.equal(await story.get('$hand.length'), 2);
  });
});
