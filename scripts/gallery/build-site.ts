import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { formatNames, type FormatName, type StoryFormat } from '../../stories/gallery/publishing/formats.js';
import { publish } from '../../stories/gallery/publishing/publish.js';
import type { Assets } from '../../stories/gallery/assets.js';
import viteConfig from '../../vite.config.js';
import { demoTwee } from '../lib/demo.js';
import { findFormats, newestFormat } from '../lib/formats.js';
import { fromRoot, pastedFileNames } from '../lib/paths.js';
import { readPictures } from '../lib/pictures.js';
import { readRecipe, recipeNames } from '../lib/recipes.js';
import { checkerAsset } from './checker-asset.js';
import { renderPage } from './layout.js';
import { elementFacts } from './manifest.js';
import { readContents } from './manual.js';
import {
  checkerPage,
  demoPage,
  getTheKitPage,
  homePage,
  manualPage,
  mapEditorPage,
  readScene,
  recipePage,
} from './pages.js';

const readBuilt = (file: string): string => readFileSync(fromRoot('dist', file), 'utf8');

/** A page with no icon makes the browser ask the top of the host for one, outside the site. */
const withBlankIcon = (page: string): string =>
  page.replace('</title>', '</title>\n<link rel="icon" href="data:,">');

/** The version that examples run in. npm supplies only Snowman 2.0, which destroys our tags. */
export const galleryFormat = (name: FormatName): StoryFormat | undefined =>
  findFormats(name, name === 'Snowman' ? '2.1' : '0').at(-1);

/** Writes a file that `loadAsset` reads. */
export const assetScript = (data: unknown): string =>
  `document.currentScript.data = ${JSON.stringify(data)};\n`;

function formatAsset(name: FormatName): StoryFormat | null {
  const format = galleryFormat(name);
  return format ? { name, version: format.version, source: format.source } : null;
}

/** Writes the whole gallery into a folder, in place of what was there. Every address in it is relative. */
export async function buildSite(folder: string): Promise<void> {
  const format = newestFormat('SugarCube');
  const contents = readContents();
  const recipes = { title: 'Recipes', links: recipeNames().map((name) => recipePage(readRecipe(name))) };
  const ownPages = [
    homePage([recipes, ...contents]),
    demoPage(),
    getTheKitPage(contents),
    mapEditorPage(),
    checkerPage(),
  ];
  const pages = [
    ...ownPages,
    ...recipes.links,
    ...contents.flatMap(({ links }) => links.map((link) => manualPage(link))),
  ];
  const contentsPage = manualPage(
    { name: 'manual', title: 'Manual', summary: 'Every page of the manual.' },
    'README',
  );
  const groups = [{ title: 'Try it', links: ownPages }, ...contents.toSpliced(1, 0, recipes)];
  const kit = readBuilt('twine-kit.sugarcube.js');
  const assets: Assets = {
    demo: { twee: demoTwee(), format: 'SugarCube', title: 'Demo game' },
    pictures: readPictures(),
    ...Object.fromEntries(formatNames.map((name) => [`formats/${name}`, formatAsset(name)])),
    elements: elementFacts(),
    checker: await checkerAsset(),
    search: pages.flatMap(({ name, title, sections }) =>
      sections.map((section) => ({ ...section, page: name, pageTitle: title })),
    ),
    ...Object.fromEntries(pastedFileNames().map((file) => [`kit/${file}`, readBuilt(file)])),
  };

  function write(path: string, text: string): void {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }

  rmSync(folder, { recursive: true, force: true });
  await build({
    ...viteConfig,
    configFile: false,
    build: { ...viteConfig.build, outDir: join(folder, 'assets'), emptyOutDir: false },
  });
  cpSync(fromRoot('stories/pictures'), join(folder, 'pictures'), { recursive: true });
  cpSync(fromRoot('docs'), folder, { recursive: true, filter: (path) => !path.endsWith('.md') });
  for (const page of [...pages, contentsPage]) write(`${page.name}.html`, renderPage(page, groups));
  for (const [name, data] of Object.entries(assets)) write(`assets/${name}.data.js`, assetScript(data));
  write('pack-your-bag.html', withBlankIcon(publish(readScene(), format, { script: kit })));
  const demo = demoTwee(kit);
  write('demo-game.twee', demo);
  write('demo-game.html', withBlankIcon(publish(demo, format)));
}
