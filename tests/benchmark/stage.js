import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../../scripts/lib/browser.ts';
import { supportedSugarCubes } from '../../scripts/lib/formats.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { Player } from '../support/player.js';

export const median = (figures) => [...figures].sort((a, b) => a - b)[Math.floor(figures.length / 2)];

/** Measures each contender in turn, round after round, so that a busy moment falls on all alike. The first round warms up. */
export async function inRounds(rounds, contenders) {
  const entries = Object.entries(contenders).filter(([, measure]) => measure);
  const figures = entries.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, [, measure]] of entries.entries()) figures[index].push(await measure());
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(figures[index].slice(1))]));
}

/** Milliseconds of processor time that the page's main thread used while `act` ran. */
export async function mainThreadTime(story, act) {
  const client = await story.page.createCDPSession();
  await client.send('Performance.enable', { timeDomain: 'threadTicks' });
  await act();
  const { metrics } = await client.send('Performance.getMetrics');
  await client.detach();
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

/** The browser, the story format and the scripts that the workloads share. */
export class Stage {
  kit = readFileSync(fromRoot('dist/twine-kit.sugarcube.js'), 'utf8');
  folder = mkdtempSync(join(tmpdir(), 'twine-kit-bench-'));
  #players = [];
  #published = 0;

  static async open(originals) {
    const stage = new Stage();
    const formats = supportedSugarCubes();
    stage.originals = originals;
    // The originals do not start on 2.37.
    stage.format = originals ? formats.findLast(({ version }) => version < '2.37') : formats.at(-1);
    stage.browser = await puppeteer.launch(await chromeOptions());
    return stage;
  }

  /** A file from the folder of originals, if one was given. */
  original(name) {
    if (!this.originals) return;
    const file = join(this.originals, name);
    assert.ok(existsSync(file), `The folder of originals has no ${name}.`);
    return readFileSync(file, 'utf8');
  }

  /** Plays a story in a window of its own, so that every story can be drawn. */
  async play(twee, script) {
    const file = join(this.folder, `${this.#published++}.html`);
    writeFileSync(file, publish(twee, this.format, { script }));
    const player = new Player(await (await this.browser.createBrowserContext()).newPage());
    this.#players.push(player);
    await player.open(pathToFileURL(file).href, { waitForSugarCube: true });
    return player;
  }

  /** Closes the stories. A figure from one that showed an error would mean nothing. */
  async clear() {
    for (const player of this.#players.splice(0)) {
      assert.deepEqual([await player.errors(), player.alerts()], [[], []]);
      await player.page.browserContext().close();
    }
  }

  async close() {
    await this.browser.close();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
