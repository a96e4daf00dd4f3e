// What the elements do in each format, with nothing in Story JavaScript but the kit.
import assert from 'node:assert/strict';
import { picture } from '../support/pictures.js';
import { formats, harlowes, setting, showing, testIn, undo } from './formats.js';

/** A link of the format's that adds a word to the variable `log`, with what `last` then holds. */
const logging = {
  Harlowe: (word) => `(link-repeat: "x")[(set: $log to it + "${word}:" + (text: $last) + " ")]`,
  Chapbook: (word) => `<a onclick="log += '${word}:' + last + ' '">x</a>`,
  Snowman: (word) => `<a onclick="story.state.log += '${word}:' + story.state.last + ' '">x</a>`,
};

const mapReady = (story) => story.waitFor(() => document.querySelector('tw-image-map[data-state=ready]'));

for (const format of formats) {
  const test = testIn(format);
  const then = (on, more = '') => `<tw-then on="${on}" ${more}>${logging[format.name](on)}</tw-then>`;

  test('a <tw-then> acts in each kind of parent, after bind-last is written', async (play) => {
    const variables = {
      log: '',
      last: '',
      table: ['Red', 'Blue', 'Pin'],
      box: [],
      deck: ['Sun', 'Moon'],
      hand: [],
    };
    const story = await play(
      `${setting(format, { ...variables, used: [], tools: ['Saw'], worn: '', air: 1 })}Log: <tw-value id="log" bind="log"></tw-value>

<tw-drop id="table" bind="table" bind-last="last" label="Table">
${then('remove', 'value="Red"')}
${then('empty')}
</tw-drop>
<tw-drop id="box" bind="box" bind-last="last" slots="2" item-size="1" label="Box">
${then('drop', 'value="Blue"')}
${then('full')}
${then('refuse')}
${then('match', 'value="Red, Blue"')}
</tw-drop>
<tw-image-map src="${picture()}" alt="Town" width="200">
<tw-area id="well" coords="0,0,200,200" label="Well" mode="remove" bind-last="last">${then('drop')}${then('activate')}</tw-area>
</tw-image-map>
<tw-pile id="deck" bind="deck" to="hand" bind-last="last" label="Deck">${then('draw')}</tw-pile>
<tw-target id="wolf" label="Wolf">Wolf${then('drop')}</tw-target>
<tw-card-hand bind="hand" discard="used" target="true" bind-last="last" label="Hand">${then('play')}</tw-card-hand>
<tw-item-list bind="tools" bind-last="last">${then('action')}</tw-item-list>
<tw-check id="jump" label="Jump" stat="2" target="9" dice="1d1" bind-last="last">
<tw-then on="success">[[Away]]</tw-then>
<tw-then on="failure">Too far.</tw-then>
</tw-check>
<tw-check id="dive" label="Dive" stat="-1" target="9" dice="1d1" bind-last="air"></tw-check>
<tw-meter bind="air" max="4" label="Air"><tw-then>[[Drowned]]</tw-then></tw-meter>
:: Away
Away.
:: Drowned
Under, with <tw-value bind="last"></tw-value> and <tw-value bind="used"></tw-value>.`,
      { height: 1900 },
    );
    let seen = 0;
    const logged = async () =>
      (await story.text('#log'))
        .split(' ')
        .slice(seen, (seen = (await story.text('#log')).split(' ').length));
    await showing(story, 'Pin');
    await mapReady(story);
    assert.doesNotMatch(await story.evaluate(() => document.body.innerText), /\bx\b|Too far|Drowned/);
    await story.checkAccessibility('tw-drop, tw-image-map, tw-pile, tw-card-hand, tw-item-list, tw-check');

    await story.drag('text=Red', '#box');
    assert.deepEqual(await logged(), ['remove:Red']);
    await story.drag('text=Blue', await story.point('#box', 0.9));
    assert.deepEqual(await logged(), ['drop:Blue', 'full:Blue', 'match:Blue']);
    await story.drag('text=Pin', await story.point('#box', 0.9));
    assert.deepEqual(await logged(), ['refuse:Pin']);
    await story.drag('text=Pin', '#well');
    assert.deepEqual((await logged()).sort(), ['drop:Pin', 'empty:Pin']);
    await story.click('#well');
    await story.focus('#deck');
    await story.press('Enter');
    await story.waitFor(() => !document.getAnimations().length);
    await story.click('tw-card');
    await story.click('#wolf');
    await story.click('text=Use');
    assert.deepEqual((await logged()).sort(), [
      'action:Saw',
      'activate:Pin',
      'draw:Sun',
      'drop:Sun',
      'play:Sun',
    ]);
    await story.click('#jump');
    await showing(story, 'Too far.');
    await story.click('#dive');
    await showing(story, 'Under, with 3 and Sun.');
  });

  test("slots, shops, tooltips and notices work over the format's own objects", async (play) => {
    const rack = [
      { name: 'Axe', type: 'weapon', price: 5, description: 'Sharp.' },
      { name: 'Club', type: 'weapon', price: 1 },
      { name: 'Hat', price: 2 },
    ];
    const story = await play(
      `${setting(format, { rack, bag: [], coins: 8, hand: format.name === 'Harlowe' ? 0 : '' })}<tw-notice bind="coins"></tw-notice>
<tw-shop bind-stock="rack" bind-bag="bag" bind-money="coins"></tw-shop>
<tw-slot bind="hand" type="weapon" label="Hand"></tw-slot>

Mind the <tw-tip label="iron">Cold. [[Forge]]</tw-tip>.
:: Forge
<tw-notice time="60s">Hot <tw-value bind="hand"></tw-value>. [[Yard]]</tw-notice>
Holding <tw-value bind="hand" empty="nothing"></tw-value>, with <tw-value bind="bag"></tw-value>.
<tw-slot bind="hand" type="weapon" label="Hand"></tw-slot>
<tw-drop id="bag" bind="bag" label="Bag"></tw-drop>
:: Yard
Outside, holding <tw-value bind="hand" empty="nothing"></tw-value>.`,
      { height: 1300 },
    );
    await showing(story, 'You have 8');
    await story.hover('text=Axe');
    await story.waitFor(() => document.documentElement.innerText.includes('Sharp.'));
    await story.drag('text=Axe', '.tw-bag');
    await showing(story, 'Coins −5');
    for (const name of ['Club', 'Hat']) await story.drag(`text=${name}`, '.tw-bag');
    for (const name of ['Hat', 'Club', 'Axe']) await story.drag(`text=${name}`, 'tw-slot');
    assert.deepEqual(await story.texts('.tw-purse, tw-slot tw-drag'), ['You have 0', 'Axe']);
    await story.focus('text=iron');
    await story.press('Enter');
    await showing(story, 'Cold.');
    await story.click('text=Forge');
    await showing(story, 'Holding Axe, with');
    await showing(story, 'Hot Axe.');
    assert.deepEqual((await story.texts('#bag tw-drag')).sort(), ['Club', 'Hat']);
    await story.drag('tw-slot tw-drag', '#bag');
    await story.click('text=Yard');
    await showing(story, 'Outside, holding nothing.');
    if (format.name === 'Snowman') return;
    await story.reload();
    await showing(story, 'Outside, holding nothing.');
  });

  test('a dealt hand goes by tags and history, and says when it is empty', async (play) => {
    const story = await play(`${setting(format, { gold: 2 })}<tw-card-hand deal="9" deck="inn">
<tw-card value="Brawl">A <b>fight</b></tw-card>
<tw-card value="Feast">Never dealt</tw-card>
</tw-card-hand>
:: Brawl [card deck-inn deck-yard req-gold-gt-1]
<tw-card-hand deal="2" deck="yard"><tw-then on="empty">[[Quiet]]</tw-then></tw-card-hand>
:: Feast [card deck-inn req-gold-gt-5]
Text
:: Bribe [sticky-card deck-inn also-gold-gt-5]
Text
:: Elsewhere [card deck-road]
Text
:: Quiet
All is quiet.`);
    await showing(story, 'A fight');
    assert.deepEqual(await story.texts('tw-card:not([disabled])'), ['A fight']);
    assert.match((await story.texts('tw-card[disabled]')).join(), /^Bribe ?Needs [^,]*$/);
    await story.click('text=fight');
    await showing(story, 'All is quiet.');
  });
}

