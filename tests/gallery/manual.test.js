// What can be told from the manual's text and the built pages, with no browser.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { readElements } from '../../scripts/gallery/manifest.ts';
import { readContents } from '../../scripts/gallery/manual.ts';
import { renderMarkdown } from '../../scripts/gallery/markdown.ts';
import { featureMacros } from '../../scripts/lib/macro-descriptions.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { project } from '../cli/harness.js';
import { fencesOf, hostSite, markdownFiles, tokensOf } from './harness.js';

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
        // Generated headings do not count: readers of the Markdown alone never see them.
        const anchors = () =>
          renderMarkdown(readFileSync(target, 'utf8').replaceAll('<!-- reference', '<!--')).sections.map(
            (section) => section.anchor,
          );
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

test('every macro and element has its reference', () => {
  const site = galleryPages.map(read).join('');
  const headings = [
    ...featureMacros().flatMap(({ macros }) =>
      macros.map(({ name }) => `&lt;&lt;${name}&gt;&gt;</code></a></h4>`),
    ),
    ...readElements().map(({ tagName }) => `&lt;${tagName}&gt;</code></a></h3>`),
  ];
  assert.deepEqual(
    headings.filter((heading) => !site.includes(heading)),
    [],
  );
  for (const entry of ['remove-mode', 'tw-refuse', '--tw-drop-gap'])
    assert.ok(read('drag-and-drop.html').includes(`"><code>${entry}</code></td>`), entry);
});

test('a reference to nothing is an error with a suggestion', () => {
  assert.throws(() => renderMarkdown('<!-- reference: element tw-dorp -->'), /no element "tw-dorp".*tw-drop/);
  assert.throws(() => renderMarkdown('<!-- reference: macros metre -->'), /No feature "metre".*meter/);
  assert.throws(() => renderMarkdown('<!-- reference: tag tw-drop -->'), /"macros FEATURE" or "element TAG"/);
});

for (const file of [...markdownFiles, 'stories/pack-your-bag.twee']) {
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
