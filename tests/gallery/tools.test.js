// The live example's controls, and "Get the kit".
import assert from 'node:assert/strict';
import { builtFile } from '../support/story.js';
import { afterRerun, copyWith, downloadWith, fill, hostSite, textsIn, valueOf } from './harness.js';

const { test } = await hostSite();
const editor = 'gallery-example textarea';

test('an example is edited, copied and reset', async (visit) => {
  const player = await visit('changing-text.html');
  const original = await valueOf(player, editor);
  const edited = '<<set $price to 3>>Tea is $price, or $$$price.';
  let frame = await afterRerun(player, () => fill(player, editor, edited));
  assert.deepEqual(await textsIn(frame, '.passage'), ['Tea is 3, or $3.']);
  assert.equal(await player.evaluate(() => document.activeElement.localName), 'textarea');
  assert.equal(await copyWith(player, 'gallery-example'), edited);

  frame = await afterRerun(player, () => player.click('[name=reset]'));
  assert.equal(await valueOf(player, editor), original);
  await frame.click('.link-internal');
  await frame.waitForFunction(() => SugarCube.State.turns === 2);
  frame = await afterRerun(player, () => player.click('[name=reset]'));
  assert.equal(await frame.evaluate(() => SugarCube.State.turns), 1);
  assert.equal(await player.evaluate(() => sessionStorage.length + localStorage.length), 0);
});

test('mistakes show as in a story, and the text is kept', async (visit) => {
  const player = await visit('changing-text.html');
  const frame = await afterRerun(player, () =>
    fill(player, editor, '<<drop slots many>><</drop>>Still here.'),
  );
  assert.match((await textsIn(frame, '.error'))[0], /slots must be a number.*many/);
  assert.match((await textsIn(frame, '.passage'))[0], /Still here\.$/);

  await afterRerun(player, () => fill(player, editor, 'Hello.\n\n:: Code [script]\nnowhere();'));
  assert.match(await player.text('gallery-frame .problem'), /nowhere is not defined/);

  await fill(player, editor, 'Hello.\n\n:: [tag]\nNameless.');
  await player.waitFor(() =>
    /cannot be run.*header/.test(document.querySelector('gallery-frame').textContent),
  );
  assert.match(await valueOf(player, editor), /Nameless/);
  player.warnings();
});

test("a story's variables and events are watched, and its frame is narrowed", async (visit) => {
  const player = await visit('changing-text.html');
  const twee =
    '<<set $bag to ["Map"]>><<drag>>Rope<<data "Rope">><</drag>><<drop>><<fromSource "$bag">><<onDrop append>><</drop>>';
  await player.click('[name=watch]');
  const frame = await afterRerun(player, () => fill(player, editor, twee));
  await frame.click('tw-drag');
  await frame.click('tw-drop');
  await player.waitFor(() =>
    document.querySelector('.variables').textContent.includes('$bag ["Map", "Rope"]'),
  );
  assert.match(await player.text('.events'), /tw-drop \{.*value: "Rope"/);
  await player.click('[name=narrow]');
  assert.equal((await player.box('iframe')).width, 320);
});

test("controls rewrite an HTML example's attributes, and a bound variable is watched", async (visit) => {
  const player = await visit('inventories.html#as-html');
  const example = 'gallery-example[language=html]';
  const index = await player.page.$$eval('gallery-example', (all) =>
    all.findIndex(({ language }) => language === 'html'),
  );
  const rerun = (act) => afterRerun(player, act, index);
  await rerun(() =>
    fill(player, `${example} textarea`, `<tw-drop bind=bag label='Bag'><tw-drag>Map</tw-drag></tw-drop>`),
  );
  await player.click(`${example} [name=attributes]`);
  await player.click(`${example} [name=watch]`);
  assert.equal(await player.text('.variables li'), 'bag ["Map"]');

  await player.page.select('select[name=mode]', 'append');
  await fill(player, 'input[name=label]', 'A "big" bag');
  await player.click('input[name=disabled]');
  assert.equal(
    await valueOf(player, `${example} textarea`),
    '<tw-drop bind=bag label="A &quot;big&quot; bag" mode="append" disabled><tw-drag>Map</tw-drag></tw-drop>',
  );
  const frame = await rerun(() => fill(player, 'input[name=slots]', 'many'));
  await player.waitFor(() =>
    document.querySelector('.problem')?.textContent.includes('slots must be a number'),
  );
  assert.equal(await frame.$eval('tw-drop', ({ label }) => label), 'A "big" bag');
  await player.checkAccessibility(`${example} > :not(gallery-frame)`);
});

test('Get the kit gives the smaller file, and it plays', async (visit, play) => {
  const player = await visit('get-the-kit.html', { height: 1200 });
  assert.match(await player.text('.kit-file p'), /You get the whole kit/);
  assert.equal(await copyWith(player, '.kit-file'), builtFile('twine-kit.sugarcube.js'));

  await player.click('text=Tick none');
  assert.equal(await player.count('.kit-file button:enabled'), 0);
  await player.click('[value=meter]');
  await player.click('[value=inventory]');
  const kit = await copyWith(player, '.kit-file');
  assert.match(
    await player.text('.kit-file p'),
    new RegExp(`^${Math.round(kit.length / 1000)} kB. You get only`),
  );

  await player.click('[value=other]');
  await player.page.waitForSelector('.kit-file button:enabled');
  assert.deepEqual(await downloadWith(player, '.kit-file >> text=Download'), {
    name: 'twine-kit.js',
    text: builtFile('twine-kit.js'),
  });

  const story = await play(
    '<<set $hp to 3>><<meter "$hp" 4>><<newinventory "$bag" "key">><<inventory "$bag">>',
    { kit },
  );
  assert.equal(await story.attribute('tw-meter', 'aria-valuenow'), '3');
  assert.equal(await story.text('.passage'), 'key');
  assert.equal(await story.evaluate(() => SugarCube.Macro.has('drag')), false);
});
