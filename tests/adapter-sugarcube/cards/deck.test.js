import assert from 'node:assert/strict';
import { assertErrors, markupOf } from '../../support/mistakes.js';
import { eachSugarCube } from '../../support/story.js';

const cards = (passages) =>
  Object.entries(passages)
    .map(([header, text]) => `\n:: ${header}\n${text}`)
    .join('\n');

eachSugarCube('the deck', (test) => {
  test('tags, comment tags, spending and $QBN', async (play) => {
    const story = await play(
      `[[Once]]${cards({
        StoryInit: '<<set $atInit to JSON.stringify($QBN)>><<set $gold to 5>>',
        'Once [card req-never]': '<<= QBN.status("Once")>>',
        'Both [card sticky-card]': 'both',
        'Noted [card]':
          'text /* QBN important  req-gold\nreq: $gold * 2 is \\\n 10\nnote:a b*/ /* QBNX card */ /* QBN also-x*/',
        Plain: 'plain',
        constructor: 'odd',
        '7 [card]': 'seven',
      })}`,
    );
    assert.equal(await story.get('$atInit'), '{"type":{},"priority":{}}');
    const tags = ['card', 'important', 'req-gold', 'req- $gold * 2 is   10', 'note- a b', 'also-x'];
    assert.deepEqual(await story.get('[QBN.tags("Noted"), QBN.meta.Noted, tags("Noted")]'), [
      tags,
      tags,
      ['card'],
    ]);
    assert.deepEqual(await story.get('["Once", "Both", "Plain", "constructor"].map(QBN.status)'), [
      'card',
      'sticky-card',
      false,
      false,
    ]);
    assert.deepEqual(
      await story.get(
        '[QBN.cards(null, true), QBN.passages === QBN.cards, QBN.cards(0), QBN.cards(-1), QBN.cards("1"), QBN.cards(false).length]',
      ),
      [['Noted', 'Both', '7'], true, [], [], ['Noted'], 3],
    );
    assert.deepEqual(
      await story.get(
        '[["Noted", "Once"].filter(QBN.visible), ["Noted", Story.get("7")].map(QBN.available)]',
      ),
      [['Noted'], [false, true]],
    );

    await story.run('<<cover "7">><<includecard "7">><<include "7">>');
    await story.click('text=Once');
    assert.deepEqual(
      [await story.text('.passage'), await story.get('$QBN.type')],
      ['false', { Once: false }],
    );
    await story.run(
      '<<addcard Once>><<addcard [[Plain]] true>><<addcard Both>><<removecard Plain false>><<removecard "7" false>><<cardpriority Plain Urgent>><<cardpriority Noted important>>',
    );
    assert.deepEqual(await story.get('[$QBN, QBN.cards()]'), [
      { type: { 7: false, Plain: 'sticky-card', Both: 'card' }, priority: { Plain: 'urgent' } },
      ['Plain'],
    ]);
    await story.run('<<removecard Plain>><<unset $QBN>>');
    assert.deepEqual(await story.get('[QBN.cards().length, $QBN]'), [3, { type: {}, priority: {} }]);
  });

  test('requirements read the story, and the table of forms is open', async (play) => {
    const story = await play(
      `<<set $x to true, _x to false, $y to 1, _y to null, $bag to ['rope']>>${cards({
        'Old Mill-pond [indoors]': '<<set _x to false>>',
        'Rope [card req-carrying-rope hint-y]': 'r',
      })}`,
      {
        script:
          "QBN.functions.carrying = { match: /^carrying-(.+)$/, action: (m) => (setup.current = QBN.current) && State.variables.bag.includes(m[1]), description: (m) => 'some ' + m[1] };",
      },
    );
    const met = (...requirements) =>
      story.evaluate((list) => list.map(window.QBN.requirementMet), requirements);
    assert.deepEqual(
      await met('x', 'y', 'constructor', ' $y gt 0', ' var z = 1; z', 'visited-Old_Mill-pond'),
      [false, true, false, true, true, false],
    );
    await story.go('Old Mill-pond');
    assert.deepEqual(
      await met(
        'passage-Old_Mill-pond',
        'visited-Old_Mill-pond',
        'visited-Start',
        'tagged-indoors',
        'tagged-card',
        'not-carrying-axe',
      ),
      [true, true, true, true, false, true],
    );
    assert.deepEqual(
      await story.get(
        '[QBN.cards(), setup.current, QBN.current, QBN.requirements("Rope"), QBN.tagsMatch("Rope", /^hint-/), QBN.value("x")]',
      ),
      [['Rope'], 'Rope', 'Old Mill-pond', ['some rope'], true, false],
    );
    assert.deepEqual(await story.get('Object.keys(QBN.functions)'), [
      'twinescript',
      'not',
      'passage',
      'tagged',
      'visited',
      'random',
      'compare',
      'carrying',
    ]);
    await story.run(
      '<<run QBN.functions.carrying.action = () => false; QBN.functions.tagged = { match: /^tagged-/, action: () => true }>>',
    );
    assert.deepEqual([await story.get('QBN.cards()'), await met('tagged-card')], [[], [true]]);
    assert.deepEqual(
      await story.get(
        '[["b", "C", "a"].sort(QBN.alphabetically), QBN.parseTagsInto("a b: c", ["z"]), QBN.toPassage("Rope").text]',
      ),
      [['a', 'b', 'C'], ['z', 'a', 'b- c'], 'r'],
    );
    await assert.rejects(story.get('QBN.alphabetically()'), /drop the \(\)/);
  });

  test('faulty tags and comments are named once a turn, and other cards are dealt', async (play) => {
    const story = await play(
      `<<= QBN.cards()>> <<= QBN.cards()>>${cards({
        StoryInit: '<<progress "$day" dawn dusk>>',
        'Typo [card req-gold-gtt-3]': 'a',
        'Thrower [card]': '/* QBN req: nonsense() */',
        'Step [card req-day-after-noon]': 'b',
        'Garbled [card]': '/* QBN urgent $oops */',
      })}`,
    );
    const faults = [
      /"Typo".*"req-gold-gtt-3"/,
      /"Thrower".*"req- nonsense\(\)".*not defined/,
      /"Step".*"req-day-after-noon".*no step "noon"/,
    ].map((message) => ['', message]);
    await assertErrors(story, [
      ...faults,
      ['', /comment \/\* QBN urgent \$oops \*\/ in "Garbled" is ignored/],
    ]);
    assert.match(await story.text('.passage'), /^Garbled Garbled/);
    await story.go('Start');
    await assertErrors(story, faults);
  });

  test('a sigil or an operator in a tag is explained, and so is a call without backquotes', async (play) => {
    const story = await play(
      `<<set $gold to 5>><<fillhand $hand 3 QBN.cards()>><<cardrow QBN.cards(3)>><<set $dealt to QBN.cards()>>${cards(
        {
          'A [card req-$gold-gt-1]': 'a',
          'B [card req-gold>1]': 'b',
          'C [card req-not-$gold]': 'c',
          'D [card req-unset-ne-1]': 'd',
        },
      )}`,
    );
    await assertErrors(
      story,
      [/<<fillhand>>.*backquotes/, /backquotes/, /"A".*with no \$/, /"B".*req-gold-gt-3/, /"C"/].map(
        (message) => ['', message],
      ),
    );
    assert.deepEqual(await story.get('[$dealt, ndef $hand]'), [['D'], true]);
  });

  test('QBN.why shows what each requirement saw, and draws no random numbers', async (play) => {
    const story = await play(
      `<<set $gold to 2>>${cards({ 'Auction [also-not-banned card req-gold-gte-10 req-random-50]': '/* QBN req: random(1) is 0\nreq: $gold + 1 */' })}`,
    );
    const pulls = await story.get('State.prng.pull');
    assert.deepEqual(
      await story.get('QBN.why("Auction").map(({ tag, holds, value }) => [tag, holds, String(value)])'),
      [
        ['also-not-banned', true, 'undefined'],
        ['req-gold-gte-10', false, '2'],
        ['req-random-50', null, 'undefined'],
        ['req- random(1) is 0', null, 'undefined'],
        ['req- $gold + 1', true, '3'],
      ],
    );
    assert.equal(await story.get('State.prng.pull'), pulls);
  });

  test('fillhand, range, progress and advance', async (play) => {
    const story =
      await play(`<<fillhand $hand 2 \`["A", "A", "B", "C"]\`>><<set _same to $hand>><<fillhand "$hand" '5' \`["A", "B", "C"]\`>><<fillhand $hand 1 "A">>
<<set $heat to 10, _n to 99>><<range "$heat" cold 10 mild 25 hot>><<set $heat to 30>><<range $heat cold 10 mild 25 hot>><<range _n 0 low 5>>
<<advance "$time">><<set $log to [$time]>><<advance $time 0>><<advance "$time" "6:00">><<run $log.push($time)>><<advance "$time" -9>><<advance "$time" "630">><<run $log.push($time)>><<advance "$time" 9>>
<<advance "$level" "30">>${cards({ StoryInit: '<<progress "$time" "6:00" "6:30" "7:00" late>><<progress "$level" 10 20 30>>', 'A [req-never]': 'a', B: 'b', C: 'c' })}`);
    assert.deepEqual(await story.get('[$hand.slice().sort(), _same === $hand]'), [['A', 'B', 'C'], true]);
    assert.deepEqual(
      await story.get('Object.entries(State.temporary).filter(([name]) => name.includes("_")).map(String)'),
      ['mild_heat,true', 'heat_range,hot', 'hot_heat,true', 'n_range,'],
    );
    assert.deepEqual(
      await story.get(
        '[$log, $time, $level, setup.level, QBN.progress("$time", "700"), QBN.range(3, ["a", 3, "b"]), QBN.requirementMet("level-after-20")]',
      ),
      [['6:30', '7:00', '6:30'], 'late', 30, [10, 20, 30], 2, 'b', true],
    );
  });

  test('mistakes name the card, variable or step, and change nothing', async (play) => {
    const mistakes = [
      ['<<addcard Wel>>', /no card "Wel". Did you mean "Well"/],
      ['<<cardpriority Well urgnet>>', /priority must be .*not "urgnet"/],
      ['<<advance "$n">>', /\$n is not a progress variable/],
      ['<<advance "$day" "dusc">>', /\$day has no step "dusc". Did you mean "dusk"/],
      ['<<range "$n" low>>', /at least two/],
      ['<<range "$n" low 5 a b>>', /between "a" and "b"/],
      ['<<range "$n" low 5 mid 4 high>>', /must rise/],
      ['<<range "$unset" low 5>>', /\$unset must be a number/],
      ['<<fillhand $n 2 "Well">>', /\$n must be an array/],
      ['<<includeall Well nonesuch>>', /no macro or widget named "nonesuch"/],
      ['<<choices talk>><</choices>>', /variable's name.*not "talk"/],
      ['<<choices _t>>stray<<offer>>a<</choices>>', /"stray" must come after/],
      ['<<choices _t>><<when>>a<<when>>b<<offer>>c<</choices>>', /must be followed by an <<offer>>/],
      ['<<choices _t>><<offer>>a<</choices>><<linkto _t[0]>>', /nothing can link to it/],
      ['<<hand "$n">><</hand>>', /\$n must be an array of titles/],
    ];
    const story = await play(
      `<<set $n to 1>><<progress "$day" dawn dusk>>${markupOf(mistakes)}${cards({ 'Well [card important]': 'w' })}`,
    );
    await assertErrors(story, mistakes);
    assert.deepEqual(await story.get('[$QBN, $day, $n]'), [{ type: {}, priority: {} }, 'dawn', 1]);
  });

  test('a reload, or the same seed, deals the same cards in the same order', async (play) => {
    const twee = `<<= QBN.cards(6)>>${cards(Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`C${n} [sticky-card]`, 'c'])))}`;
    const story = await play(twee);
    await story.go('Start');
    const dealt = await story.text('.passage');
    await story.reload();
    assert.equal(await story.text('.passage'), dealt);
    const deals = [];
    for (const seed of ['one', 'one'])
      deals.push(await (await play(twee, { script: `State.prng.init('${seed}', false);` })).text('.passage'));
    assert.equal(deals[0], deals[1]);
    assert.notEqual(deals[0], dealt);
  });

  test('a save or open game from before the story used cards still loads', async (play) => {
    const before = await play(
      '<<set $n to 4>><<range>>\n:: Next\nnext\n:: Widgets [widget]\n<<widget range>>mine<</widget>>',
    );
    await before.go('Next');
    assert.deepEqual(await before.get('[State.prng.isEnabled(), State.variables]'), [false, { n: 4 }]);
    const save = await before.save();
    const after = await play('start\n:: Next\n<<= QBN.cards()>> $n\n:: New [card]\nnew');
    await after.load(save);
    assert.equal(await after.text('.passage'), 'New 4');
    await after.evaluate(() => {
      const { seed, ...unseeded } = SugarCube.session.get('state');
      addEventListener('pagehide', () => seed && SugarCube.session.set('state', unseeded));
    });
    await after.reload();
    assert.equal(await after.text('.passage'), 'New 4');
  });

  test('takes what the original took, and tells a card story by its script or a macro', async (play) => {
    const story =
      await play(`<<set $h to [], $name to '', $v to 7>><<fillhand \`$h\` 2 \`["ace", "king"]\`>><<range "$v" "1" 5 "2">><<unset $QBN.priority>>
:: StoryInit
<<run if (!Save.onLoad) Config.saves.onLoad = () => {}>>`);
    assert.deepEqual(
      await story.get(
        '[$h.length, _v_range, QBN.requirementMet("name-eq-"), QBN.cards(), State.prng.isEnabled()]',
      ),
      [2, '2', true, [], true],
    );
    const plain = await play('<<progress 5>>\n:: StoryInit\n<<widget progress>>mine<</widget>>');
    assert.deepEqual(await plain.get('[State.prng.isEnabled(), State.variables]'), [false, {}]);
    const save = await plain.save();
    await story.page.bringToFront();
    await story.load(save);
    assert.equal(
      await (
        await play('Hello', { script: 'setup.deal = () => QBN.cards();' })
      ).get('State.prng.isEnabled()'),
      true,
    );
  });

  test.everyVersion(
    'cards keep the order of the file, and those added by Story.add are found',
    async (play) => {
      const story = await play(
        `<<toc "card" order "story">>${cards({
          StoryInit:
            '<<run setup.add("Added", "card", "/* QBN important */")>><<set $atInit to QBN.cards(1)>>',
          'Prologue [card]': 'a',
          '1984 [card]': 'b',
          '1066 [card]': 'c',
        })}`,
        {
          script: `setup.add = (name, tags, text) => Story.add(Story.filter ? { name, tags, text }
          : new Passage(name, $('<div>').attr({ tags }).text(text)[0]));`,
        },
      );
      assert.deepEqual(await story.texts('.macro-toc a'), ['Prologue', '1984', '1066', 'Added']);
      assert.deepEqual(await story.get('[$atInit, QBN.cards(null, true), QBN.meta.Added]'), [
        ['Added'],
        ['Added', 'Prologue', '1984', '1066'],
        ['card', 'important'],
      ]);
      await story.run('<<run setup.add("5", "card", "late")>>');
      assert.deepEqual(await story.get('[QBN.cards(null, true).at(-1), QBN.meta[5]]'), ['5', ['card']]);
      await story.run('<<run setup.add("Unseen", "card", "later")>>');
      await story.go('Unseen');
      assert.deepEqual(await story.get('$QBN.type'), { Unseen: false });
    },
  );

  test('<<when>> is read as written where nobr joins its lines', async (play) => {
    const choices = (gold) =>
      `<<choices _talk>>\n<<when>>\n  req: $gold > ${gold} \\\n and true\n\n  sticky-card\n  also: $gold // coins\n<<offer>>Hello\n<</choices>><<run $seen.push([QBN.status(_talk[0]), QBN.available(_talk[0]), _talk[0].tags.length])>>`;
    const story = await play(
      `<<set $gold to 2, $seen to []>><<include "Tagged">><<talk>><<nobr>>${choices(3)}<</nobr>>${cards({
        'Tagged [nobr]': choices(0),
        'Widgets [widget nobr]': `<<widget "talk">>${choices(1)}<</widget>>`,
      })}`,
    );
    assert.deepEqual(
      await story.get('$seen'),
      [true, true, false].map((isAvailable) => ['sticky-card', isAvailable, 3]),
    );
  });
});
