import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readConfig } from '../../cli/config/config.ts';
import { readFacts } from '../../cli/facts/story-facts.ts';
import { proposeDeclarations } from '../../cli/init/proposals.ts';
import { addDeclarations, emptyVariablesFile } from '../../cli/init/variables-file.ts';
import { bindArguments } from '../../cli/macros/matching.ts';
import { parseParameters } from '../../cli/macros/parameters.ts';
import { check } from '../../cli/rules/check.ts';
import { Speller } from '../../cli/speller.ts';
import { readArguments } from '../../cli/syntax/arguments.ts';
import { scan } from '../../cli/syntax/scanner.ts';
import { nearestWord } from '../../models/did-you-mean.ts';
import { declared, kit } from './harness.js';

const config = readConfig([{ file: 'a.json', text: JSON.stringify({ 'twine-kit': declared }) }]);
const factsOf = (text) =>
  readFacts([{ name: 'A', tags: [], text, file: 'a.twee', firstLine: 2 }], kit, new Map());

const marks = [
  ...[
    '<<',
    '>>',
    '<<set ',
    '<<for ',
    '<<textbox ',
    '<<listbox ',
    '<<option ',
    '<<widget ',
    '<<include ',
    '<<a ',
  ],
  ...[
    '<<range ',
    '<<progress ',
    '<<fillhand ',
    '<<fromSource ',
    '<<choices ',
    '<<when>>',
    '<<offer>>',
    '<<script>>',
    '<</script>>',
  ],
  ...[
    '[[',
    ']]',
    '][',
    '[img[',
    '|',
    '->',
    '<-',
    '"',
    "'",
    '`',
    '${',
    '{',
    '}',
    '(',
    ')',
    '[',
    '\\',
    '\n',
    ' ',
    ',',
    ':',
  ],
  ...[
    '/*',
    '*/',
    '/%',
    '//',
    '<!--',
    '-->',
    '{{{',
    '"""',
    '<a ',
    '<a b="',
    '@b=',
    '>',
    '<script>',
    '<nowiki>',
  ],
  ...[
    '$gold',
    '"$gold"',
    '_a',
    '$',
    'setup.',
    'constructor',
    ' to ',
    ' range ',
    'not ',
    '1',
    '.',
    'variables[',
    '\u2028',
    '😀',
  ],
  ...[
    '/* twine-kit-ignore */',
    '/* t3lt-var-type: _a: ',
    '/* @t3lt-parse-off */',
    '/* @t3lt-parse-on */',
    '/* QBN ',
    'req: ',
    'req-a-',
  ],
];
const textOf = (parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((list) => list.join(''));
const markup = fc.oneof(
  textOf(marks),
  textOf(marks).map((text) => `${text}>>`),
  fc.string({ unit: 'binary' }),
);

test('any text is scanned into ordered tokens, and checked without throwing', () => {
  const property = fc.property(markup, (text) => {
    let from = 0;
    for (const { kind, at, end } of scan({ text, at: 0 })) {
      assert.ok(from <= at && at < end && end <= text.length);
      from = kind === 'skipped' ? at : end;
    }
    const lines = text.split('\n');
    for (const { line, column } of check(factsOf(text), config, kit)) {
      assert.ok(column >= 1 && column <= lines[line - 2].length);
    }
  });
  fc.assert(property, { seed: 8, numRuns: 2500 });
});

test('whatever is assigned, --init writes a file that reads back', () => {
  const property = fc.property(markup, (text) => {
    const proposals = proposeDeclarations(
      factsOf(`<<set $a to \`${text}\`>><<set $b to 1>>${text}`),
      readConfig([]),
      kit,
    );
    const written = readConfig([
      { file: 'a.yaml', text: addDeclarations(emptyVariablesFile, 'a.yaml', proposals) },
    ]);
    assert.deepEqual(
      written.problems.filter(({ rule }) => rule === 'bad-declaration'),
      [],
    );
    assert.deepEqual(
      [...written.variables.keys()],
      proposals.filter(({ type }) => type).map(({ name }) => name),
    );
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});

test('long runs of marks neither overflow the stack nor lose other findings', () => {
  for (const mark of [...marks, '<<a ">>" ', '[[a', '<<a [[', '<<a //']) {
    for (const text of [mark.repeat(4000), `<<set $a to ${mark.repeat(4000)}>>`]) {
      const [first] = check(factsOf(`$zebra ${text}`), config, kit);
      assert.equal(first.message, '$zebra is not declared in a.json.', mark);
    }
  }
});

test('any parameter string is read or refused, and matching it ends', () => {
  const parts = ['text', 'number', "'a'", '|', '&+', '|+', '...', '(', ')', ' ', "'"];
  const args = readArguments({ text: 'a 1 $b', at: 0 });
  const property = fc.property(textOf(parts), (text) => {
    const pattern = parseParameters(text);
    if ('message' in pattern) assert.ok(pattern.message);
    else assert.equal((bindArguments([pattern], args) ?? args).length, args.length);
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
});

test('the indexed speller agrees with a plain search', () => {
  const words = fc.array(fc.stringMatching(/^(commonbeginning)?[abC]{1,7}$/), {
    minLength: 60,
    maxLength: 60,
  });
  const property = fc.property(words, words, (known, typed) => {
    const speller = new Speller(known);
    for (const word of typed) assert.equal(speller.nearest(word), nearestWord(word, known.toSorted()));
  });
  fc.assert(property, { seed: 8, numRuns: 10 });
});
