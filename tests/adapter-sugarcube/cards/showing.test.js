import assert from 'node:assert/strict';
import { eachSugarCube } from '../../support/story.js';

const passages = `
:: Split [card also-open]
<<card>> cover <<contents>> one <<contents>> two <</card>>
:: Older [card]
<<if _qbn_cover>>old cover<<else>>old contents<</if>>
:: Whole [card also-open]
whole
:: Flagged [card req-flag]
flagged
:: Nested [card]
<<cover Older>>|<<content Older>>|<<card>>still cover<<contents>>leaked<</card>> <<= QBN.current>>
:: Odd | title -> here]] [sticky-card nobr]
odd
one`.replace('here]]', 'here\\]\\]');

const part = (id, markup) => `<div id="${id}">${markup}</div>`;
const parts = async (story, ...ids) => Promise.all(ids.map((id) => story.text(`#${id}`)));

eachSugarCube('showing cards', (test) => {
  test('cover and content test, trust and spend as they should', async (play) => {
    const story =
      await play(`${part('covers', '<<cover Split>>,<<cover Older>>,<<cover Whole>>')}${part('undealt', '<<content Split>><<content Whole>><<content Flagged>>')}
<<set _flag to true>><<run QBN.cards()>><<unset _flag>>${part('dealt', '<<content Split>>,<<content Whole>>,<<content Flagged>>')}
<<set $spent to Object.keys($QBN.type), $open to true>>${part('opened', '<<content Split>>')}${part('nested', '<<cover Nested>>')}${passages}`);
    assert.deepEqual(await parts(story, 'covers', 'undealt', 'dealt', 'opened', 'nested'), [
      'cover,old cover,whole',
      '',
      ',whole,flagged',
      'onetwo',
      'old cover|old contents|still cover Nested',
    ]);
    assert.deepEqual(await story.get('[$spent, QBN.status("Split"), "qbn_cover" in State.temporary]'), [
      ['Whole', 'Flagged'],
      false,
      false,
    ]);
  });

  test('lists, wrappers, separators and links', async (play) => {
    const three = '`["Older", "Whole", "Flagged"]`';
    const story =
      await play(`<<set _odd to "Odd | title -> here]]", $n to 0>>${part('list', `<<cardlist ${three} cover>>`)}${part('markup', `<<includeall ${three} cover "''/''">>`)}
<ul id="items"><<includeall ${three} item>></ul>${part('after', '$n')}${part('link', '<<includeall [[Older]] card>>')}${part('nobr', '<<includecard _odd>>')}
${part('links', "<<linkif false Whole \"''no''\">><<linkif true Whole>><<linkcontents 'shut' Split>><<linkto _odd>>")}${passages}
:: Widgets [widget]
<<widget item>><<set $n++>><li>$args[0]</li><</widget>>`);
    assert.deepEqual(await parts(story, 'list', 'markup', 'after', 'link'), [
      'old cover, whole and flagged',
      'old cover/whole/flagged',
      '3',
      'old contents',
    ]);
    assert.deepEqual(
      [await story.texts('#items > li'), await story.count('#markup > strong, #list > *, #nobr br')],
      [['Older', 'Whole', 'Flagged'], 2],
    );
    assert.deepEqual(
      [await story.texts('#links > span.qbn-nolink'), await story.texts('#links > a.link-internal')],
      [
        ['no', 'shut'],
        ['Whole', 'Odd | title -> here]]'],
      ],
    );
    await story.click('#links > a:last-child');
    assert.equal(await story.text('.passage'), 'odd one');
  });

  test('rows wrap, boxes have the old look, and one class restyles them', async (play) => {
    const story = await play(
      `<<cardrow \`Array(8).fill("Whole")\` coverbox>><<cardcolumn \`["Older", "Nested"]\` linkbox>><div class="mine"><<cardrow Older cardbox>></div>${passages}
:: Style [stylesheet]
.qbn-column { flex-direction: column-reverse; }`,
      { width: 375 },
    );
    assert.deepEqual(
      [
        await story.count('.qbn-row > .qbn-card'),
        await story.evaluate(() => document.documentElement.scrollWidth),
      ],
      [9, 375],
    );
    const look = await Promise.all(
      ['background-color', 'border-top', 'margin', 'padding'].map((property) =>
        story.style('.qbn-card', property),
      ),
    );
    assert.deepEqual(look, ['rgb(34, 34, 34)', '1px solid rgb(51, 51, 51)', '4px', '4px']);
    assert.deepEqual(
      [await story.style('.qbn-column', 'flex-direction'), await story.text('.mine .qbn-card')],
      ['column-reverse', 'old contents'],
    );
    await story.checkAccessibility();
  });

  test("a story's widget replaces a helper, also where we call it", async (play) => {
    const story =
      await play(`<<cardrow \`["Older", "Whole"]\`>> <<cardlist \`["Older", "Whole"]\` linkto>>${passages}
:: Widgets [widget]
<<widget content>>(my $args[0])<</widget>><<widget comma>>+<</widget>>`);
    assert.equal(await story.text('.passage'), '(my Older)(my Whole) Older+Whole');
  });

  test('requirements are described in words', async (play) => {
    const story =
      await play(`${part('words', '<<requirements Hard>>')}${part('wrapped', '<<requirements Easy bold " //or// ">>')}${part('own', '<<cover Easy>>')}
:: Hard [also-a-ltvar-b card req-depth-gte--1_5 req-key req-mood-neq-sad req-not-cursed req-not-visited-X req-random-5]
/* QBN also: $gold > 3 */
:: Easy [card req-a req-b-lt-2]
<<requirements>>
:: StoryInit
<<set $gold to 9>>
:: Widgets [widget]
<<widget bold>>''$args[0]''<</widget>>`);
    assert.deepEqual(await parts(story, 'words', 'wrapped', 'own'), [
      'a-ltvar-b, depth to be at least -1.5, key, mood not to be sad, not cursed and $gold > 3',
      'a //or// b to be less than 2',
      'a and b to be less than 2',
    ]);
  });

  test('choices are cards of one passage, and stay spent', async (play) => {
    const story = await play(`<<choices _talk>>
<<offer "hello">> Hello.
<<when>>sticky-card req: $rich
<<offer>>Coin?
<<when>>sticky-card<<offer>>Nod.
<</choices>><<includeall \`QBN.filter(_talk, null, true)[0]\`>>
:: Away
away`);
    assert.deepEqual(
      await story.get(
        '[_talk[0], _talk.hello === _talk[0], _talk[1].tags, QBN.toPassage(_talk[2].title).text]',
      ),
      [
        { title: '["Start","_talk",0]', tags: ['card'], text: 'Hello.' },
        true,
        ['sticky-card', 'req- $rich'],
        'Nod.',
      ],
    );
    assert.equal(await story.text('.passage'), 'Hello.');
    await story.go('Away');
    await assert.rejects(story.get(`QBN.status('["Start","_talk",0]')`), /only on the passage that made it/);
    await story.go('Start');
    assert.equal(await story.text('.passage'), 'Nod.');
  });

  test('skillcheck and gotoresult', async (play) => {
    const story = await play(
      `Start
:: Climb [card]
Climb
:: Climb Success
up
:: Rare Climb Success
rare`,
      { script: "State.prng.init('climb', false); setup.skill = { check: (difficulty) => difficulty < 5 };" },
    );
    const attempt = async (difficulty) => {
      const turns = await story.get('State.turns');
      await story.run(
        `<<skillcheck setup.skill ${difficulty}>><<gotoresult Climb>><<set $flag to typeof _qbnsuccess>>`,
      );
      await story.waitFor((before) => SugarCube.State.turns > before, turns);
      return story.text('.passage');
    };
    await story.run('<<addcard Start>>');
    assert.deepEqual(
      [await attempt(9), await story.get('[QBN.status("Start"), $flag]')],
      ['Climb', [false, 'undefined']],
    );
    const results = [];
    while (results.length < 15) results.push(await attempt(1));
    const rare = results.filter((text) => text === 'rare').length;
    assert.ok(
      rare >= 1 && rare <= 7 && rare + results.filter((text) => text === 'up').length === 15,
      results.join(),
    );
  });

  test("cards start as blocks, go through onProcess, and a story's own boxes are styled", async (play) => {
    const story = await play(
      `<<set _month to 3>><<tw-includeall \`["A", "B"]\`>><div class="qbn-row"><div class="qbn-card"><<requirements C>></div></div><<set QBN.current to "A">>
:: A [card]
!One
text
:: B [card]
!HEADING
<<link Who>><<set $who to QBN.current>><</link>>
:: C [card req-egg_month]
c`,
      { script: "Config.passages.onProcess = ({ text }) => text.replace('HEADING', 'Two');" },
    );
    assert.deepEqual(await story.texts('.passage h1, .qbn-card'), ['One', 'Two', 'egg_month']);
    assert.deepEqual(
      [await story.style('.qbn-row', 'display'), await story.style('.qbn-card', 'background-color')],
      ['flex', 'rgb(34, 34, 34)'],
    );
    await story.go('Start');
    assert.equal(await story.count('.passage h1'), 2);
    await story.go('B');
    await story.click('text=Who');
    await story.reload();
    assert.deepEqual(await story.get('[QBN.current, $QBN.type]'), ['B', { A: false, B: false }]);
  });
});
