import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, check, declared, kitDefinitions, messages, project, story } from './harness.js';

const usingEverything = `:: StoryInit
<<newinventory '$bag' "cup">><<tw-newinventory " $chest ">><<progress "$day" dawn noon>><<set setup.prices to {}>>
<<set $hp to 3, $most to 5, $hero to { STR: 2 }, $tools to ["saw"], $spot to [1, 2], $titles to ["Cave"]>>
<<newmeter "$fuse">><<label "Fuse">><</newmeter>>

:: Start
<<meter "$hp" "$most">><<meter "$hp" $most label "Life">><<showmeter "$fuse" $hp>><<updatemeter "$fuse" $hp>>
<<pickup '$bag' $tools $hero>><<transfer '$bag' '$chest' $tools>><<dropitem '$bag' $tools>><<inventory '$bag'>>
<<tw-drop>><<fromSource '$tools'>><<= _item>><<onDrop>><<run _this.hide(_drag.data)>><</tw-drop>>
<<tw-drop>><<fromSource '$held' '_tool' $hero>><<= _tool>><</tw-drop>>
<<tw-drop>><<fromSource '$tools' '$tool'>>$tool<</tw-drop>>
<<image-map 'a.png'>><<area $spot>><<run _this.hover.hide()>><</area>><</image-map>><<toc $titles>>
<<fillhand $hand 3 $titles>><<cardrow $hand>><<includeall $titles>><<advance "$day">><<= setup.day + $QBN.type>>
<<choices _talk>><<when>>req: $hp gt 1<<offer>>Hello<</choices>><<cardcolumn _talk>><<= $twineKit>>

:: Gate
<<range "$hp" low 2 "high">><<if _low_hp or _high_hp>><<= _hp_range>><</if>>
<<check "Force it" $hero "STR" $hp>><<success>><<= _check.result>><<failure "Cave">><</check>>

:: Inn [card]
<<if _qbn_cover>>Inn<<else>><<= _talk.length>><</if>>`;

test("the kit's macros and variables raise nothing, before or after --init", () => {
  const folder = project({ 'story.twee': story(usingEverything) });
  assert.deepEqual(folder.findings(), []);
  folder.run('check', '--init');
  assert.deepEqual(folder.findings(), []);
  const written = folder.read('variables.twee-config.yaml');
  for (const line of ['$bag: object', '$chest: object', '$day: string', '$hand: array', '$held: unknown']) {
    assert.ok(written.includes(`  ${line} #`), line);
  }
  assert.doesNotMatch(written, /\$(QBN|twineKit|tool|fuse):/);
});

test("a variable that one of the kit's macros only reads must be set somewhere", () => {
  assertRules(
    ['never-set'],
    [
      "<<pickup '$bga' 'cup'>>",
      '<<meter "$hp">>',
      '<<set $hp to 1>><<tw-meter "$hp" "$most">>',
      '<<advance "$day">>',
    ],
  );
  assertRules(['undeclared'], ['<<range "$gold" low 2>><<= _high_gold>>', '<<= _item>>'], declared);
  assertRules(
    [],
    [
      '<<range "$gold" $name 2>><<= _high_gold>>',
      '<<range $hero.hp low 2>><<= _low_hero_hp + _hero_hp_range>>',
      '<<widget "band">><<range _args[0] low 2>><</widget>><<band "$gold">><<= _low_gold + _gold_range>>',
      '<<set _a to 1>><<hand "$list">><<onPlay>><<= _card>><</hand>>\n:: B [card]\n<<= _a>>',
    ],
    declared,
  );
});

test('<<drop>> has the meaning that the story gives it', () => {
  assertRules(['undeclared'], ['<<drop "$hreo" "cup">>'], declared);
  assertRules(
    [],
    ['<<drop "$hero" $list>>', '<<drop $hero>><</drop>>', '<<drop $list>><<enddrop>>'],
    declared,
  );
});

