import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, check, messages, project, story } from './harness.js';

const script = (twee, code) => `${twee}\n:: Code [script]\n${code}`;

test('each slip in nesting is one warning, at the tag to mend', () => {
  const slips = {
    '<<if 1>><<if 2>><</if>>': '1 <<if>> needs its closing tag, <</if>>.',
    '<<if 1>><<link "a">><</if>><</link>>': '9 <<link>> needs its closing tag, <</link>>, before <</if>>.',
    '<<if 1>><<nobr>><<else>><</nobr>><</if>>':
      '9 <<nobr>> needs its closing tag, <</nobr>>, before <<else>>.',
    '<<script>>': '1 <<script>> needs its closing tag, <</script>>.',
    'a<</if>>': '2 <</if>> has no <<if>> to close.',
    '<<endfor>>': '1 <</for>> has no <<for>> to close.',
    '<<if 1>><</fi>>': '9 <</fi>> has no <<fi>> to close. Did you mean <</if>>?',
    '<<run 1>><</run>>': '10 <<run>> takes no closing tag.',
    '<<if 1>><<else>><</else>><</if>>': '17 <<else>> takes no closing tag.',
    '<<if 1>><</if>><<else>>': '16 <<else>> belongs inside <<if>>.',
    '<<option "a">>': '1 <<option>> belongs inside <<cycle>> or <<listbox>>.',
  };
  for (const [twee, expected] of Object.entries(slips)) {
    const found = check(twee).map(({ rule, column, message }) => `${rule} ${column} ${message}`);
    assert.deepEqual(found, [`unclosed-macro ${expected}`], twee);
  }
  assertRules(
    ['unclosed-macro'],
    [
      ...['<<drag>>', '<<tw-drop>>', '<<success>>', '<<drop>><</drop>><<drop>>'],
      '<<widget "box" container>><</widget>><<box>>',
      script('<<box>>', 'Macro.add("box", { tags: null });'),
      script('<<lid>>', 'Macro.add("box", { tags: ["lid"] });'),
    ],
  );
});

test("sound nesting raises nothing, and a story's own meaning of a name wins", () => {
  assertRules(
    [],
    [
      '<<if 1>><<switch 1>><<case 1>><<if 2>><<else>><<endif>><<default>><</switch>><<elseif 2>><</if>>',
      '<<tw-drop>><<tw-drag>><<onAny>><</tw-drag>><<onAny>><</tw-drop>><<first>><<then>><<endfirst>>',
      '<<newinventory "$bag">><<drop "$bag" "cup">>',
      '<<print "<<if 1>>">> /* <</if>> */ {{{<<else>>}}}',
      '<<widget "card">><</widget>><<card>><<widget "cover" container>><</widget>><<cover>><</cover>>',
      '<<widget "label">><</widget>><<label>><<widget "endgame">><</widget>><<endgame>>',
      '/* twine-kit-ignore unclosed-macro */<</if>>',
      '<<if 1>>/* twine-kit-ignore */<</if>><b>$unset</b>',
      script('<<maybe>><<else>><</maybe>><<if 1>><<else>><</if>>', 'Macro.add("maybe", { tags: ["else"] });'),
      script('<<when2>><<else>><</when2>>', 'Macro.add("when2", "if");'),
      script('<<box>><<lid>><</box>><<box>>', 'Macro.add("box", definition);'),
      script('<<card>><<then>><<cover>><</cover>>', 'for (const name of names) Macro.add(name, {});'),
    ],
  );
});

test('a macro that nothing defines is a warning, and its closing tag is not another', () => {
  assert.deepEqual(messages('<<Nobr>>a<</nobr>><<shake>>b<</shake>><<q>>'), [
    'unknown-macro: Nothing defines a macro <<Nobr>>. Did you mean <<nobr>>?',
    'unknown-macro: Nothing defines a macro <<shake>>.',
    'unknown-macro: Nothing defines a macro <<q>>.',
  ]);
  assertRules([], ['<<remember $a to 1>><<forget $a>><<silently>><</silently>><<click "a">><</click>>']);
  assertRules([], ['<<shake>><</shake>><<shake>>'], undefined, { shake: {} });
  assertRules([], ['<<card>><<then>>'], undefined, { card: {}, then: {} });
});

test('where a script may define names that cannot be read, only a near miss is a warning', () => {
  for (const code of [
    'for (const name of ["links"]) Macro.add(name, {});',
    'importScripts("more.js"); const links = "links";',
    'macros.links = { handler() {} };',
    'const { add } = Macro; add("links", {});',
    '$.wiki("<<widget \'links\'>><</widget>>");',
  ]) {
    assert.deepEqual(
      check(script('<<shake>><<links>><<prnit 1>>', code)).map(({ suggestion }) => suggestion),
      ['print'],
      code,
    );
  }
  const typed = { 'a.twee': story('<<links>><<shake>>'), 'a.ts': 'Macro.add("links", { a: 1 as number });' };
  assert.deepEqual(project(typed).findings(), []);
});

test('a jumble of signs is no variable, and a macro that reads raw text may set one', () => {
  assertRules(
    [],
    [
      'The radio says #%$kzz^* and dies.',
      script('<<make $a>>$a', 'Macro.add("make", { handler() { State.setVar(this.args.raw, 1); } });'),
    ],
  );
  assertRules(
    ['never-set'],
    ['**$a**, 100%', script('<<show $a>>', 'Macro.add("show", { handler() { say(this.args[0]); } });')],
  );
});
