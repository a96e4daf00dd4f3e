import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

const init =
  "\n:: StoryInit\n<<set $hero to { STR: 5, stats: { DEX: 2 }, name: 'Ada' }, $guard to { DEX: 2 }>>";
const seeded = "State.prng.init('dice', false);";

eachSugarCube('stat checks', (test) => {
  test('Stat checks, rolls and gives odds from the story generator', async (play) => {
    const story = await play(
      `<<= JSON.stringify([Stat.roll('4d6kh3'), Stat.check($hero, 'STR', 9)])>>${init}`,
      { script: seeded },
    );
    const first = await story.text('.passage');
    const [{ total, faces }, fixed] = JSON.parse(first);
    assert.equal(
      total,
      faces
        .sort()
        .slice(1)
        .reduce((a, b) => a + b),
    );
    assert.deepEqual([faces.length, fixed.roll2, fixed.result], [4, 0, fixed.roll1 - 4]);
    await story.reload();
    assert.equal(await story.text('.passage'), first);

    const pulls = await story.get('State.prng.pull');
    const answers = {
      "[Stat.chance($hero, 'STR', 9), Stat.chance($hero, 'DEX', $guard, 'DEX'), Stat.chance($hero, 'STR', '16', { dice: '2d6' }).toFixed(6)]":
        [0.5, 0.4375, '0.027778'],
      "[Stat.chance($hero, 'name', 1), Stat.chance($hero, 'STR', $guard, 'STR'), Stat.get($hero, 'DEX'), typeof Stat.get({ STR: Infinity }, 'STR'), typeof Stat.get($hero, 'constructor')]":
        [0, 1, 2, 'undefined', 'undefined'],
      "[Stat.check($hero, 'WIT', $guard, 'WIT') === Stat.RESULT_AUTOFAILURE, Stat.check($hero, 'STR', $guard, 'STR')]":
        [true, { roll1: 0, roll2: 0, result: 100, success: true, failure: false }],
      'State.prng.pull': pulls,
      "Stat.check($hero, 'DEX', $guard, 'DEX', { dice: 'd1' })": {
        roll1: 1,
        roll2: 1,
        result: 0,
        success: false,
        failure: false,
      },
      "(Stat.get = () => 8, TwineKit.configure({ check: { dice: 'd2' } }), [Stat.chance({}, 'any', 9), Stat.check({}, 'any', 8).success])":
        [0.5, true],
    };
    for (const [expression, answer] of Object.entries(answers))
      assert.deepEqual(await story.get(expression), answer, expression);
  });

  test('a stat may be a number or a variable, and with meet an equal total succeeds', async (play) => {
    const story = await play(
      `<<set $str to 5, $dc to 9>><<check Fixed $str 9>><</check>><<check Follows "$str" "$dc">><</check>>
<<check Meets 5 9 meet true>><</check>><<check Opposed 2 $guard DEX>><</check>>
<<check Even 5 6 dice d1 meet true id even>><<success>>Met _check.result.<<tie>>no<</check>>
<<for _i, _n range [3, 4]>><<check Loop "$foes[_i]" 9>><</check>><</for>><<set $foes to [1, 2]>>${init}`,
    );
    const odds = async () => (await story.texts('.tw-check-odds')).join(' ');
    assert.equal(await odds(), '50% 50% 63% 44% 100% 0% 13%');
    await story.run('<<set $str to 7, $dc to 10, $foes[0] to 9>>');
    assert.equal(await odds(), '50% 63% 63% 44% 100% 100% 13%');
    await story.click('#even tw-check');
    assert.equal(await story.text('#even .macro-check-result'), 'Met 0.');
    assert.deepEqual(
      await story.get(`[Stat.chance(5, 9), Stat.chance(5, 9, { meet: true }), Stat.chance(5.5, 9, { meet: true }), Stat.chance(2, $guard, 'DEX', { meet: true }),
        Stat.check(5, 6, { dice: 'd1' }).success, (TwineKit.configure({ check: { meet: true } }), Stat.check('5', 6, { dice: 'd1' }).success)]`),
      [0.5, 0.625, 0.625, 0.5625, false, true],
    );
  });

  test('Test mode alone tells of a stat that is missing', async (play) => {
    const twee = `<<check Try $hero "DXE" 9>><</check>><<check Try "$nothing" 9>><</check>><<run Stat.check($hero, 'STR', $guard, 'dex')>>${init}`;
    assert.deepEqual(await (await play(twee, { testMode: true })).texts('.tw-author-note'), [
      '<<check>>: the character has no stat "DXE". Did you mean "DEX"?',
      '<<check>>: the stat is undefined, which is no number.',
      'Stat: the opponent has no stat "dex". Did you mean "DEX"?',
    ]);
    assert.equal(await (await play(twee)).count('.tw-author-note'), 0);
  });

  test('<<check>> follows the stat, rolls once, and renders its branch', async (play) => {
    const story = await play(
      `<<set $runs to 0>><<for _n range [7]>><<capture _n>><<check "Force <b>it</b>" $hero "STR" 10 id gate>>
<<success>><<set $runs++>>Won by _check.result with _n.<<failure>>Lost.<</check>><</capture>><</for>>
<<check "Tie" $hero "DEX" $guard "DEX" dice "1d1" odds false id tie>><<success>>no<<tie>>Even.<<failure>>no<</check>>
<<check "No tie" $hero "STR" 6 dice d1 id plain>><<failure>>Failed.<</check>>${init}`,
      { script: seeded },
    );
    assert.deepEqual(await story.texts('tw-check'), ['Force <b>it</b> 38%', 'Tie', 'No tie 0%']);
    await story.run('<<set $hero to { STR: 20, DEX: 2 }>>');
    assert.equal(await story.text('#gate'), 'Force <b>it</b> 100%');
    await story.checkAccessibility();
    const { x, y } = await story.point('#gate tw-check');
    await story.page.mouse.click(x, y, { count: 3 });
    await story.press('Enter');
    const { roll1, result } = await story.get('_check');
    assert.deepEqual(
      [await story.text('#gate .macro-check-result'), await story.get('[$runs, State.prng.pull]')],
      [`Won by ${result} with 7.`, [1, 1]],
    );
    assert.equal(await story.announcement(), `Rolled ${roll1} + 20: ${roll1 + 20}. against 10. Success`);
    await story.run('<<set $hero.STR to 5>>');
    await story.press('Tab', 'Space', 'Tab', 'Enter');
    assert.deepEqual(
      [
        await story.texts('#tie .macro-check-result, #plain .macro-check-result'),
        await story.count('#tie tw-dice'),
      ],
      [['Even.', 'Failed.'], 2],
    );
    await story.checkAccessibility();
  });

  test('a branch with a passage runs silently and goes there, unless the player has left', async (play) => {
    const story = await play(
      `<<check "Leap" $hero "STR" 0>><<success [[Far]]>>silent<<set $leapt to true>><</check>>\n:: Far\n$leapt\n:: Away\naway${init}`,
    );
    await story.evaluate(() => {
      document.querySelector('tw-check').click();
      SugarCube.Engine.play('Away');
    });
    await story.wait(1100);
    assert.equal(await story.text('.passage'), 'away');
    await story.back();
    const { x, y } = await story.point('tw-check');
    await story.evaluate(() =>
      document.addEventListener(
        'tw-attempt',
        () =>
          (window.seen = [
            document.querySelectorAll('tw-dice').length,
            document.querySelector('.macro-check-result').textContent,
          ]),
      ),
    );
    await story.click({ x, y });
    await story.waitFor(() => SugarCube.State.passage === 'Far');
    assert.deepEqual([await story.text('.passage'), await story.get('window.seen')], ['true', [1, '']]);
  });

  test('mistakes are explained', async (play) => {
    const mistakes = [
      ['<<check "A" $hero>><</check>>', /needs a label, a stat and a target/],
      ['<<check "A" $nobody "STR" 5>><</check>>', /character \$nobody must be an object/],
      ['<<check "A" $hero STR $nobody DEX>><</check>>', /character \$nobody must be an object/],
      ['<<check "A" $hero "STR" "hard">><</check>>', /target must be a number.*"hard"/],
      ['<<check "A" "$hero" "STR" 5>><</check>>', /without quotes: \$hero\./],
      ['<<check "A" $hero "STR" 5>><<success>>a<<fail>>b<</check>>', /no <<fail>>\. .*<<failure>>/],
      ['<<check "A" $hero "STR" 5>><<Success>>a<</check>>', /no <<Success>>/],
      ['<<check "A" $hero "STR" 5 dice "2x6">><</check>>', /dice "2x6"/],
      ['<<check "A" $hero "STR" 5>><<success "Nowhere">><</check>>', /no passage "Nowhere"/],
    ];
    await assertErrors(await play(markupOf(mistakes) + init), mistakes);
  });

  test('checks keep their own values when a variable is used again, and a result cannot be dodged', async (play) => {
    const story = await play(
      `<<set $dc to 6>><<check Easy $hero STR $dc>><</check>><<set $dc to 12>><<check Hard $hero STR $dc>><</check>>
<<check Duel $hero DEX $guard DEX>><</check>><<check Leap $hero STR 99 odds False id leap>><<failure Death>><</check>> [[Away]]\n:: Death\ndead [[Away]]\n:: Away\naway${init}`,
      { touch: true },
    );
    await story.run('<<set $guard.DEX to 20>>');
    assert.deepEqual(await story.texts('tw-check'), ['Easy 88%', 'Hard 13%', 'Duel 0%', 'Leap']);
    await story.evaluate(() =>
      document.addEventListener(
        'tw-attempt',
        () => (window.wasInert = !!document.querySelector('[inert] [data-passage=Away]')),
      ),
    );
    await story.tap('#leap tw-check');
    await story.waitFor(() => SugarCube.State.passage === 'Death');
    await story.click('text=Away');
    assert.deepEqual([await story.get('window.wasInert'), await story.text('.passage')], [true, 'away']);
  });
});
