import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, check, declared, messages } from './harness.js';

const empty = { variables: {} };

test('an undeclared variable is reported with its place and the nearest name', () => {
  assert.deepEqual(check('Hello.\n  <<if $glod gt 3>>Rich<</if>>', declared), [
    {
      file: 'story.twee',
      line: 3,
      column: 8,
      passage: 'Start',
      severity: 'error',
      rule: 'undeclared',
      message: '$glod is not declared in a.twee-config.json. Did you mean $gold?',
      suggestion: '$gold',
    },
  ]);
});

test('suggestions ignore case, try the other sigil, and are stricter for short names', () => {
  const suggestion = (name) => check(`<<set _counter to 1>><<= ${name}>>`, declared)[0].suggestion;
  assert.deepEqual(['$GOLD', '_gold', '$counter', '_cuontr', '$feeled', '$gaud', '$zebra'].map(suggestion), [
    ...['$gold', '$gold', '_counter', '_counter', '$field', null, null],
  ]);
});

const placesThatAreRead = [
  'You have $X.',
  '$X.hp and $list[0]',
  '$list[$X]',
  '<<print `a ${$X + 1} b`>>',
  '<<= {a: [...$X]}>>',
  '<<if $gold gt 1>><<elseif not $X>><</if>>',
  '<<set $gold to 1; $gold += $X>>',
  '<<switch $gold>><<case 1 $X>><</switch>>',
  '<<for _i to 0; _i lt $X; _i++>><</for>>',
  '<<for _k, _v range $X>>_k<</for>>',
  '<<capture $gold $X>><</capture>>',
  '<<unset $gold, $X>>',
  '<<unheardof "a" $X.b>>',
  '<<unheardof `$X + 1`>>',
  '<<textbox "$X.name" "">>',
  '[[Go|$X]]',
  '[[$X<-Go]]',
  '[[Pay $X coins->Cave]]',
  '[[Go|Cave][$gold to $X]]',
  '<<link [[Go|Cave][$gold to $X]]>><</link>>',
  '[img[$X][Cave]]',
  '<span @title="$X + 1">a</span>',
  '<a data-passage="Cave" data-setter="$gold to $X">a</a>',
  '<<print "a >> b" + $X>>',
  "<<set $gold to 1 // it's so\n + $X>>",
  '/* never closed $X',
];

test('variables are found wherever SugarCube reads them', () => {
  const using = (name) => placesThatAreRead.map((twee) => twee.replace('$X', () => name));
  assertRules(['undeclared'], using('$nope'), declared);
  assertRules([], using('$any'), declared);
  for (const twee of using('$nope')) {
    const [{ line, column }] = check(twee, declared);
    assert.ok(twee.split('\n')[line - 2].startsWith('$nope', column - 1), twee);
  }
});

test('comments, strings, verbatim text, code and look-alikes are skipped', () => {
  const samples = [
    '/* $a */ /% <<set $b to 1>> %/ <!-- [[$c]] -->',
    '<<print "$a" + \'_b\' + `$c`>>',
    '$$a costs $5 or US$ 6, says Ke$ha',
    '"""$a""" <nowiki>$b</nowiki> {{{$c}}} <html>$d</html>',
    '{{{\n<<set $a to 1>>\n}}}',
    '<<script>>$a = _b;<</script>><script>$c</script><STYLE>a[href$=x]{b:$d}</STYLE>',
    ':: Code [script]\n$a.b(_c);\n:: Look [stylesheet]\n$d\n:: Photo [Twine.image]\n$e',
    'snake_case, _word_, __underlined__ and $hero._secret',
    '<a href="a?$b" title=$c>a</a> https://example.com/$d',
    '<<run $("a").text(_.size({ $key: 1, to: 2 }) + $hero.$b + $hero.to + /$c/.source)>>',
    '[[$money talks]] [[_hidden]] [img[_art/a.png]] [img[_cover.png]]\n:: _hidden\nHere.',
    '<<set $a to to>>',
  ];
  assertRules([], samples, declared);
});

test('a temporary is known where it is assigned in the same turn', () => {
  const widget = ':: Widgets [widget]\n<<widget "show">>';
  assertRules(
    [],
    [
      '<<= _a>><<set _a to 1>>',
      '<<set [_a, {b: _b, _c = 1, ..._d}] to []>><<= _a + _b + _c + _d>>',
      '<<textbox "_a" "">><<listbox "_b">><</listbox>><<= _a + _b>>',
      '<<for _a range [1]>><<= _a>><</for>>',
      '<<set _a to 1>><<include "B">>\n:: B\n<<include [[C]]>>\n:: C\n<<= _a>><<include "B">>',
      '<<include "B">><<= _a>>\n:: B\n<<set _a to 1>>',
      `<<set _a to 1>><<show>>\n${widget}<<= _a + _args[0] + $args[0] + _contents>><</widget>>`,
      `<<show>><<= _result>>\n${widget}<<set _result to 1>><</widget>>`,
      '<<= _a + _b>>\n:: PassageReady\n<<set _a to 1>>\n:: PassageHeader\n<<set _b to 1>>',
      '<<set _a to 1>>\n:: PassageFooter\n<<= _a>>',
      '<<set _a to 1>><<include `either("B")`>>\n:: B\n<<= _a>>',
      '<<set _a to 1>><<run Dialog.wiki(Story.get("B").processText())>>\n:: B\n<<= _a>>',
      '<<set _a to 1>>\n:: B\n<<= _a>>\n:: Code [script]\nsetup.show = (name) => Story.get(name).render();',
      '<<script>>State.temporary.a = 1;<</script>><<= _a>>',
    ],
    empty,
  );
  assertRules(
    ['undeclared'],
    [
      '<<= _a>>',
      '<<= _args[0]>>',
      '<<set _a to 1>><<run Story.get("Cave").render()>>\n:: B\n<<= _a>>',
      '<<set _a to 1>>[[B]]<<goto "B">>\n:: B\n<<= _a>>',
      `<<set _a to 1>>\n${widget}<<= _a>><</widget>>`,
      `<<set _a to 1>><<show>>\n:: B\n<<show>><<= _a>>\n${widget}<</widget>>`,
    ],
    empty,
  );
});

