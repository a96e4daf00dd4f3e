// Builds the static site, serves it from a sub-path on loopback, and finds things in its pages.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import axe from 'axe-core';
import { marked } from 'marked';
import { assetScript, buildSite, galleryFormat } from '../../scripts/gallery/build-site.ts';
import { exampleKind } from '../../scripts/gallery/markdown.ts';
import { serve } from '../../scripts/gallery/serve.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { sugarCubes, testerFor } from '../support/story.js';

const served = mkdtempSync(join(tmpdir(), 'twine-kit-site-'));
const server = await serve(served, 0);

after(async () => {
  await server.close();
  rmSync(served, { recursive: true, force: true });
});

export const scratchFolder = () => mkdtempSync(join(served, 'scratch-'));

/** The first test file of a run to need the site builds it for the rest. */
async function builtSite() {
  const shared = join(process.env.TEST_RUN_FOLDER ?? served, 'site');
  if (existsSync(shared)) return shared;
  const own = `${shared}-${process.pid}`;
  await buildSite(own);
  try {
    renameSync(own, shared);
  } catch (error) {
    // Another file may have finished first.
    if (!existsSync(shared)) throw error;
  }
  return shared;
}

/** Serves a copy of the site whose examples run on this SugarCube. */
export async function hostSite(format = sugarCubes.at(-1)) {
  const folder = join(served, 'some', format.version);
  cpSync(await builtSite(), folder, { recursive: true });
  writeFileSync(join(folder, 'assets/formats/SugarCube.data.js'), assetScript(format));
  const url = `${server.url}some/${format.version}/`;
  /** The body gets `visit(page, options)` and `play(twee, options)`. */
  const testWith = (tester) => (name, body) =>
    tester(name, (play) =>
      body(
        (page, options) => play(undefined, { url: url + page, waitForSugarCube: false, ...options }),
        play,
      ),
    );
  const pages = readdirSync(folder).filter((file) => file.endsWith('.html'));
  return { folder, url, pages, test: testWith(testerFor(format)), testWith };
}

export const markdownFiles = [
  'README.md',
  ...readdirSync(fromRoot('docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
];

export function tokensOf(file, type) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(fromRoot(file), 'utf8')), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

export const fencesOf = (file, ...languages) =>
  tokensOf(file, 'code').filter(({ lang }) => languages.includes(lang));

/** The fences that the gallery runs, each with its `language` and `format`. */
export const examplesOf = (file) =>
  tokensOf(file, 'code').flatMap(({ lang, text }) =>
    exampleKind(lang) ? { text, ...exampleKind(lang) } : [],
  );

export const canRun = ({ format }) => !format || Boolean(galleryFormat(format));

function describeFrame(place) {
  const host = document.querySelectorAll('gallery-frame')[place];
  const frame = host?.querySelector('iframe');
  const page = frame?.contentDocument;
  return JSON.stringify({
    problems: host?.textContent.trim(),
    page: [page?.URL, page?.readyState, page?.documentElement.dataset.init],
    heights: [frame?.clientHeight, page?.body?.getBoundingClientRect().height],
    source: host?.source,
  });
}

/** Scrolls to a `gallery-frame`, waits until it has run, and returns Puppeteer's frame. */
export async function startedFrame(player, index = 0) {
  const started = player.waitFor((place) => {
    const host = document.querySelectorAll('gallery-frame')[place];
    host?.scrollIntoView({ block: 'center' });
    const frame = host?.querySelector('iframe');
    const page = frame?.contentDocument;
    const hasRun = page?.URL === 'about:srcdoc' && page.readyState === 'complete';
    return (
      hasRun &&
      !page.documentElement.hasAttribute('data-init') &&
      (host.language === 'html' || page.querySelector('.passage, tw-passage, #page article > *')) &&
      frame.clientHeight === Math.max(56, Math.ceil(page.body.getBoundingClientRect().height)) &&
      frame
    );
  }, index);
  const handle = await started.catch(async (cause) => {
    const state = await player.evaluate(describeFrame, index).catch(String);
    throw new Error(`Example ${index} did not start (${cause.message}): ${state}`, { cause });
  });
  return handle.contentFrame();
}

/** Does something that runs an example again, and returns the new frame. */
export async function afterRerun(player, act, index = 0) {
  const old = await (await startedFrame(player, index)).frameElement();
  await act();
  await player.waitFor((frame) => !frame.isConnected, old);
  return startedFrame(player, index);
}

export const textsIn = (frame, selector) =>
  frame.$$eval(selector, (found) => found.map((node) => node.textContent.replace(/\s+/g, ' ').trim()));

/** Replaces the text of a field, as pasting over it would. */
export async function fill(player, selector, text) {
  await player.focus(selector);
  await player.evaluate(() => document.activeElement.select());
  await player.page.keyboard.sendCharacter(text);
  await player.settle();
}

export const valueOf = (player, selector) => player.page.$eval(selector, (field) => field.value);

/** Presses a copy button, and returns what the clipboard then holds. */
export async function copyWith(player, scope) {
  const { page } = player;
  await page.bringToFront();
  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const button = `${scope} gallery-copy-button button:enabled`;
  await page.waitForSelector(button);
  await player.click(button);
  await player.waitFor(
    (selector) => document.querySelector(`${selector} + *`).textContent.includes('Copied'),
    button,
  );
  return player.evaluate(() => navigator.clipboard.readText());
}

/** Presses a button, and returns the `name` and `text` of the file that the browser saves. */
export async function downloadWith(player, target) {
  const downloadPath = scratchFolder();
  await player.page.bringToFront();
  const client = await player.page.browser().target().createCDPSession();
  await client.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath, eventsEnabled: true });
  const saved = new Promise((resolve) =>
    client.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && resolve()),
  );
  // An example that is starting moves what is under it, so a click could miss.
  await player.focus(target);
  await player.press('Enter');
  await saved;
  await client.detach();
  const [name] = readdirSync(downloadPath);
  return { name, text: readFileSync(join(downloadPath, name), 'utf8') };
}

/** What is inside an example's frame is the author's story, which the kit's own tests cover. */
export async function violations(player, options) {
  if (!(await player.evaluate(() => 'axe' in window))) await player.evaluate(axe.source);
  return player.evaluate(async (more) => {
    const results = await window.axe.run(document, { iframes: false, resultTypes: ['violations'], ...more });
    return results.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
  }, options);
}
