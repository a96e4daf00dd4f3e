import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { project, story } from './harness.js';

const file = 'variables.twee-config.yaml';
const variablesIn = (folder) => parse(folder.read(file))['twine-kit'].variables;

/** Runs --init on a correct story, which must pass before and after. */
function inferred(twee) {
  const folder = project({ 'story.twee': story(twee) });
  assert.deepEqual(folder.findings(), []);
  assert.equal(folder.run('check', '--init').code, 0);
  assert.deepEqual(folder.findings(), []);
  return variablesIn(folder);
}

test('it writes sorted names with their first assignment, and comments out what is never set', () => {
  const folder = project({
    'story.twee': story(
      '<<set $gold to 2, _a to 1>>$glod\n:: StoryInit\n<<set $name to "A # b">>\n<<set $gold to 1>>',
    ),
  });
  const { code, out } = folder.run('check', '--init');
  assert.equal(code, 0);
  assert.match(out, /Declared 2 variables in variables\.twee-config\.yaml\.\n\$glod is commented out/);
  assert.deepEqual(folder.read(file).split('\n').slice(2), [
    'twine-kit:',
    '  variables:',
    '    # $glod: unknown # Read at story.twee:2, but never set. Did you mean $gold?',
    '    $gold: number # story.twee:5 <<set $gold to 1>>',
    '    $name: string # story.twee:4 <<set $name to "A # b">>',
    '',
  ]);
  assert.deepEqual(parse(folder.read(file))['sugarcube-2'], { macros: {} });
  assert.deepEqual(
    folder.findings().map(({ rule }) => rule),
    ['undeclared'],
  );
  const before = folder.read(file);
  assert.match(folder.run('check', '--init').out, /^Nothing to add/);
  assert.equal(folder.read(file), before);
});

test('types are the union of literals and of what input macros write, through copies', () => {
  const twee = `<<set $pet to null, $pet to "cat", $none to null, $roll to random(6), $list to [], $hero to {}>>
<<set $c to $b, $b to $a, $a to $c, $a to 1, $a to random(2)>>
<<textbox "$name" "">><<numberbox "$age" 1>><<checkbox "$lit" false true>><<radiobutton "$side" "left">>
<<listbox "$size">><<option "Small" 1>><<option "Huge" selected>><</listbox>>`;
  assert.deepEqual(inferred(twee), {
    ...{
      $a: 'number',
      $b: 'number',
      $c: 'number',
      $pet: 'string | null',
      $none: 'unknown',
      $roll: 'unknown',
    },
    ...{ $list: 'array', $hero: 'object', $name: 'string', $age: 'number', $lit: 'boolean', $side: 'string' },
    $size: 'string | number',
  });
});

test('strings become passages and receivers only when they are used as such', () => {
  const twee = `<<set $home to "Cave", $room to $home, $word to "Cave", $field to "$name", $price to "$name">>
<<set $name to "">><<goto $room>><<textbox $field "">>`;
  assert.deepEqual(inferred(twee), {
    ...{ $home: 'passage', $room: 'passage', $word: 'string' },
    ...{ $field: 'receiver', $price: 'string', $name: 'string' },
  });
});

test('a stand-in value does not make a correct story fail', () => {
  const twee = `<<set $back to "", $back to passage(), $next to "none", $next to "Cave", $site to "https://example.com">>
<<set $last to 0, $last to previous()>>[[$back]] [[$next]] [[Site|$site]] <<goto $last>>
<<textbox "$typed" "">> [[$typed]]`;
  const either = 'string | passage';
  assert.deepEqual(inferred(twee), {
    $back: either,
    $next: either,
    $site: either,
    $typed: either,
    $last: 'unknown',
  });
});

test('a misspelt passage or missing quotes are not blessed', () => {
  const folder = project({
    'story.twee': story('<<set $a to "Cave", $a to "Cvae", $b to "">>[[$a]]<<textbox $b "">>'),
  });
  folder.run('check', '--init');
  assert.deepEqual(
    folder.findings().map(({ rule }) => rule),
    ['wrong-argument', 'wrong-argument'],
  );
});

test('what JavaScript sets is declared, and setup only if passages set it', () => {
  const script = '\n:: Code [script]\nState.variables.seed = 1; setup.roll = () => 4;';
  assert.deepEqual(inferred(`$seed <<= setup.roll()>>${script}`), { $seed: 'unknown' });
  assert.deepEqual(inferred(`<<set setup.prices to {}>><<= setup.roll()>>${script}`), {
    'setup.prices': 'object',
    'setup.roll': 'unknown',
  });
  assert.equal(inferred('No variables.'), null);
});

test('an existing file only gains lines', () => {
  const lines = [
    '# Mine',
    'twine-kit:',
    '    variables:',
    '        # Coins',
    '        $b:   "unknown"  # loose',
    '    rules: {  }',
    '',
  ];
  const folder = project({
    'story.twee': story('<<set $a to 1>><<set $b to 1>><<set $c to 1>><<set $d to 1>>'),
    [file]: lines.join('\r\n'),
    'other.twee-config.yaml': 'twine-kit: { variables: { $d: number } }',
  });
  folder.run('check', '--init');
  const added = (name) => `        ${name}: number # story.twee:2 <<set ${name} to 1>>`;
  assert.deepEqual(
    folder.read(file).split('\r\n'),
    lines.toSpliced(5, 0, added('$c')).toSpliced(3, 0, added('$a')),
  );
});

test('an existing file of any shape is added to, and a broken one is left alone', () => {
  const shapes = [
    ...['', '# keep\n', 'twine-kit:', 'twine-kit: { variables: {} }', 'twine-kit:\n  variables: null'],
    'twine-kit:\n  variables: # keep\n  rules: { never-set: off }',
    '# keep\ntwine-kit:\n  variables: { $z: string }\n  rules: { never-set: off }',
    '{"twine-kit": {"rules": {"never-set": "off"}}}',
  ];
  for (const shape of shapes) {
    const folder = project({ 'story.twee': story('<<set $a to 1>>'), [file]: shape });
    assert.equal(folder.run('check', '--init').code, 0, shape);
    assert.deepEqual(
      variablesIn(folder),
      { $a: 'number', ...(shape.includes('$z') && { $z: 'string' }) },
      shape,
    );
    for (const kept of ['# keep', 'never-set'])
      assert.equal(folder.read(file).includes(kept), shape.includes(kept), shape);
  }
  for (const broken of ['twine-kit: [', 'twine-kit:\n  variables: [$a]']) {
    const folder = project({ 'story.twee': story('<<set $a to 1>>'), [file]: broken });
    assert.equal(folder.run('check', '--init').code, 2);
    assert.equal(folder.read(file), broken);
  }
});