test("a story's macro or widget that hides the kit's is a warning, and follows its own rules", () => {
  assert.deepEqual(messages('<<widget "meter">><</widget>><<meter $gold>><<toc>>', declared), [
    "hidden-macro: The story's widget <<meter>> hides the kit's. Write <<tw-meter>> for the kit's, or rename this one.",
  ]);
  const script = (code) => `<<comma>>\n:: Code [script]\n${code}`;
  assertRules(
    ['hidden-macro'],
    [
      '<<widget drag container>><</widget>><<widget drag>><</widget>><tw-meter></tw-meter>',
      "<<script>>Macro.add('toc', {});<</script>>\n:: Kit [script]\n/*! twine-kit 1.0.0 */ /*! end of twine-kit */",
      script('Macro.add(["mine", "drag"], {});'),
      script('SugarCube.Macro.add("mine", { tags: ["area"] });'),
    ],
  );
  assertRules(
    [],
    [
      '<<widget "drag">><</widget>><<drag>>',
      '<<toc>><<widget "mine">><</widget>><<widget "label">><</widget>>/* <<widget "drag">> */',
      '/* twine-kit-ignore hidden-macro */<<widget "drag">><</widget>><<toc>>',
      script('// Macro.add("drag", {});\nMacro.add("mine", {});'),
      script('/*! twine-kit 1.0.0 */ Macro.add("drag", {}); /*! end of twine-kit */'),
    ],
  );
});

test("a copy of the kit's definitions in the project changes nothing", () => {
  const twee = story('<<set $a to 1>><<widget "meter">><</widget>><<meter $a>><<drop "$bag" "cup">>');
  const files = { 'story.twee': twee, 'a.twee-config.yaml': 'twine-kit: { variables: { $a: number } }' };
  const found = project(files).findings();
  assert.deepEqual(
    found.map(({ rule }) => rule),
    ['hidden-macro', 'undeclared'],
  );
  assert.deepEqual(project({ ...files, 'twine-kit.twee-config.yaml': kitDefinitions }).findings(), found);
});

test('a malformed card requirement is a warning, at the tag', () => {
  const twee =
    ':: Inn [card req-gold-gtt-3]\n/* QBN sticky-card\n  also: $gold gt\n*/\n/* QBN req-a! */<<set $gold to 1>>';
  assert.deepEqual(
    check(twee).map(
      ({ line, column, severity, rule, message }) => `${line}:${column} ${severity} ${rule} ${message}`,
    ),
    [
      '1:14 warn bad-requirement req-gold-gtt-3 fits no form of requirement, so it never holds. Did you mean req-gold-gt-3?',
      '3:9 warn bad-requirement "also: $gold gt" is not an expression that SugarCube can run.',
      '5:8 warn bad-requirement These card tags cannot be read: "req-a!" is not a tag.',
    ],
  );
  assertRules(
    ['bad-requirement'],
    [
      ':: A [sticky-card also-not-visted-Cave]',
      ':: A [card req- gold]',
      '<<addcard "B">>\n:: B [req-gold-3]',
      '<<choices _a>><<when>>req-gold-gtt-3<<offer>>Hi<</choices>>',
    ],
  );
});

test('a sigil or an operator in a requirement is a warning', () => {
  assert.deepEqual(
    check(':: Inn [card req-$gold-gt-3 req-not-$lit req-gold>1]').map(({ rule, suggestion }) => [
      rule,
      suggestion,
    ]),
    ['req-gold-gt-3', 'req-not-lit', null].map((suggestion) => ['bad-requirement', suggestion]),
  );
});

test('sound requirements, and tags that only look like them, are not', () => {
  assertRules(
    [],
    [
      ':: A [card req-gold req-not-lit req-depth-gt--1_5 also-a-ltvar-b req-visited-Old-Mill req-random-50 req-day-after-noon]',
      ':: A\n/* QBN card req: $gold gt 3 and \\\n  not _lit\nalso: $a is not 1 */',
      ':: A [also-known-as]',
      ':: A [card req-has-key]\n:: Code [script]\nQBN.functions.has = { match: /^has-(.+)/ };',
      ':: A [card req-a-b]\n<<set State.variables["a-b"] to true>>',
      ':: A [card req-gold-gtt-3]\n/* twine-kit-ignore bad-requirement */',
      ':: A [card weight-3 weight-0_5 cooldown-4 deck-inn]\n/* QBN weight-2 deck-old-mill */',
    ],
    { rules: { 'never-set': 'off' } },
  );
});

test('a script that the kit replaces is said to be deletable, and a macro of the same name is not', () => {
  const hidden = (code) => messages(`<<tw-drag>><</tw-drag>>\n:: Code [script]\n${code}`);
  const found = hidden('Macro.add(["newmeter", "showmeter", "updatemeter"], {}); Macro.add("toc", {});');
  assert.deepEqual(
    found.map((message) => /meter script, which the kit replaces, so that can be deleted/.test(message)),
    [true, true, true, false],
  );
  assert.match(hidden('Macro.add("showmeter", {});')[0], /rename this one/);
});