test('setup and settings are each checked once a member is declared', () => {
  const twee =
    '<<= setup.prises.a + settings.loud + setup.hasOwnProperty("a")>><<append setup["prices"]>><</append>>';
  assertRules([], [twee], empty);
  assert.deepEqual(messages(twee, { variables: { 'setup.prices': 'object' } }), [
    'undeclared: setup.prises is not declared in a.twee-config.json. Did you mean setup.prices?',
  ]);
});

test('a comment declares a name from there on, over passages, over variables', () => {
  const settings = { variables: { _a: 'number' }, passages: { Shop: { _a: 'string' } } };
  const comments =
    '/% t3lt-var-type: _a: bool %/<<set _a to true>><!-- t3lt-var-type: _a: null --><<set _a to null>>';
  assertRules([], [`<<set _a to 1>>\n:: Shop\n<<set _a to "">>${comments}`], settings);
  assertRules(
    ['wrong-assignment'],
    ['<<set _a to "">>\n:: Shop', ':: Shop\n<<set _a to 1>>', `:: Shop\n${comments}<<set _a to true>>`],
    settings,
  );
});

test('a name used above its comment is reported unless it is declared more widely', () => {
  const twee = '<<= _roll>>\n\n/* t3lt-var-type: _roll: number */ <<set _roll to 1>>';
  assert.deepEqual(messages(twee), ['used-before-declared: _roll is used before its declaration on line 4.']);
  assertRules([], [twee], { variables: { _roll: 'number' } });
});

test('with no declarations, a story variable that nothing sets is a warning', () => {
  const [finding, ...others] = check('<<set $gold to 1>>You have $glod. <<= _a>>');
  assert.deepEqual(
    [finding.severity, finding.rule, finding.suggestion, others],
    ['warn', 'never-set', '$gold', []],
  );
  const script = (code) => `$a\n:: Code [script]\n${code}`;
  assertRules(
    ['never-set'],
    [
      '<<set $a += 1>>',
      '<<set $a.b to 1>>',
      script('alert(State.variables.a === 1);'),
      script('/*! twine-kit 1.0.0 */ State.variables.a = 1; /*! end of twine-kit */'),
    ],
  );
  assertRules(
    [],
    [
      '$a\n:: Far\n[[Cave][$a to 1]]',
      '$a <<run $a ??= 1>>',
      '$a <<checkbox "$a" 0 1>>',
      '$a <<widget "mine">><</widget>><<mine "$a">>',
      '$a <<widget "myset">><</widget>><<myset $a to 1>>',
      '$a <<print "<<set $a to 1>>">>',
      '$a <<run State.variables.a = 1>>',
      '$a <tw-drop bind="$a"></tw-drop>',
      '$a <b onclick="SugarCube.State.variables.a = 1">b</b>',
      '$ann <<for _who range ["ann"]>><<set State.variables[_who] to 1>><</for>>',
      '$slot1 <<print "<<set $slot" + 1 + " to 0>>">>',
      script('State.variables.a = 1;'),
      script('const v = variables(); v["a"] = 1;'),
      script('Object.assign(State.variables, { b: 2, a: 1 });'),
      script('State.setVar("$a", 1);'),
    ],
  );
});

test('the two rules about unknown are off until turned on', () => {
  const variables = { $any: 'unknown', $gold: 'number' };
  const twee = '<<set $any to $gold>>$any /* t3lt-var-type: _a: unknown */';
  assertRules([], [twee], { variables });
  assertRules(['unknown-type', 'unknown-type'], [twee], { variables, rules: { 'unknown-type': 'warn' } });
  const found = check(twee, { variables, rules: { 'unknown-declaration': 'error' } });
  assert.deepEqual(
    found.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    ['a.twee-config.json:7 unknown-declaration', 'story.twee:2 unknown-declaration'],
  );
});

test('a suppression covers the next tag, link or prose variable, for the rules it lists', () => {
  assertRules(
    [],
    [
      '/* twine-kit-ignore */ some _text_ <<set $a to $b>>',
      '/% twine-kit-ignore: why %/ [[$a]]',
      '<!-- twine-kit-ignore undeclared -->\n<b>$a</b>',
      '/* twine-kit-ignore wrong-argument, undeclared: an old save */<<goto $gold>>',
      '/* @t3lt-parse-off */ $a <<oops " <<set _b to 1>> /* @t3lt-parse-on */',
      '/* @t3lt-parse-off */ <<set _b to $a>> /* @t3lt-parse-on */ <<= _b>>',
    ],
    declared,
  );
  assertRules(
    ['undeclared'],
    [
      '/* twine-kit-ignore */ $a $b',
      '/* @t3lt-parse-off */ $a /* @t3lt-parse-on */ $b',
      '/* @t3lt-parse-off */\n:: B\n$a',
    ],
    declared,
  );
  assertRules(
    ['unused-ignore', 'undeclared'],
    ['/* twine-kit-ignore wrong-argument */ $a', '/* twine-kit-ignore */ $gold $a'],
    declared,
  );
  assertRules(['unused-ignore'], ['$gold /* twine-kit-ignore */'], declared);
});
