import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { supportedSugarCubes } from '../../scripts/lib/formats.ts';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { project, story } from './harness.js';

const twee = ':: Café “Noir” [a b] {"position":"1,1"}\n\n<<set $gold to "a & b">>\n€ $glod\n';
const places = (findings) =>
  findings.map(({ passage, line, column, rule }) => `${passage} ${line}:${column} ${rule}`);

function assertStops(files, args, message) {
  const { code, out, notes } = project(files).run(...args);
  assert.deepEqual([code, out], [2, ''], notes);
  assert.match(notes, message);
}

test('files as authors save them give the same findings', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = {
    clean: twee,
    'byte-order mark': `\uFEFF${twee}`,
    'UTF-16': utf16(`\uFEFF${twee}`),
    'big-endian UTF-16': utf16(`\uFEFF${twee}`).swap16(),
    'UTF-16 with no mark': utf16(twee),
    'Windows-1252': Buffer.from(
      twee.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'),
      'latin1',
    ),
    'Windows line ends': twee.replaceAll('\n', '\r\n'),
    'old Mac line ends': twee.replaceAll('\n', '\r'),
    'a damaged letter': Buffer.concat([Buffer.from(twee), Buffer.from([0xe9, 0])]),
    'broken metadata': twee.replace('"1,1"', '1,1'),
  };
  for (const [form, contents] of Object.entries(forms)) {
    const found = project({ 'Mon récit/Épisode 1.TWEE': contents }).findings();
    assert.deepEqual(places(found), ['Café “Noir” 4:3 never-set'], form);
    assert.equal(found[0].file, 'Mon récit/Épisode 1.TWEE');
  }
  assert.deepEqual(places(project({ 'a.tw': `Notes :: $todo\n${twee}:: Last` }).findings()), [
    'Café “Noir” 5:3 never-set',
  ]);
});

test('all files under the paths are one story, each read once', () => {
  const folder = project({
    'src/a.twee': ':: A\n$a $b $c $d $e',
    'src/deep/b.tw': ':: B \\[1\\]\n<<set $a to 1>><<set $f.g to 1>>',
    'src/intro.ts': Buffer.from([0x47, 1, 2, 3, 4, 5, 6, 7]),
    'src/code.js': 'State.variables.b = 1;',
    'src/node_modules/c.twee': ':: C\n<<set $c to 1>>',
    'src/.git/d.twee': ':: D\n<<set $d to 1>>',
    'other/e.twee': ':: E\n<<set $e to 1>>',
  });
  symlinkSync(folder.cwd + '/src', join(folder.cwd, 'src/loop'), 'junction');
  const unset = (...paths) =>
    folder.findings(...paths).map(({ passage, message }) => passage + message.slice(0, 2));
  assert.deepEqual(unset('src', 'src/a.twee'), ['A$c', 'A$d', 'A$e', 'B [1]$f']);
  assert.deepEqual(unset(), ['A$c', 'A$d', 'B [1]$f']);
});

test('a published story is reported by passage and line', () => {
  const many = Array.from(
    { length: 250 },
    (_, index) => `:: P${index}\n<<set $v${index} to $v${(index + 1) % 250}>>`,
  );
  const source = `:: Start\n$seed<<toc>>\n:: Café & <Co>\nOne\n<<if $glod gt "a">><</if>>\n${many.join('\n')}`;
  const script = 'State.variables.seed = "<tw-passagedata>";\nMacro.add("drag", {});';
  for (const format of supportedSugarCubes()) {
    const folder = project({
      'My Story.HTML': publish(source, format, { script }),
      'notes.html': '<p>Notes',
    });
    assert.deepEqual(places(folder.findings()), [
      'Café & <Co> 2:6 never-set',
      'Story JavaScript 2:11 hidden-macro',
    ]);
    assert.match(
      folder.run('check', 'My Story.HTML').out,
      /^My Story\.HTML:2:6 warn never-set In "Café & <Co>": \$glod/,
    );
    folder.write('story.twee', story('Beside Twee, a page is only its output.'));
    assert.deepEqual(folder.findings(), []);
  }
});

