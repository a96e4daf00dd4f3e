// Publishes Twee with the built kit and plays it in a real browser. See `eachSugarCube` and `play`.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../../scripts/lib/browser.ts';
import { supportedSugarCubes } from '../../scripts/lib/formats.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { Player } from './player.js';

export const builtFile = (name) => readFileSync(fromRoot('dist', name), 'utf8');

/** Every SugarCube found, or those listed in `SUGARCUBE`, such as `SUGARCUBE=2.37.3`. */
export const sugarCubes = supportedSugarCubes().filter(
  ({ version }) => process.env.SUGARCUBE?.includes(version) ?? true,
);

/** `newest`, `all`, or `rest`: what `all` plays and `newest` does not. */
const matrix = process.env.MATRIX ?? 'newest';

const folder = mkdtempSync(join(tmpdir(), 'twine-kit-'));
let launched;
let published = 0;
/** Opening a tab costs more than loading a story, so tabs are used again. */
const idlePages = [];

after(async () => {
  await (await launched)?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function takePage() {
  const browser = await (launched ??= chromeOptions().then((options) => puppeteer.launch(options)));
  const page = idlePages.pop() ?? (await browser.newPage());
  await page.bringToFront();
  return page;
}

/** Loads a page's HTML from `file://`, or an address, and returns its player. */
export async function openPage({ html, url, ...options }) {
  const file = join(folder, `story-${published++}.html`);
  if (html) writeFileSync(file, html);
  const player = new Player(await takePage());
  await player.open(url ?? pathToFileURL(file).href, options);
  return player;
}

/**
 * Makes a `test` function whose body gets `play(twee, options)`. A test also fails on any story error, uncaught
 * exception, alert or console warning that it has not taken with `errors()`, `alerts()` or `warnings()`.
 *
 * Options: `script` and `before` (Story JavaScript after and before the kit), `kit` (the pasted code; the whole
 * SugarCube file by default), `testMode`, `touch`, `width`, `height`, `media` (such as
 * `{ 'prefers-reduced-motion': 'reduce' }`), and `html` or `url` in place of a story.
 */
export const testerFor = (format) => (matrix === 'rest' ? () => {} : playerFor(format));

function playerFor(format) {
  return (name, body) =>
    test(format ? `${name} (${format.name} ${format.version})` : name, { timeout: 240_000 }, async () => {
      const players = [];
      async function play(
        twee,
        { kit = builtFile('twine-kit.sugarcube.js'), before = '', script = '', ...options } = {},
      ) {
        const html =
          twee &&
          publish(twee, format, { script: [before, kit, script].join('\n'), testMode: options.testMode });
        const player = await openPage({ html, waitForSugarCube: format?.name === 'SugarCube', ...options });
        players.push(player);
        return player;
      }
      try {
        await body(play);
        for (const player of players) assert.deepEqual(await player.unexpectedProblems(), []);
      } catch (error) {
        for (const player of players) console.log(...(await player.unexpectedProblems().catch(() => [])));
        throw error;
      } finally {
        for (const player of players) if (await player.close()) idlePages.push(player.page);
      }
    });
}

/**
 * Declares the same tests for each SugarCube: `eachSugarCube('meters', (test, format) => …)`. `npm test` plays
 * them on the newest, and those declared with `test.everyVersion` on the others too.
 */
export function eachSugarCube(name, declare) {
  for (const format of sugarCubes) {
    const everyVersion = testerFor(format);
    const onOlder = matrix === 'newest' ? () => {} : playerFor(format);
    const test = Object.assign(format === sugarCubes.at(-1) ? testerFor(format) : onOlder, { everyVersion });
    describe(`${name} on SugarCube ${format.version}`, () => declare(test, format));
  }
}
