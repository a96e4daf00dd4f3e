// What can be told from the manual's text and the built pages, with no browser.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { readContents } from '../../scripts/gallery/manual.ts';
import { renderMarkdown } from '../../scripts/gallery/markdown.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { readPictures } from '../../scripts/lib/pictures.ts';
import { readRecipe, recipeNames } from '../../scripts/lib/recipes.ts';
import { embedPictures } from '../../stories/gallery/publishing/pictures.ts';
import { project } from '../cli/harness.js';
import { examplesOf, fencesOf, hostSite, markdownFiles, tokensOf } from './harness.js';

const { folder, pages } = await hostSite();
const read = (page) => readFileSync(join(folder, page), 'utf8');
const galleryPages = pages.filter((page) => read(page).includes('assets/gallery.js'));
const isExternal = (address) => /^https?:/.test(address);

test('the contents list every page of docs/', () => {
  const listed = readContents().flatMap(({ links }) => links.map(({ name }) => `docs/${name}.md`));
  assert.deepEqual(listed.sort(), markdownFiles.filter((file) => !file.endsWith('README.md')).sort());
});

test('every link and anchor in the Markdown leads somewhere', () => {
  const broken = markdownFiles.flatMap((file) =>
    tokensOf(file, 'link')
      .concat(tokensOf(file, 'image'))
      .flatMap(({ href }) => {
        if (isExternal(href)) return [];
        const [path, anchor] = href.split('#');
        const target = fromRoot(path ? join(dirname(file), path) : file);
        const anchors = () =>
          renderMarkdown(readFileSync(target, 'utf8')).sections.map((section) => section.anchor);
        return existsSync(target) && (!anchor || anchors().includes(anchor)) ? [] : `${file}: ${href}`;
      }),
  );
  assert.deepEqual(broken, []);
});

test('every address in the site is relative and leads somewhere, but for links out', () => {
  const broken = galleryPages.flatMap((page) =>
    [...read(page).matchAll(/<(\w+) [^<>]*?(?:href|src)="([^"]*)"/g)].flatMap(([, tag, address]) => {
      if (tag === 'a' && isExternal(address)) return [];
      const [path, anchor] = address.split('#');
      const exists = !/^(\/|\.\.)/.test(path) && existsSync(join(folder, path || page));
      return exists && (!anchor || read(path || page).includes(` id="${anchor}"`))
        ? []
        : `${page}: ${address}`;
    }),
  );
  assert.deepEqual(broken, []);
});

const recipes = recipeNames().map(readRecipe);

test('every example and recipe can take its pictures to Twine', () => {
  const pictures = readPictures();
  const sources = [
    ...markdownFiles.flatMap(examplesOf).map(({ text }) => text),
    ...recipes.map(({ twee }) => twee),
  ];
  for (const source of sources) assert.doesNotMatch(embedPictures(source, pictures), /pictures\//, source);
});

const tweeFiles = [
  'stories/pack-your-bag.twee',
  ...recipes.filter(({ format }) => format === 'SugarCube').map(({ name }) => `stories/recipes/${name}.twee`),
];

for (const file of [...markdownFiles, ...tweeFiles]) {
  const examples = file.endsWith('.md')
    ? fencesOf(file, 'twee').map(({ text }) => text)
    : [readFileSync(fromRoot(file), 'utf8')];
  if (!examples.length) continue;
  test(`the Twee of ${file} passes twine-kit check, before and after --init`, () => {
    for (const twee of examples) {
      const story = project({ 'story.twee': twee.startsWith('::') ? twee : `:: Start\n${twee}` });
      const findings = () => story.findings().map(({ rule, message }) => `${rule}: ${message}`);
      assert.deepEqual(findings(), [], `${findings()}\n${twee}`);
      assert.equal(story.run('check', '--init').code, 0, twee);
      assert.deepEqual(findings(), [], `After --init, ${findings()}\n${twee}`);
    }
  });
}
