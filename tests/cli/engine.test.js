import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkFiles } from '../../cli/engine.ts';
import { readOtherFormat } from '../../cli/syntax/other-formats.ts';
import { definitions } from './harness.js';

const outcomeOf = (files) =>
  checkFiles(
    Object.entries(files).map(([name, contents]) => ({ name, bytes: Buffer.from(contents) })),
    definitions,
  );
const shown = ({ passage, quotation: { before, marked, after } }) =>
  `${passage}: ${before}«${marked}»${after}`;
const page = (name, format, text, tags = '') =>
  `<tw-storydata name="${name}" format="${format}" format-version="2.3.0"><tw-passagedata name="A" tags="${tags}">${text}</tw-passagedata></tw-storydata>`;

test('a finding quotes its line, with the place marked', () => {
  const { reports } = outcomeOf({
    'a.twee': `:: StoryTitle\nMine\n:: A [card req-a-b]\nOne\r\nGo [[in|Old mill]] <<goto "X y">>\n<<if $a.b>>\n${'x '.repeat(200)}$c ${'y'.repeat(400)}`,
  });
  assert.deepEqual([reports[0].title, reports[0].passageCount], ['Mine', 1]);
  assert.deepEqual(reports[0].findings.map(shown), [
    'A: :: A [card «req-a-b»]',
    'A: Go [[in|«Old mill»]] <<goto "X y">>',
    'A: Go [[in|Old mill]] <<goto «"X y"»>>',
    'A: «<<if» $a.b>>',
    'A: <<if «$a».b>>',
    `A: …${'x '.repeat(80)}«$c» ${'y'.repeat(159)}…`,
  ]);
});

test('each story of an archive is checked by itself, in its own format', () => {
  const archive = `${page("Tom's &amp; Jo", 'SugarCube', '$a', 'card req-a-b')}\n\n${page('Two', 'Harlowe', '$a [[B]]')}`;
  const { reports } = outcomeOf({ 'archive.html': archive });
  assert.deepEqual(
    reports.map(({ title, findings, remark }) => [title, findings.map(shown).sort(), !!remark]),
    [
      ["Tom's & Jo", ['A: [card «req-a-b»]', 'A: «$a»'], false],
      ['Two', ['A: $a [[«B»]]'], true],
    ],
  );
});

test('what cannot be checked gets a plain message', () => {
  for (const [files, message] of [
    [{}, /no story among these files/],
    [{ 'a.js': 'let a;' }, /no story among these files/],
    [{ 'a.png': 'a' }, /^a\.png is not a story/],
    [{ 'a.html': '<p>Hello' }, /^a\.html holds no Twine story/],
    [{ 'a.twee': Buffer.alloc(10 * 1024 * 1024 + 1, 'a') }, /a\.twee: .* limit of 10 MB/],
  ]) {
    assert.match(outcomeOf(files).refusal, message);
  }
});

test("any text in another format is read, and each link's name stands at its place", () => {
  const marks = [
    '[[',
    ']]',
    '][',
    '->',
    '<-',
    '|',
    '`',
    '<!--',
    '-->',
    '<%',
    '%>',
    '<tw-a ',
    '"',
    '>',
    '\n',
    '--',
    '[css]',
    'a',
    ' ',
  ];
  const texts = fc
    .array(fc.constantFrom(...marks), { maxLength: 30, size: 'max' })
    .map((list) => list.join(''));
  const property = fc.property(texts, fc.constantFrom('Harlowe', 'Chapbook'), (text, format) => {
    for (const { name, at } of readOtherFormat(text, format).destinations)
      assert.ok(text.startsWith(name, at));
  });
  fc.assert(property, { seed: 8, numRuns: 2000 });
});