test('input that cannot be checked stops the command and names the cause', () => {
  const page = (format, version) =>
    `<tw-storydata name="A" format="${format}" format-version="${version}"><tw-passagedata name="A">a</tw-passagedata></tw-storydata>`;
  const good = page('SugarCube', '2.37.3');
  const cases = [
    [{}, [], /No story files/],
    [{}, ['lost.twee'], /Cannot read lost\.twee: there is no such file/],
    [{ 'a.docx': 'a' }, ['a.docx'], /a\.docx is not a story/],
    [{ 'a.twee': 'Only notes.' }, [], /No passages in a\.twee/],
    [{ 'a.twee': ':: A\n\n:: [tag]\n' }, [], /a\.twee:3: .* no name/],
    [{ 'a.twee': Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0]) }, [], /a\.twee: it is not plain text/],
    [{ 'a.twee': Buffer.alloc(10 * 1024 * 1024 + 1, 'a') }, [], /a\.twee: .* 10 MB/],
    [{ 'a.html': page('Chapbook', '2.3.0') }, ['--init'], /written for Chapbook 2\.3\.0\. --init/],
    [{ 'a.html': '<p>Hello' }, ['a.html'], /holds no Twine story/],
    [{ 'a.html': '<div tiddler="Start">' }, ['a.html'], /Twine 1/],
    [{ 'a.html': good.slice(0, -20) }, [], /stops in the middle/],
    [{ 'a.html': `${good}\n\n${good}` }, [], /archive of several/],
    [{ 'a.html': good, 'b.html': good }, [], /several published stories: a\.html, b\.html/],
    [
      { 'a.html': good, 'a.twee-config.yaml': 'a: 1\n b: [' },
      [],
      /a\.twee-config\.yaml:\d:\d is not valid YAML/,
    ],
    [
      { 'a.html': good, 'a.twee-config.yaml': '```yaml\na: 1\n```' },
      [],
      /Remove the lines that start with ```/,
    ],
    [{ 'a.html': good, 'a.twee-config.yaml': 'a: *lost' }, [], /not valid YAML.*lost/],
    [{ 'a.html': good, 'a.twee-config.yaml': '&a { <<: *a }' }, [], /not valid YAML/],
  ];
  for (const [files, paths, message] of cases) assertStops(files, ['check', ...paths], message);
});

test('bad usage says what to type instead, and writes nothing', () => {
  const cases = [
    [[], /run "twine-kit check"/],
    [['chekc'], /Did you mean "check"/],
    [['check', '--stirct'], /no option --stirct\. Did you mean "--strict"/],
    [['check', '-json'], /Did you mean "--json"/],
    [['check', '--json=yes'], /--json takes no value/],
    [['check', '--encoding'], /needs a name such as windows-1251/],
    [['check', '--encoding', 'russian'], /not "russian"/],
    [['check', '--types'], /such as story\.d\.ts/],
    [['check', '--types', 'a.twee'], /such as story\.d\.ts/],
    [['check', '--types', 'a.twee/b.d.ts'], /Cannot write a\.twee\/b\.d\.ts/],
    [['check', '--init', '--json'], /Run it first/],
  ];
  for (const [args, message] of cases) assertStops({ 'a.twee': twee }, args, message);
});

test('findings are sorted lines, and the exit code follows their severity', () => {
  const folder = project({ 'b.twee': ':: B\n$x', 'a.twee': `:: A${'\n'.repeat(8)}$y $z\n$y` });
  const { code, out, notes } = folder.run('check');
  assert.deepEqual(
    out.split('\n').map((line) => line.split(' ', 3).join(' ')),
    [
      ...[
        'a.twee:9:1 warn never-set',
        'a.twee:9:4 warn never-set',
        'a.twee:10:1 warn never-set',
        'b.twee:2:1 warn never-set',
      ],
    ],
  );
  assert.match(notes, /Checked 2 passages: 0 errors, 4 warnings\.\n.*--init/);
  assert.deepEqual([code, folder.run('check', '--strict').code], [0, 1]);
  folder.write('a.twee-config.yaml', 'twine-kit: { variables: {} }');
  assert.equal(folder.run('check').code, 1);
  assert.doesNotMatch(folder.run('check').notes, /--init/);
  folder.write('b.twee-config.yaml', 'twine-kit: { rules: { undeclared: off } }');
  assert.deepEqual(folder.run('check', '--strict'), {
    code: 0,
    out: '',
    notes: 'Checked 2 passages: no problems.',
  });
});

test('an encoding that cannot be told gets a remark, and --encoding names it', () => {
  const cyrillic = Buffer.from(':: \xc4\xee\xec\nHome.', 'latin1');
  const folder = project({ 'a.twee': ':: Start\n[[Дом]] \uFFFD', 'b.twee': cyrillic });
  const guessed = folder.run('check');
  assert.match(guessed.out, /broken-link/);
  assert.match(guessed.notes, /^The encoding of b\.twee cannot be told.* Windows-1252.*--encoding/);
  const named = folder.run('check', '--encoding', 'windows-1251');
  assert.equal(named.out, '');
  assert.doesNotMatch(named.notes, /encoding/);
});
