import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kit, project, story } from './harness.js';

/** These rules must hold however little a macro's definition says of its arguments. */
const barelyDescribed = {
  ...kit,
  macros: new Map([
    ...kit.macros,
    ...['live', 'newinv', 'slot', 'pile', 'draw', 'announce', 'pickup', 'dropitem'].map((name) => [name, {}]),
    ...['item', 'consumable', 'target'].map((name) => [name, { isContainer: true }]),
    ['accept', { parents: ['target'] }],
  ]),
};

const found = (twee, ownKit = barelyDescribed) =>
  project({ 'a.twee': story(twee) }, ownKit)
    .findings()
    .map(({ rule, message }) => `${rule} ${/\$\w+|(?<=")\w+/.exec(message)[0]}`);
const unset = (...names) => names.map((name) => `never-set $${name}`);

test("a variable in a card's tag must be set, with either sigil", () => {
  const sets = '<<set $gold to 1, _near to true>><<range "$gold" poor 2 rich>>';
  const tags =
    'card req-glod-gt-3 req-not-near also-gold-ltvar-debt req-rich_gold req-visited-Cave req-random-5';
  assert.deepEqual(
    found(`${sets}\n:: Inn [${tags}]\n/* QBN req-lit\nreq: $gold gt $toll */`),
    unset('glod', 'debt', 'lit', 'toll'),
  );
  assert.deepEqual(found('<<choices _a>><<when>>req-lit<<offer>>Hi<</choices>>'), unset('lit'));
  assert.deepEqual(found(':: A [req-lit]\n:: B [card req-lit]\n/* twine-kit-ignore never-set */'), []);
});

test('a variable in bind must be set, with or without its $', () => {
  const twee = `<<set $hp to 1>><tw-meter bind="hp" bind-max="$most"></tw-meter><tw-drop bind=" packs[0] " bind-last="last">
    </tw-drop>$last <tw-area when="not lamp"></tw-area><tw-meter bind="_a"></tw-meter><div bind="other"></div>`;
  assert.deepEqual(found(twee), unset('most', 'packs', 'lamp'));
  const drops = ['bga', 'hand2', 'shelf'].map((name) => `<tw-drop bind="${name}"></tw-drop>`).join('');
  assert.deepEqual(found(`<<set $bag to [], $hand1 to []>>${drops}$shelf`), unset('bga'));
  assert.deepEqual(found('<tw-meter bind="hp"></tw-meter>\n:: Code [script]\nTwineKit.connect(store);'), []);
});

test("a variable quoted for one of the kit's macros must be set, unless the macro sets it", () => {
  const reads = `<<announce "$a">><<slot "$b.hand">><<pile "$c" to "$hand" reshuffle "$d">><<draw "$e" "$other">>
    <<check "Climb" "$f" 9>><</check>><<area "1,2,3" when "$hand and not $g">><</area>><<live $h + $other.length>>
    <<target 1>><<accept not $i and _drag.data is _target>><</target>>`;
  assert.deepEqual(found(reads), unset(...'abcdefghi'));
  const writes =
    '<<newinv $a>><<newinv "$b">><<slot "$c">><<pile "$d" takes true>><<newmeter "$name">><</newmeter>>';
  assert.deepEqual(found(`${writes} $a $b $c $d <<pickup $a "cup" 1>><<drop $b "cup" 1>>`), []);
});

test('these stay warnings where variables are declared', () => {
  const folder = project({
    'a.twee': story(':: A [card req-glod]\n<tw-meter bind="hp" bind-max="most"></tw-meter>'),
    'a.twee-config.yaml': 'twine-kit: { variables: { $gold: number, $hp: number } }',
  });
  const { code, out } = folder.run('check');
  assert.equal(code, 0);
  assert.match(
    out,
    /^a.twee:1:12 warn never-set \$glod .* Did you mean \$gold\?\n.*warn never-set \$most[^\n]*$/,
  );
});

test('an id that is a near miss of a defined item is a warning', () => {
  const items = `<<newinv $bag>><<set $box to new Inventory(), $map to new Map()>><<item "sword" "Iron">><</item>>
    <<consumable potion>><</consumable>><<run Item.add("key1")>><<script>>setup.Item.add('lantern', {});<</script>>`;
  const slips = `<<pickup $bag "swrod" 1>><<drop "$bag" "Potion" 1>><<if $bag.has("lantren") or $box.count("keyy1")>><</if>>
    <<= Item.get("sowrd").name>>`;
  assert.deepEqual(
    found(items + slips),
    ['swrod', 'Potion', 'lantren', 'keyy1', 'sowrd'].map((id) => `unknown-item ${id}`),
  );
  const sound =
    '<<pickup $bag "sword" 1 "rope" 1 "key2" 1 "lotion" 1>><<= $bag.has("lotion") + $map.has("swrod")>>';
  assert.deepEqual(found(items + sound), []);
  assert.deepEqual(found(`${items}<<run for (const id of ids) Item.add(id)>>${slips}`), []);
  assert.deepEqual(found('<<newinv $bag>><<pickup $bag "swrod" 1>>'), []);
});

test('a story that carries Simple Inventory 3 itself is read as one that uses the kit', () => {
  const code = `Macro.add(["item"], { tags: [] }); Macro.add(["pickup", "dropall", "unmerge"], {});
    Macro.add("newinv", { handler() { State.setVar(this.args.raw, {}); } });`;
  const twee = `<<newinv $bag>><<item "sword">><</item>><<pickup $bag "swrod" 1>>\n:: Code [script]\n${code}`;
  assert.deepEqual(found(twee, kit), ['unknown-item swrod']);
});
