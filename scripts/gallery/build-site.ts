import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import type { StoryFormat } from '../../stories/gallery/publishing/formats.js';
import { publish } from '../../stories/gallery/publishing/publish.js';
import type { Assets } from '../../stories/gallery/support/assets.js';
import viteConfig from '../../vite.config.js';
import { demoTwee } from '../lib/demo.js';
import { newestFormat } from '../lib/formats.js';
import { features, fromRoot } from '../lib/paths.js';
import { renderPage } from './layout.js';
import { elementFacts } from './manifest.js';
import { readContents } from './manual.js';
import { demoPage, getTheKitPage, homePage, manualPage, mapEditorPage, readScene } from './pages.js';

const readBuilt = (file: string): string => readFileSync(fromRoot('dist', file), 'utf8');

/** A page with no icon makes the browser ask the top of the host for one, outside the site. */
const withBlankIcon = (page: string): string =>
  page.replace('</title>', '</title>\n<link rel="icon" href="data:,">');

/** Writes the whole gallery into a folder, in place of what was there. Every address in it is relative. */
export async function buildSite(
  folder: string,
  format: StoryFormat = newestFormat('SugarCube'),
): Promise<void> {
  const contents = readContents();
  const ownPages = [homePage(contents), demoPage(), getTheKitPage(contents), mapEditorPage()];
  const pages = [...ownPages, ...contents.flatMap(({ links }) => links.map((link) => manualPage(link)))];
  const contentsPage = manualPage(
    { name: 'manual', title: 'Manual', summary: 'Every page of the manual.' },
    'README',
  );
  const groups = [{ title: 'Try it', links: ownPages }, ...contents];
  const kit = readBuilt('twine-kit.sugarcube.js');
  const kitFiles = [
    'twine-kit.sugarcube.js',
    'twine-kit.js',
    ...features().map((name) => `sugarcube/${name}.js`),
  ];
  const assets: Assets = {
    format: { name: format.name, version: format.version, source: format.source },
    elements: elementFacts(),
    search: pages.flatMap(({ name, title, sections }) =>
      sections.map((section) => ({ ...section, page: name, pageTitle: title })),
    ),
    ...Object.fromEntries(kitFiles.map((file) => [`kit/${file}`, readBuilt(file)])),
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
  for (const [name, data] of Object.entries(assets))
    write(`assets/${name}.data.js`, `document.currentScript.data = ${JSON.stringify(data)};\n`);
  write('pack-your-bag.html', withBlankIcon(publish(readScene(), format, { script: kit })));
  const demo = demoTwee(kit);
  write('demo-game.twee', demo);
  write('demo-game.html', withBlankIcon(publish(demo, format)));
}
