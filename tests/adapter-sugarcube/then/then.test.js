import assert from 'node:assert/strict';
import { picture } from '../../support/pictures.js';
import { eachSugarCube } from '../../support/story.js';

/** A `<tw-then>` whose link notes a word, and what `bind-last` has written, in `$log`. */
const noting = (word, attributes = '') =>
  `<tw-then ${attributes}><<link "hidden">><<run $log.push("${word}" + ($last ? " " + $last : ""))>><</link>></tw-then>`;
const rest = '\n:: StoryInit\n<<set $log to []>>\n:: Cellar\nDark.\n:: Yard\nOpen.';
const takeLog = (story) => story.get('$log.splice(0).join(", ")');
const arrivesAt = (story, passage) => story.waitFor((name) => SugarCube.State.passage === name, passage);

eachSugarCube('<tw-then>', (test) => {
  test('a container acts at each of its moments, after the variables are written', async (play) => {
    const story = await play(`<<set $a to ["red", "blue", "tin"], $b to []>>
<tw-drop id="a" bind="a">${noting('empty', 'on="empty"')}${noting('taken', 'on="REMOVE " value="tin"')}</tw-drop>
<tw-drop id="b" bind="b" slots="2" item-size="1" bind-last="last">
${noting('red!', 'value="red"')}${noting('drop')}${noting('change', 'on="change"')}${noting('full', 'on="full"')}
<tw-then on="refuse">It is <b>full</b>.</tw-then>${noting('match', 'on="match" value="blue, red"')}
</tw-drop><tw-drop id="c" mode="replaceAll">${noting('c')}<tw-drag>old</tw-drag></tw-drop>${rest}`);
    await story.drag('text=red', '#b');
    assert.equal(await takeLog(story), 'red! red, change red');
    await story.drag('text=blue', await story.point('#b', 0.95));
    assert.equal(await takeLog(story), 'drop blue, change blue, full blue');
    await story.click('text=tin');
    await story.click(await story.point('#b', 0.95));
    assert.deepEqual([await story.text('.tw-then-text'), await story.get('$last')], ['It is full.', 'tin']);
    assert.match(await story.announcement(), /No room for tin\. It is full\./);
    await story.checkAccessibility();
    await story.focus('text=blue');
    await story.press('Space', 'Home', 'Space');
    assert.deepEqual(
      [await takeLog(story), await story.count('.tw-then-text')],
      ['change blue, match blue', 0],
    );
    await story.drag('text=tin', '#c');
    await story.drag('text=red', '#c');
    assert.equal(await takeLog(story), 'c blue, taken blue, empty blue, c blue, change red');
    await story.focus('text=blue');
    await story.press('Tab');
    assert.equal(await story.focused(), 'red');
  });

  test('code runs before the passage is left, and only the first passage is gone to', async (play) => {
    const story = await play(`<<set $a to ["key"]>>
<tw-drop bind="a" remove-mode="destroy">${noting('taken', 'on="remove"')}</tw-drop>
<tw-drop id="door" slots="1" item-size="1"><tw-then>[[Cellar]]</tw-then><tw-then on="full">[[Yard]]</tw-then></tw-drop>${rest}`);
    await story.drag('text=key', '#door');
    assert.deepEqual(await story.get('[State.passages, $a, $log]'), [['Start', 'Cellar'], [], ['taken']]);
  });

  test('an area follows its one link, which shows only if it has no label', async (play) => {
    const story = await play(`<tw-image-map src="${picture()}" alt="Town">
<tw-area id="named" coords="0,0,100,100" label="Hatch">[[Cellar]]</tw-area>
<tw-area id="bare" coords="100,0,200,100"><<link "Knock">><<run $log.push("knock")>><</link>></tw-area>
<tw-area id="once" coords="200,0,300,100" label="Pot"><tw-then><<linkreplace "x">>gone<<run $log.push("pot")>><</linkreplace>></tw-then></tw-area>
<tw-area id="well" coords="300,0,400,100" bind-last="last">Well<tw-then>Deep.</tw-then>${noting('splash', 'on="drop"')}</tw-area>
</tw-image-map><tw-drop><tw-drag>coin</tw-drag></tw-drop>${rest}`);
    await story.waitFor(() => document.querySelector('[data-state=ready]'));
    assert.deepEqual(
      await story.evaluate(() =>
        [...document.querySelectorAll('tw-area')].map((area) => `${area.ariaLabel}: ${area.innerText}`),
      ),
      ['Hatch: ', 'Knock: Knock', 'Pot: ', 'Well: Well'],
    );
    await story.checkAccessibility();
    for (const area of ['#bare', '#once', '#once']) await story.click(area);
    await story.focus('#bare');
    await story.press('Enter');
    assert.deepEqual([await takeLog(story), await story.count('.tw-then-text')], ['knock, pot, knock', 0]);
    await story.click('#well');
    assert.equal(await story.text('tw-image-map + .tw-then-text'), 'Deep.');
    await story.click('text=coin');
    await story.click('#well');
    assert.equal(await takeLog(story), 'splash coin');
    await story.click('#named');
    assert.deepEqual(await story.get('State.passages'), ['Start', 'Cellar']);
  });

  test('cards, lists, slots and meters act too', async (play) => {
    const story = await play(`<<set $hp to 0, $pile to [], $bag to ["hat"], $head to null>>
<tw-card-hand bind-last="last" discard="pile"><tw-card>Ace${noting('own')}</tw-card><tw-card>Way<tw-then>[[Yard]]</tw-then></tw-card>${noting('hand')}</tw-card-hand>
<tw-item-list bind-last="last"><span>pear</span>${noting('ate')}</tw-item-list>
<tw-drop bind="bag"></tw-drop><tw-slot bind="head" label="Head">${noting('worn', 'on="full" value="hat"')}</tw-slot>
<tw-meter bind="hp" max="2" duration="0">${noting('dead')}${noting('well', 'on="full"')}</tw-meter>${rest}`);
    assert.equal(await takeLog(story), '');
    for (const hp of [1, 2, 3, 0, -1]) await story.run(`<<set $hp to ${hp}>>`);
    assert.equal(await takeLog(story), 'well, dead');
    await story.drag('text=hat', 'tw-slot');
    await story.click('tw-card');
    await story.click('.drop-link');
    assert.equal(await takeLog(story), 'worn, own Ace, hand Ace, ate pear');
    await story.click('tw-card');
    assert.deepEqual(await story.get('[State.passage, $pile, $log]'), ['Yard', ['Ace', 'Way'], ['hand Way']]);
  });

  test.everyVersion('a check rolls for itself, and acts once', async (play) => {
    const story = await play(`<<set $str to 5, $dc to 9>>
<tw-check id="tie" label="Tie" stat="3" target="4" dice="d1" odds="false" bind-last="total"><tw-then on="failure">It holds.</tw-then></tw-check>
<tw-check id="gate" label="Gate" bind="str" bind-target="dc"><tw-then>[[Yard]]</tw-then></tw-check> [[Cellar]]${rest}`);
    assert.deepEqual(
      await story.evaluate(() =>
        [...document.querySelectorAll('tw-check')].map(({ innerText }) => innerText),
      ),
      ['Tie', 'Gate\n50%'],
    );
    await story.click('#tie');
    await story.click('#tie');
    assert.deepEqual(
      [await story.count('tw-dice'), await story.text('tw-dice ~ .tw-then-text'), await story.get('$total')],
      [1, 'It holds.', 4],
    );
    assert.equal(await story.announcement(), 'Rolled 1 + 3: 4. against 4. Tie It holds.');
    await story.run('<<set $dc to 1>>');
    assert.equal(await story.text('#gate .tw-check-odds'), '100%');
    const escape = await story.point('text=Cellar');
    await story.click('#gate');
    await story.click(escape);
    await arrivesAt(story, 'Yard');
    assert.deepEqual(await story.get('State.passages'), ['Start', 'Yard']);
    assert.equal(await story.count('[inert]'), 0);
  });

  test('a hand deals storylets by their tags and the history', async (play) => {
    const story = await play(`<<set $gold to 0>>[[Inn]]
:: Inn
<tw-card-hand deal="9" deck="inn"><tw-card value="Duel">A <b>duel</b></tw-card><tw-card value="Rich">Gold!</tw-card></tw-card-hand>
<tw-card-hand id="none" deal="1" deck="well"><tw-then on="empty">Nothing.</tw-then></tw-card-hand><tw-drop></tw-drop>
:: Duel [card deck-inn]
[[Inn]]
:: Song [sticky-card deck-inn cooldown-2]
[[Inn]]
:: Bribe [sticky-card deck-inn also-gold-gt-1]
text
:: Rich [card deck-inn req-gold-gt-5]
text
:: Wish [card deck-well req-coin]
text
:: Road [card]
text`);
    const hand = async () => (await story.texts('tw-card')).sort().join(', ');
    await story.click('text=Inn');
    assert.equal(await hand(), 'A duel, BribeNeeds gold to be greater than 1, Song');
    assert.equal(await story.text('.tw-then-text'), 'Nothing.');
    await story.drag('text=Song', 'tw-drop');
    assert.equal(await story.count('tw-drag'), 0);
    await story.run('<<set $gold to 2>>');
    assert.equal(await hand(), 'A duel, Bribe, Song');
    for (const [card, next] of [
      ['Song', 'A duel, Bribe'],
      ['A duel', 'Bribe, Song'],
    ]) {
      await story.click(`text=${card}`);
      await story.click('text=Inn');
      assert.equal(await hand(), next);
    }
  });

  test('a mistake is named', async (play) => {
    const story =
      await play(`<tw-then>lost</tw-then><tw-drop><tw-then on="ful">x</tw-then><tw-then on="match">x</tw-then></tw-drop>
<tw-check target="3" dice="2x"></tw-check><<set $name to "Ada">><tw-check target="3" bind="name"></tw-check>
<tw-card-hand deal="1" deck="inm"></tw-card-hand><tw-card-hand deal="1"><tw-card value="Cellra"></tw-card></tw-card-hand>${rest}\n:: Duel [card deck-inn]\ntext`);
    const warnings = story.warnings().join('\n');
    for (const expected of [
      /must be inside one of tw-drop/,
      /not "ful"\. Did you mean "full"/,
      /"match" needs a value/,
      /<tw-check>: .*"2x"/,
      /name must hold a number, not "Ada"/,
      /deck-inm\. Did you mean "inn"/,
      /"Cellra", which is no passage\. Did you mean "Cellar"/,
    ])
      assert.match(warnings, expected);
  });
});
