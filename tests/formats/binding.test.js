// Binding, with nothing in Story JavaScript but the kit.
import assert from 'node:assert/strict';
import { sugarCubes, testerFor } from '../support/story.js';
import { formats, harlowes, kit, setting, showing, testIn, undo } from './formats.js';

const start = {
  hp: 7,
  hero: { name: 'Ann', hp: 3, bag: ['Lamp'] },
  packs: [['Rope', 'A map of the northern marshes', 'Bread'], ['Key']],
  table: ['A bell of some considerable size', 'A book with a very long title indeed'],
};

/** Each format's way to change things a moment later, and to print them. */
const later = {
  Harlowe: `(link: "Wait")[(live: 100ms)[(set: $hp to 9, $hero's hp to 4)(stop:)]]`,
  Chapbook: `<button onclick="setTimeout(() => { hp = 9; engine.state.set('hero.hp', 4) }, 100)">Wait</button>`,
  Snowman: `<button onclick="setTimeout(() => { story.state.hero.hp++; story.state.hp = 9 }, 100)">Wait</button>`,
};
const printing = {
  Harlowe: `(print: $hero's bag)/(print: $packs's 1st's length)/(print: $table's length)`,
  Chapbook: `held: hero.bag\nleft: packs[0].length\nrest: table.length\n--\n{held}/{left}/{rest}`,
  Snowman: `<%= s.hero.bag %>/<%= s.packs[0].length %>/<%= s.table.length %>`,
};

for (const format of formats) {
  const test = testIn(format);

  test('names and paths are followed and written, and the format keeps what was written', async (play) => {
    const story = await play(`${setting(format, start)}[[Room]]
:: Room
<tw-meter id="hp" bind="$hp" max="10" label="Health"></tw-meter>
<tw-value bind="hp"></tw-value> <tw-value bind="hero.hp"></tw-value> <tw-value bind="$hero's name"></tw-value>
<tw-value bind="packs[1]"></tw-value> <tw-value bind="$packs's 1st's last"></tw-value> <tw-value bind="hero.bag"></tw-value>
<tw-drop id="pack" bind="packs[0]" label="Pack"></tw-drop>
<tw-drop id="bag" bind="hero.bag" label="Bag"></tw-drop>
<tw-drop id="table" bind="table" label="Table"></tw-drop>
${later[format.name]}

[[Leave]]
:: Leave
${printing[format.name]}`);
    await showing(story, 'Room');
    await story.click('text=Room');
    await showing(story, 'Bread');
    assert.deepEqual(await story.texts('tw-value'), ['7', '3', 'Ann', 'Key', 'Bread', 'Lamp']);
    await story.click('text=Wait');
    await showing(story, '9 4 Ann');
    assert.equal(await story.attribute('#hp', 'aria-valuenow'), '9');
    await story.drag('#pack >> text=Rope', await story.point('#bag', 0.9));
    assert.equal((await story.texts('tw-value')).at(-1), 'Lamp and Rope');
    await story.click('text=Leave');
    await showing(story, 'Lamp,Rope/2/2');
    if (format.name === 'Snowman') return;
    await story.reload();
    await showing(story, 'Lamp,Rope/2/2');
    if (format.name !== 'Harlowe') return;
    await undo(story);
    await showing(story, '7 3 Ann');
    assert.deepEqual(await story.texts('#bag tw-drag'), ['Lamp']);
    assert.equal(await story.count('#pack tw-drag'), 3);
  });

  test('an idle page runs none of our code', async (play) => {
    const story = await play(
      `${setting(format, start)}<tw-meter bind="hp" max="10" label="Health"></tw-meter>
<tw-drop bind="table" label="Table"></tw-drop> <tw-value bind="hero.name"></tw-value> <tw-notice bind="hp"></tw-notice>
<tw-pile bind="packs[0]"></tw-pile>`,
      {
        script: `window.reads = 0;
const { host } = Object.values(window[Symbol.for('twine-kit')]).find((part) => part.host);
const { get } = host;
host.get = (path) => (window.reads++, get(path));`,
      },
    );
    await showing(story, 'Ann');
    await story.wait(300);
    const reads = await story.evaluate(() => window.reads);
    await story.wait(400);
    assert.ok(reads > 0);
    assert.equal(await story.evaluate(() => window.reads), reads);
  });

  test('a format that is not as expected gets one warning, and the elements still draw', async (play) => {
    const before = {
      Harlowe: 'var require = () => { throw new Error("No such module"); };',
      Chapbook: 'window.engine = {};',
      Snowman: 'Object.defineProperty(window, "jQuery", { value: undefined });',
    }[format.name];
    const story = await play('<tw-meter bind="hp" value="1" max="4" label="Air"></tw-meter>', {
      kit: `(() => { ${before}\n${kit} })();`,
    });
    await showing(story, 'Air');
    await story.wait(50);
    const warnings = story.warnings();
    assert.equal(warnings.length, 1);
    assert.match(
      warnings[0],
      new RegExp(`cannot reach the workings of ${format.name} ${format.version}.*"bind"`),
    );
  });
}

