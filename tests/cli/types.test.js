import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, declared, messages, project, story } from './harness.js';

const set = (...assignments) => assignments.map((code) => `<<set ${code}>>`);

test('a value of the wrong type is reported', () => {
  assertRules(
    ['wrong-assignment'],
    [
      ...set(
        '$gold = null',
        '$gold to $name',
        '$gold to $pet',
        '$name to -1',
        '$name to 1 gt 0',
        '$name to not 1',
      ),
      ...set('$gold to def $name', '$hero to []', '$list to {}', '$gold to `a${1}`', '$gold to 1, $lit to 0'),
      ...set('$room to $name', '$field to $name', '$field to "gold"', '$field to "$nope"', '$room to ""'),
      '[[Cave][$gold to "ten"]]',
      '<<for $gold to ""; false;>><</for>>',
    ],
    declared,
  );
  assert.deepEqual(messages(set('$gold to "ten"', '$room to "Cvae"').join(''), declared), [
    'wrong-assignment: $gold is a number; "ten" is a string.',
    'wrong-assignment: $room is a passage; "Cvae" names no passage. Did you mean "Cave"?',
  ]);
});

test('a value that fits, or may fit, is not', () => {
  assertRules(
    [],
    [
      ...set(
        '$gold to -1.5',
        '$gold to undefined',
        '$gold to $any',
        '$any to []',
        '$gold to "a" + 1',
        '$name += 1',
      ),
      ...set('$pet to null', '$name to $pet', '$name to $room', '$name to $field', '$gold to $hero.name'),
      ...set('$room to "Cave"', '$room to `Room ${$gold}`', '$field to "$hero.name"', '$hero to new Map()'),
      ...set('$hero.hp to "a"', '$lit to ndef $gold', '$lit to $gold is not 1', '_a to 1; $field to "_a"'),
    ],
    declared,
  );
});

test("a variable whose type rules out every overload of SugarCube's macro is reported", () => {
  const twee = '<<goto $gold>><<textbox $pet "">><<textbox "$gold" "">>[[$name]]<<checkbox "$lit" 0 1>>';
  assert.deepEqual(messages(twee, declared), [
    'wrong-argument: <<goto>> needs a passage; $gold is a number.',
    'wrong-argument: <<textbox>> needs a variable\'s name. Did you mean "$pet"?',
    'wrong-argument: <<textbox>> writes a string; $gold is a number.',
    'wrong-argument: A link needs a passage; $name is a string.',
    'wrong-argument: <<checkbox>> writes 0, but $lit is a boolean; 0 is a number.',
  ]);
  assertRules(
    ['wrong-argument'],
    [
      ...[
        '<<include $name>>',
        '<<link "Go" $gold>>',
        '<<link $list>>',
        '<<goto [[$gold]]>>',
        '<<goto `$gold`>>',
      ],
      ...[
        '<<numberbox "$name" 1>>',
        '<<textarea "$gold" "">>',
        '<<radiobutton "$gold" "a">>',
        '<<timed $gold>>',
      ],
    ],
    declared,
  );
  assertRules(
    [],
    [
      ...[
        '<<goto $room>>',
        '<<goto $any>>',
        '<<goto $hero.home>>',
        '<<goto `$gold + ""`>>',
        '[[$gold|$room]]',
      ],
      ...[
        '<<link $gold $room>>',
        '<<link "a" "Cave" class $name>>',
        '<<textbox $field $pet $room autofocus>>',
      ],
      ...[
        '<<textbox "$pet" "">>',
        '<<textbox "$hero.name" "">>',
        '<<numberbox "$gold" "1">>',
        '<<goto 1 2 3>>',
      ],
      ...['<<checkbox "$lit" false true checked>>', '<<radiobutton "$hero" $hero>>', '<<unheardof $list>>'],
    ],
    declared,
  );
});

test("the project's parameter strings are used", () => {
  const cases = [
    // Parameters, arguments that fit, arguments that do not.
    [['text'], '$pet', '$list'],
    [['string', 'number'], '$gold', '$lit'],
    [['bareword &+ bool &+ null'], '$room $lit $pet', '$room $lit $name'],
    [["'1'|'a'"], '$gold', '$lit'],
    [["'true'"], '$lit', '$gold'],
    [['var &+ number'], '$list $gold', '$list $list'],
    [['link'], '$any', '$room'],
    [["('a' |+ 'b') &+ number"], 'a $gold', 'a $hero'],
    [['...text &+ number'], 'a b $gold', 'a b $name'],
    [['...(|+ number)'], '1 $gold', '1 $name'],
    [['passage| (number &+ bool)'], '$gold true', '$name true'],
    [['string number'], '$name', '$gold'],
    [['|+ number |+ bool'], '$lit', '$name'],
  ];
  for (const [parameters, fitting, misfitting] of cases) {
    assertRules([], [`<<mine ${fitting}>>`], declared, { mine: { parameters } });
    assertRules(['wrong-argument'], [`<<mine ${misfitting}>>`], declared, { mine: { parameters } });
  }
  assertRules([], ['<<mine $list>>'], declared, { mine: { parameters: ['text'], skipArgs: true } });
  assertRules(['undeclared'], ['<<mine "$nope">>'], declared, { mine: { parameters: ['receiver'] } });
});

test('config files stack, with enums, anchors and merges', () => {
  const found = project({
    'story.twee': story('<<pay $name>><<tip $name>><<tip $gold>>'),
    'a.twee-config.yml':
      'sugarcube-2:\n  macros:\n    pay: &pay { parameters: ["%amount%"] }\n    tip: { <<: *pay }\ntwine-kit:\n  variables: { $gold: number }',
    'deep/b.TWEE-CONFIG.YAML':
      'sugarcube-2: { enums: { amount: number } }\ntwine-kit:\n  variables: { $name: string, $gold: number }',
    'node_modules/c.twee-config.yaml': 'twine-kit: { variables: { $name: number } }',
  }).findings();
  assert.deepEqual(
    found.map(({ rule, column }) => `${rule} ${column}`),
    ['wrong-argument 7', 'wrong-argument 20'],
  );
});

test('bad declarations are reported where they stand, with a did-you-mean', () => {
  const config = `sugarcube-2:
  macros:
    one: { parameters: ['nubmer'] }
    two: { parameters: ['(text &+'] }
    three: { parameters: text }
twine-kit:
  variables:
    gold: number
    $hero.hp: number
    $name: strng
    $twice: number
    $empty:
    $nothing: null
  passages:
    Cvae: { _a: number }
  rules: { undeclard: off, never-set: wran }
  variabels: {}
`;
  const found = project({
    'a.twee-config.yaml': config,
    'b.twee-config.yaml': 'twine-kit: { variables: { $twice: string } }',
    'story.twee': story(
      '$name <<set $twice to []>>\n/* t3lt-var-type: _a number */\n/* t3lt-var-type: _b: numbr */\n' +
        '/* t3lt-vartype: _c: number */\n/* twine-kit-ignore undeclard */\n/* twine-kit is used here */',
    ),
  }).findings();
  assert.deepEqual(new Set(found.map(({ rule }) => rule)), new Set(['bad-declaration']));
  assert.deepEqual(
    found.map(({ file, line, suggestion }) => `${file[0]}${line} ${suggestion}`),
    [
      ...['a3 number', 'a4 null', 'a5 null', 'a8 $gold', 'a9 $hero', 'a10 string', 'a12 null', 'a15 Cave'],
      ...['a16 undeclared', 'a16 warn', 'a17 variables', 'b1 null'],
      ...['s3 null', 's4 number', 's5 t3lt-var-type', 's6 undeclared'],
    ],
  );
});
