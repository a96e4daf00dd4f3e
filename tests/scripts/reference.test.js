// The generated parts of the manual. None of this needs a build.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readElements } from '../../scripts/gallery/manifest.ts';
import { readContents, readManualPage } from '../../scripts/gallery/manual.ts';
import { renderMarkdown } from '../../scripts/gallery/markdown.ts';
import { withReferences } from '../../scripts/gallery/reference.ts';
import { stalePages } from '../../scripts/gallery/stale-pages.ts';
import { featureMacros } from '../../scripts/lib/macro-descriptions.ts';
import { stringsIn } from '../../scripts/lib/strings.ts';

const marker = (subject) => `<!-- reference: ${subject} -->`;

test('the reference in docs/ is up to date', () => {
  const stale = stalePages().map(({ file }) => file);
  assert.deepEqual(stale, [], `Run "npm run docs" to rewrite ${stale.join(', ')}.`);
});

test('every macro and element is in the manual once', () => {
  const manual = readContents()
    .flatMap(({ links }) => links.map(({ name }) => readManualPage(name)))
    .join('');
  const markers = [
    ...featureMacros().map(({ feature }) => `macros ${feature}`),
    ...readElements().map(({ tagName }) => `element ${tagName}`),
    'strings',
  ].map(marker);
  const wrong = markers.filter((line) => manual.split(`\n${line}\n`).length !== 2);
  assert.deepEqual(wrong, [], `One page of docs/ must have each of these lines:\n${wrong.join('\n')}`);
});

test('a new marker is filled in, an old one rewritten, and the text round them kept', () => {
  const page = `Above\n${marker('macros meter')}\nBetween\n${marker('element tw-drop')}\nOutworn\n<!-- /reference -->\nBelow\n`;
  const fresh = withReferences(page);
  assert.equal(withReferences(fresh), fresh);
  assert.equal(fresh.replace(/<!-- reference[^]*?\/reference -->\n/g, ''), 'Above\nBetween\nBelow\n');
  assert.doesNotMatch(fresh, /Outworn/);
  const { body, sections } = renderMarkdown(fresh);
  for (const entry of ['&lt;&lt;updatemeter name value&gt;&gt;', 'remove-mode', 'tw-refuse', '--tw-drop-gap'])
    assert.ok(body.html.includes(`"><code>${entry}</code></td>`), entry);
  assert.equal(sections.find(({ title }) => title === '<<newmeter>>').anchor, 'macro-newmeter');
});

test('a page shows a recipe from its file', () => {
  const { body } = renderMarkdown(withReferences(marker('recipe storylet-town')));
  assert.match(body.html, /<gallery-example [^>]*format="SugarCube"[^]*Saltmouth/);
});

test('a reference to nothing is an error with a suggestion', () => {
  assert.throws(() => withReferences(marker('element tw-dorp')), /no element "tw-dorp".*tw-drop/);
  assert.throws(() => withReferences(marker('macros metre')), /No feature "metre".*meter/);
  assert.throws(() => withReferences(marker('tag tw-drop')), /"macros FEATURE", "element TAG"/);
});

test('strings are read as written, and one that is worked out is refused', () => {
  assert.deepEqual(stringsIn(`const say = defineStrings({ a: 'It\\'s {x}', b: ", " });`, 'x.ts'), [
    ['a', "It's {x}"],
    ['b', ', '],
  ]);
  assert.throws(() => stringsIn('defineStrings({ a: word })', 'x.ts'), /x\.ts: .* not a: word/);
});