for (const format of harlowes.filter(({ version }) => version >= '3.2')) {
  testIn(format)("Harlowe's storylets are dealt by urgency and exclusivity", async (play) => {
    const story = await play(`(set: $day to 1)[[Square]]
:: Square
Day $day <tw-card-hand deal="2"></tw-card-hand>
:: Gossip
(storylet: when $day is 1)
:: Letter
(storylet: when visits is 0)(urgency: 2)(set: $day to 2)[[Square]]
:: Errand
(storylet: when $day < 3)(urgency: 1)
:: Fire
(storylet: when $day is 2)(exclusivity: 1)Burning`);
    await showing(story, 'Square');
    await story.click('text=Square');
    await showing(story, 'Day 1');
    assert.deepEqual(await story.texts('tw-card'), ['Letter', 'Errand']);
    await story.click('text=Letter');
    await showing(story, 'Square');
    await story.click('text=Square');
    await showing(story, 'Day 2');
    assert.deepEqual(await story.texts('tw-card'), ['Fire']);
    await undo(story);
    await showing(story, 'Square');
    await undo(story);
    await showing(story, 'Day 1');
    assert.deepEqual(await story.texts('tw-card'), ['Letter', 'Errand']);
  });
}

for (const format of formats.filter(({ name }) => name === 'Chapbook')) {
  testIn(format)('a reveal link, for which Chapbook 1 copies the page, doubles nothing', async (play) => {
    const story =
      await play(`${setting(format, { table: ['Rope', 'Map'], bag: [] })}{reveal link: 'More', text: 'Revealed'}

<tw-drop bind="table" label="Table"></tw-drop><tw-drop bind="bag" label="Bag"></tw-drop>
<tw-card-hand deal="1"></tw-card-hand>
:: Road [card]
{table}/{bag}`);
    await showing(story, 'Road');
    await story.click('text=More');
    await showing(story, 'Revealed');
    await story.drag('text=Rope', '[label=Bag]');
    assert.deepEqual(await story.texts('tw-drag, tw-card'), ['Map', 'Rope', 'Road']);
    await story.click('tw-card');
    await showing(story, 'Map/Rope');
  });
}
