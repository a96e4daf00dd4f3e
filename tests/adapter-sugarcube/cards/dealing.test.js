import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

/** What release 0.1.0 dealt, and saved, in the story below. */
const released = [
  ['b,e,a', 'b,c,1984,e,a', 'a,b,e,f', 'e,1984,a', 'b,f,1984', 'b,e,1066,1984,c', '213478'],
  { type: { a: false }, priority: {} },
];

eachSugarCube('dealing', (test) => {
  test.everyVersion(
    'a story with no weights or cooldowns deals and saves as release 0.1.0 did',
    async (play) => {
      const story = await play(
        `<<set $deals to [QBN.cards(3), QBN.cards(), QBN.cards(4, true).sort(), QBN.filter(["e", "1984", "a", "1066"], 3, true)]>>
<<fillhand $hand 3 \`QBN.cards()\`>><<content "a">><<content "b">><<run $deals.push($hand, QBN.cards(5), random(999999))>>
:: StoryInit\n<<set $gold to 3>>
:: a [card]\na\n:: 1984 [card req-gold-gt-2]\nb\n:: b [sticky-card important]\nb\n:: 1066 [card req-random-50]\nc
:: c [card req-random-50]\nc\n:: d [card req-gold-gt-5]\nd\n:: e [sticky-card weight-heavy]\ne\n:: f [card req-not-random-30]\nf`,
        { script: 'State.prng.init("twine", false);' },
      );
      assert.deepEqual(await story.get('[$deals.map(String), $QBN]'), released);
    },
  );

  test.everyVersion('a cooldown counts turns, through Back, a reload and a save', async (play) => {
    const story = await play(
      `Inn\n:: Brawl [sticky-card cooldown-3]\nChairs fly.\n:: Song [sticky-card]\n/* QBN cooldown: 1 */La.`,
      { script: 'Config.history.maxStates = 2;' },
    );
    const dealt = () => story.get('QBN.cards(null, true).join()');
    await story.run('<<cover "Brawl">><<removecard "Brawl" false>>');
    assert.deepEqual([await dealt(), await story.get('$QBN')], ['Brawl,Song', { type: {}, priority: {} }]);
    await story.go('Brawl');
    await story.go('Start');
    assert.deepEqual(await story.get('[QBN.why("Brawl"), QBN.visible("Brawl"), $QBN.played]'), [
      [{ tag: 'cooldown-3', kind: 'cooldown', requirement: '3', holds: false, value: 2 }],
      false,
      { Brawl: 2 },
    ]);
    await story.go('Start');
    const save = await story.save();
    await story.reload();
    assert.equal(await dealt(), 'Song');
    await story.go('Start');
    assert.equal(await dealt(), 'Brawl,Song');
    await story.back();
    assert.equal(await dealt(), 'Song');
    await story.go('Start');
    await story.load(save);
    await story.run('<<content "Song">>');
    assert.equal(await dealt(), '');
    await story.go('Start');
    assert.equal(await dealt(), 'Brawl,Song');
  });

  test('decks, weights and fresh hands', async (play) => {
    const mistakes = [
      ['<<run QBN.deck("inm")>>', /no card has the tag deck-inm.*"inn"/],
      ['<<run QBN.deck()>>', /a deck's name must be text/],
      ['<<fillhand $other 2 `[]` frsh>>', /must be "fresh", not "frsh"/],
      ['<<fillhand $other 2 fresh>>', /the cards go before fresh/],
      ['<<run QBN.deck("bad")>>', /"Typo" has a faulty tag "cooldown-2x".*like cooldown-4/],
    ];
    const story = await play(`${markupOf(mistakes)}
:: Ale [sticky-card deck-inn weight-9 req-not-dry]\na
:: 7 [card deck-inn deck-Old_Mill]\nb
:: Rare [sticky-card deck-road req-random-1 also-never]\nc
:: Never [card urgent deck-inn weight-0]\nd
:: Rest [sticky-card deck-road cooldown-2]\ne
:: Typo [card deck-bad cooldown-2x]\nf`);
    await assertErrors(story, mistakes);
    assert.deepEqual(
      await story.get(
        '[QBN.deck("inn", null, true), QBN.deck("Old Mill"), QBN.cards().includes("Ale"), QBN.why("Never")[0].holds]',
      ),
      [['Ale', '7'], ['7'], true, false],
    );

    await story.run(`<<set $dealt to 0, $filled to 0>><<for _i to 0; _i < 300; _i++>>
      <<set _hand to []>><<fillhand _hand 1 \`QBN.deck("inn")\`>>
      <<set $dealt += QBN.deck("inn", 1)[0] is "Ale", $filled += _hand[0] is "Ale">><</for>>`);
    for (const count of await story.get('[$dealt, $filled]'))
      assert.ok(count > 230 && count < 298, `${count}`);

    await story.run(`<<set $hand to ["Ale", "7", "Rare", "Rest", { name: "coin" }], $dry to true, _same to $hand>>
      <<content "7">><<content "Rest">><<fillhand $hand 3 "Typo">><<set $kept to $hand.length, _pull to State.prng.pull>>
      <<fillhand $hand 2 \`[]\` FRESH>><<set $rolls to State.prng.pull - _pull>><<fillhand $hand 3 "Typo" fresh>>`);
    assert.deepEqual(await story.get('[$kept, $hand, _same is $hand, $rolls]'), [
      5,
      ['Rare', { name: 'coin' }, 'Typo'],
      true,
      0,
    ]);
  });
});