const setLater = {
  Harlowe: '(link: "Go")[(set: $soon to 1)]',
  Chapbook: "{text input for: 'soon', required: false}",
  Snowman: '<button onclick="story.state.soon = 1">Go</button>',
  SugarCube: '<<link "Go">><<set $soon to 1>><</link>>',
};

for (const format of [...formats, sugarCubes.at(-1)]) {
  testIn(format)(
    'a binding that cannot work is explained once, and in Test mode beside the element',
    async (play) => {
      const elements = `<tw-meter bind="helth" label="Health"></tw-meter>
<tw-value bind="hero.nme"></tw-value>
<tw-slot bind="horo.hand" label="Hand"></tw-slot>
<tw-value bind="health + 1"></tw-value>
<tw-value bind="soon"></tw-value> <tw-value bind="hero.bag[4]"></tw-value> ${setLater[format.name]}`;
      const twee = `${setting(format, { health: 3, hero: start.hero })}${elements}\n\n[[Again]]\n:: Again\n${elements} The end`;
      const expected = [
        '<tw-meter> is bound to "helth", but no code has set helth. Did you mean "health"?',
        '<tw-slot> is bound to "horo.hand", but no code has set horo. Did you mean "hero"?',
        '<tw-value> is bound to "hero.nme", but hero has no "nme". Did you mean "name"?',
      ];
      // SugarCube takes any expression that the story has in quotes.
      if (format.name !== 'SugarCube')
        expected.splice(
          2,
          0,
          `<tw-value> is bound to "health + 1", but that is not a variable's name, or a path such as hero.hp or packs[0].`,
        );
      for (const testMode of [false, true]) {
        const story = await play(twee, { testMode });
        await showing(story, 'Again');
        await story.evaluate(() =>
          [...document.querySelectorAll('a, tw-link, passage-link')]
            .find((link) => link.textContent === 'Again')
            .click(),
        );
        await showing(story, 'The end');
        await story.wait(50);
        assert.deepEqual(story.warnings().sort(), expected);
        assert.deepEqual((await story.texts('.tw-author-note')).sort(), testMode ? expected : []);
        await story.evaluate(() => [sessionStorage, localStorage].forEach((storage) => storage.clear()));
      }
    },
  );
}

testerFor()('on a plain page, a binding with nothing connected is explained', async (play) => {
  const page = (script) =>
    `<!doctype html><meta charset="utf-8"><script>${kit}</script><tw-value bind="gold"></tw-value><script type="module">${script}</script>`;
  const alone = await play(undefined, { html: page('') });
  await alone.wait(50);
  assert.match(
    alone.warnings().join(),
    /^<tw-value> is bound to "gold", but no story format was found[^<]*$/,
  );
  const connected = await play(undefined, { html: page('TwineKit.connect({ get: () => 5, set() {} })') });
  assert.equal(await connected.text('tw-value'), '5');
});

for (const format of harlowes) {
  testIn(format)(
    'a move in the turn that set its variables survives a reload, and shared arrays are two',
    async (play) => {
      const story =
        await play(`${setting(format, { table: start.table, bag: ['A lamp with an uncommonly long name'] })}(set: $spare to $bag)
<tw-drop id="table" bind="table" label="Table"></tw-drop>
<tw-drop id="bag" bind="bag" label="Bag"></tw-drop>
<tw-drop id="spare" bind="spare" label="Spare"></tw-drop>
[[Leave]]
:: Leave
(print: $table's length)/(print: $bag's length)/(print: $spare's length)`);
      await showing(story, 'A bell');
      await story.drag('#spare tw-drag', '#bag');
      await story.drag('#table tw-drag', '#bag');
      await story.click('text=Leave');
      await showing(story, '1/3/0');
      await story.reload();
      await showing(story, '/');
      assert.match(await story.text('tw-passage'), /1\/3\/0/);
    },
  );
}

testIn(harlowes.at(-1))('a write that Harlowe refuses is explained, and loses nothing', async (play) => {
  if (harlowes.at(-1).version < '3.2') return;
  const story = await play(
    `(set: $table to (a: "Rope"), const-type $bag to (a:))
<tw-drop id="table" bind="table" label="Table"></tw-drop><tw-drop id="bag" bind="bag" label="Bag"></tw-drop>
Left: <tw-value bind="table"></tw-value>`,
    { testMode: true },
  );
  await showing(story, 'Left: Rope');
  await story.drag('#table tw-drag', '#bag');
  assert.deepEqual(await story.texts('#table tw-drag, #bag tw-drag, tw-value'), ['Rope', 'Rope']);
  assert.match(story.warnings().join(), /^<tw-drop bind="bag">: I can't alter \$bag because/);
  assert.match(await story.text('.tw-author-note'), /constant value/);
});
