import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertRules, project, story } from './harness.js';

test('a value made from the old one does not set a variable', () => {
  const updates = [
    ...['$a + 1', '2 * (1 - $a)', '-$a', '$a', 'Math.min($a + 1, 9)', '($a + 1).clamp(0, 9)'],
    ...['Number($a) + $a', '$a.concat(1)', '[...$a, 1]', '`${$a}!`'],
  ];
  assertRules(['never-set'], [...updates.map((value) => `<<set $a to ${value}>>`), '[[Cave][$a = $a + 1]]']);
  const starts = [
    '($a || 0) + 1',
    '$a ?? 0',
    'def $a ? $a + 1 : 1',
    'not $a',
    '($a | 0) + 1',
    'next($a)',
    '[$a]',
  ];
  assertRules([], [...starts.map((value) => `<<set $a to ${value}>>`), '<<set $a to 0, $a to $a + 1>>']);

  const folder = project({ 'a.twee': story('<<set $danger to 0>><<set $Danger to $Danger + 1>>') });
  assert.match(folder.run('check', '--init').out, /\$Danger is commented out.*Did you mean \$danger\?/);
  assert.deepEqual(
    folder.findings().map(({ rule, column }) => [rule, column]),
    [['undeclared', 27]],
  );
});

test("a story is not checked against its neighbour's declarations", () => {
  const folder = project({
    'A/a.twee': story('<<set $a to 1>>'),
    'B/b.twee': story('<<set $b to 1, $c to 1>>'),
    'B/deep/b.twee-config.yaml': 'twine-kit: { variables: { $b: number } }',
    'C/broken.twee-config.yaml': 'a: [',
  });
  const messages = (path) => folder.findings(path).map(({ message }) => message.split(' Did')[0]);
  assert.deepEqual([messages('A'), messages('A/a.twee')], [[], []]);
  assert.deepEqual(messages('B'), ['$c is not declared in B/deep/b.twee-config.yaml.']);
  folder.write('all.twee-config.yaml', 'twine-kit: { variables: {} }');
  assert.deepEqual(messages('A'), ['$a is not declared in all.twee-config.yaml.']);
  assert.deepEqual(messages('B'), [
    '$c is not declared in B/deep/b.twee-config.yaml or all.twee-config.yaml.',
  ]);
});

test('a space that only looks plain is named, where it matters', () => {
  const run = (line) =>
    project({
      'a.twee': story('<<set $a to 1>>'),
      'a.twee-config.yaml': `twine-kit:\n  variables: # one\u00A0two\n${line}\n`,
    }).run('check');
  for (const [line, message] of [
    [
      '\u00A0\u00A0\u00A0\u00A0$a: number',
      /yaml:3:1 has a non-breaking space \(U\+00A0\)\. Type a plain space/,
    ],
    ['    $a:\u00A0number', /:3:8 has a non-breaking space/],
    ['    $a\u202F: number', /:3:7 has a non-breaking space \(U\+202F\)/],
    ['    $a: number\u00A0# why', /:3:15 has a non-breaking space/],
    ['  \u3000 $a: number', /:3:3 has an unusual space \(U\+3000\)/],
    ['    $a\u200B: number', /:3:7 has an invisible character \(U\+200B\)\. Delete it/],
  ]) {
    const { code, notes } = run(line);
    assert.equal(code, 2, line);
    assert.match(notes, message);
  }
  assert.equal(run('    $a: number\u00A0|\u00A0null\u00A0').code, 0);
});
