// The elements among Harlowe's own macros.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { picture } from '../support/pictures.js';
import { harlowes, showing, testIn, undo } from './formats.js';

for (const format of harlowes) {
  const test = testIn(format);

  test("the README's first drag works", async (play) => {
    const [, twee] = /```twee harlowe\s(.*?)```/s.exec(readFileSync(fromRoot('README.md'), 'utf8'));
    const story = await play(`${twee}[[Leave]]\n:: Leave\nYou carry $bag.`);
    await showing(story, 'Rope');
    await story.drag('text=Rope', '[label=Bag]');
    await story.click('text=Leave');
    await showing(story, 'You carry Rope.');
  });

  test('Test mode points out a variable where none can go', async (play) => {
    const twee = '(set: $a to 3, _b to 1)<tw-meter max="$a"></tw-meter><tw-value bind="_b"></tw-value>Here';
    const story = await play(twee, { testMode: true });
    await story.waitFor(() => document.querySelectorAll('.tw-author-note').length === 2);
    const [max, temp] = await story.texts('.tw-author-note');
    assert.match(max, /For a variable, write bind-max="\$a"/);
    assert.match(temp, /_b is a temp variable/);
    assert.deepEqual(new Set(story.warnings()), new Set([max, temp]));
  });

  test('on a phone an item fills its slot, and a locked cover gives its own reason', async (play) => {
    const story = await play(
      `(set: $hand to "Axe")<tw-slot bind="$hand" label="Hand"></tw-slot>
<tw-card-hand deal="2"><tw-card value="Inn" reason="Too dear">Inn</tw-card><tw-card value="Well" reason="Dry">Well</tw-card></tw-card-hand>
:: Inn [card also-gold-gt-1]
Text
:: Well [card also-hand]
Text`,
      { width: 320 },
    );
    await showing(story, 'Axe');
    const [slot, item] = [await story.box('tw-slot > tw-drop'), await story.box('tw-drag')];
    assert.ok(Math.abs(item.left - slot.left - (slot.right - item.right)) < 1);
    assert.deepEqual(await story.texts('.tw-card-reason'), ['Too dear']);
  });

  test('parts made by (if:) and (for:) are laid out as if written plainly, in Test mode too', async (play) => {
    const page = (each, when) => `<tw-image-map src="${picture()}" alt="Town" width="200">
${when('<tw-area coords="200,0,400,200" label="Gate">[[Gate]]</tw-area>')}
</tw-image-map>
<tw-drop label="Table">${each((name) => `<tw-drag>${name}</tw-drag>`)}</tw-drop>
<tw-drop label="Grid" layout="grid" slots="4">${each((name) => `<tw-drag>${name}</tw-drag>`)}</tw-drop>
<tw-card-hand layout="fan">${each((name) => `<tw-card>${name}</tw-card>`)}${when('<tw-then>[[Gate]]</tw-then>')}</tw-card-hand>
<tw-card-hand>${each((name) => `<tw-card>${name}</tw-card>`)}</tw-card-hand>
<tw-item-list>${each((name) => `<span>${name}</span>`)}</tw-item-list>
<tw-check label="Try" target="0" dice="1d1">${when('<tw-then>It works.</tw-then>')}</tw-check>
:: Gate
Through.`;
    const layouts = [];
    let story;
    const looped = page(
      (draw) => `(set: $seen to true)(for: each _name, "Ace", "Two", "Ten")[${draw('_name')}]`,
      (part) => `(if: false)[No](else:)[${part}]`,
    );
    const plain = page(
      (draw) => ['Ace', 'Two', 'Ten'].map(draw).join(''),
      (part) => part,
    );
    for (const [twee, testMode] of [[plain], [looped, true], [looped]]) {
      story = await play(twee, { height: 1800, testMode });
      await showing(story, 'Try');
      assert.equal(await story.style('tw-card', 'animation-name'), 'none', 'the fan is not dealt twice');
      await story.waitFor(
        () => document.querySelector('tw-image-map[data-state=ready]') && !document.getAnimations().length,
      );
      layouts.push(
        await story.page.$$eval('tw-area, tw-drag, tw-card, .link-listing, tw-check', (parts) =>
          parts.map((part) => {
            const { x, y, width, height } = part.getBoundingClientRect();
            return `${part.localName} ${[x, y, width, height].map(Math.round)}`;
          }),
        ),
      );
    }
    assert.deepEqual(layouts.slice(1), [layouts[0], layouts[0]]);
    await story.drag('[label=Table] >> text=Two', '[label=Grid]');
    assert.equal(await story.count('[label=Grid] tw-drag'), 4);
    await story.click('tw-check');
    await showing(story, 'It works.');
    await story.click('tw-area');
    await showing(story, 'Through.');
  });

  test('a link waits for dialogs to close, and an enchanted page keeps the focus', async (play) => {
    const story = await play(`(enchant: ?page, (text-colour: red))
<tw-drop label="Table"><tw-drag>Rope</tw-drag><tw-drag>Map</tw-drag></tw-drop>
<tw-drop id="bag" label="Bag">
<tw-then value="Rope">(link: "x")[(set: $tied to true)]</tw-then>
<tw-then>(link: "x")[(alert: "One")(alert: "Two")]</tw-then>
<tw-then on="match" value="Rope, Map">[[Road]]</tw-then><tw-then on="match" value="Map, Rope">[[Road]]</tw-then>
</tw-drop>
:: Road
Away.`);
    await showing(story, 'Map');
    await story.focus('text=Rope');
    await story.press('Space', 'Tab', 'Space');
    assert.deepEqual([await story.texts('#bag tw-drag'), await story.focused()], [['Rope'], 'Rope']);
    await story.drag('text=Map', '#bag');
    for (const words of ['One', 'Two']) {
      await showing(story, words);
      await story.click('tw-dialog tw-link');
    }
    await showing(story, 'Away.');
  });

  test('a dataset is a list, and stays a dataset', async (play) => {
    const story = await play(`(set: $keys to (ds: "Iron", "Gold"), $ring to (ds:))
<tw-drop bind="keys" label="Hook"></tw-drop><tw-drop bind="ring" label="Ring"></tw-drop>[[Leave]]
:: Leave
(if: $keys is (ds: "Iron") and $ring is (ds: "Gold"))[Moved.]`);
    await showing(story, 'Gold');
    await story.drag('text=Gold', '[label=Ring]');
    await story.click('text=Leave');
    await showing(story, 'Moved.');
  });

  test('timers, one-use links, saved games and Undo move the elements', async (play) => {
    const story = await play(`(set: $air to 3, $tries to 0, $gems to (a: "Opal", "Jet", "Onyx"))[[Cave]]
:: Status [header]
<tw-notice bind="air" time="60s"></tw-notice>
:: Cave
<tw-meter bind="air" max="3" label="Air"><tw-then>(link: "x")[(go-to: "Surface")]</tw-then></tw-meter>
<tw-drop id="gems" bind="gems" label="Gems"></tw-drop>
<tw-drop id="pit" mode="remove" label="Pit"><tw-then>(link: "x")[(set: $tries to it + 1)]</tw-then></tw-drop>
Tries: <tw-value bind="tries"></tw-value>.
<tw-notice time="60s">(link: "Count")[(set: $tries to it + 10)Counted]</tw-notice>
(link: "Dive")[(live: 50ms)[(set: $air to 0)(stop:)]]
:: Surface
Up with <tw-value bind="gems"></tw-value>. (link: "Save")[(if: (save-game: "A"))[Saved]] [[Sell]]
:: Sell
(set: $gems to (a:))Left: <tw-value bind="gems" empty="none"></tw-value>. (link: "Load")[(load-game: "A")]`);
    await showing(story, 'Cave');
    await story.click('text=Cave');
    await showing(story, 'Onyx');
    await story.drag('text=Opal', '#pit');
    await story.drag('text=Jet', '#pit');
    await showing(story, 'Tries: 1.');
    await story.focus('text=Count');
    await story.press('Enter');
    await showing(story, 'Tries: 11.');
    assert.deepEqual(await story.texts('.tw-notice'), ['Counted']);
    await story.click('text=Dive');
    await showing(story, 'Up with Onyx.');
    await story.click('text=Save');
    await story.click('text=Sell');
    await showing(story, 'Left: none.');
    await story.click('text=Load');
    await showing(story, 'Up with Onyx.');
    await undo(story);
    await showing(story, 'Tries: 0.');
    await story.wait(200);
    assert.deepEqual(await story.texts('#gems tw-drag'), ['Opal', 'Jet', 'Onyx']);
    assert.deepEqual(await story.texts('.tw-notice'), ['Counted', 'Air −3', 'Count']);
  });
}

for (const format of harlowes.filter(({ version }) => version >= '3.3')) {
  testIn(format)('a bound element follows (after:)', async (play) => {
    const story = await play(
      '(set: $air to 3)Air: <tw-value bind="air"></tw-value>(after: 100ms)[(set: $air to 1)]',
    );
    await showing(story, 'Air: 1');
    assert.equal(await story.text('tw-value'), '1');
  });

  testIn(format)('a check rolls from the story’s seed', async (play) => {
    const totals = [];
    for (const seed of ['oak', 'oak', 'ash']) {
      const story = await play(
        `(seed: "${seed}")<tw-check label="Try" target="0" dice="3d1000" bind-last="total"></tw-check> <tw-value bind="total"></tw-value>`,
      );
      await showing(story, 'Try');
      await story.click('tw-check');
      totals.push(await story.text('tw-value'));
    }
    assert.equal(totals[0], totals[1]);
    assert.notEqual(totals[0], totals[2]);
  });
}
