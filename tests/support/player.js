import assert from 'node:assert/strict';
import { mkdirSync } from 'node:fs';
import axe from 'axe-core';
import { fromRoot } from '../../scripts/lib/paths.ts';

/**
 * Where tabs wait between stories. Chromium sometimes loses the `sessionStorage` of a file that uses it just
 * after its frame was made or changed origin, so a story takes over a frame that already shows a file.
 */
const blankFile = new URL('blank.html', import.meta.url).href;

/**
 * Plays one page with trusted input. A `target` is a CSS selector, `text=…` for the innermost element with
 * exactly that text, `selector >> text=…` for one inside the selector, or a point `{ x, y }`.
 */
export class Player {
  #warnings = [];
  #alerts = [];
  #crashes = [];
  #takenErrors = new Set();
  #options;
  #client;

  constructor(page) {
    this.page = page;
    page.on('pageerror', (error) => this.#crashes.push(error?.stack ?? String(error)));
    page.on(
      'console',
      (message) => ['warn', 'error'].includes(message.type()) && this.#warnings.push(message.text()),
    );
    page.on('dialog', (dialog) => {
      this.#alerts.push(dialog.message());
      dialog.accept().catch(() => {});
    });
  }

  async open(url, options) {
    const { width = 1100, height = 800, touch = false, media = {} } = (this.#options = options);
    this.#client = await this.page.createCDPSession();
    await this.page.setViewport({ width, height, hasTouch: touch });
    await this.#client.send('Emulation.setEmulatedMedia', {
      features: Object.entries(media).map(([name, value]) => ({ name, value })),
    });
    if (this.page.url() !== blankFile) await this.page.goto(blankFile);
    await this.page.goto(url);
    await this.#started();
  }

  async #started() {
    if (this.#options.waitForSugarCube) {
      await this.waitFor(
        () => document.querySelector('.passage') && !document.documentElement.hasAttribute('data-init'),
      );
    }
    await this.settle();
  }

  /** Leaves the tab as new. Returns whether it can be used again. */
  async close() {
    const { page } = this;
    try {
      await page.mouse.reset();
      await this.#client
        .send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] })
        .catch(() => {});
      await this.#clearStorage();
      // A story may save itself on its way out, so storage is cleared again from another file.
      await page.goto(blankFile);
      await this.#clearStorage();
      await this.#client.detach();
      for (const type of ['pageerror', 'console', 'dialog']) page.removeAllListeners(type);
      return true;
    } catch {
      await page.close().catch(() => {});
      return false;
    }
  }

  #clearStorage() {
    return this.evaluate(() => [sessionStorage, localStorage].forEach((storage) => storage.clear()));
  }

  // Reading

  evaluate(script, ...args) {
    return this.page.evaluate(script, ...args);
  }

  waitFor(condition, ...args) {
    return this.page.waitForFunction(condition, { polling: 10, timeout: 30_000 }, ...args);
  }

  /** Waits for zero-delay timers, and then for the next frame. */
  settle() {
    return this.evaluate(
      () => new Promise((resolve) => setTimeout(() => requestAnimationFrame(() => resolve()))),
    );
  }

  wait(milliseconds) {
    return this.evaluate((delay) => new Promise((resolve) => setTimeout(resolve, delay)), milliseconds);
  }

  /** The value of a TwineScript expression, such as `$bag`. */
  get(expression) {
    return this.evaluate((code) => SugarCube.Scripting.evalTwineScript(`(${code})`), expression);
  }

  /** The text of each match, with white space collapsed. */
  texts(selector) {
    return this.page.$$eval(selector, (found) =>
      found.map((node) => node.textContent.replace(/\s+/g, ' ').trim()),
    );
  }

  async text(selector) {
    return (await this.texts(selector))[0];
  }

  count(selector) {
    return this.page.$$eval(selector, (found) => found.length);
  }

  async attribute(target, name) {
    return (await this.find(target)).evaluate((element, key) => element.getAttribute(key), name);
  }

  async style(target, property, pseudo) {
    return (await this.find(target)).evaluate(
      (element, ...args) => getComputedStyle(element, args[1]).getPropertyValue(args[0]),
      property,
      pseudo,
    );
  }

  async box(target) {
    return (await this.find(target)).evaluate((element) => element.getBoundingClientRect().toJSON());
  }

  /** The id of the focused element, or else its text. */
  focused() {
    return this.evaluate(() => document.activeElement.id || document.activeElement.textContent.trim());
  }

  /** What screen readers were last told. */
  async announcement() {
    await this.waitFor(() => document.querySelector('.tw-announcer')?.textContent);
    return this.text('.tw-announcer');
  }

  async find(target) {
    const handle = await this.page.evaluateHandle((query) => {
      const [, selector, text] = /^(?:(.*) >> )?text=(.*)$/s.exec(query) ?? [];
      if (text === undefined) return document.querySelector(query);
      const matches = [...document.querySelectorAll(`:is(${selector ?? 'body'}) *`)].filter(
        (element) => element.textContent.trim() === text && element.getClientRects().length,
      );
      return matches.find(
        (element) => !matches.some((inner) => inner !== element && element.contains(inner)),
      );
    }, target);
    return handle.asElement() ?? assert.fail(`Nothing matches ${target}`);
  }

  /** A point in the target, by fractions of its width and height. It is scrolled into view if need be. */
  async point(target, across = 0.5, down = 0.5) {
    if (typeof target !== 'string') return target;
    const { x, y, width, height } = await (
      await this.find(target)
    ).evaluate((element) => {
      element.scrollIntoViewIfNeeded();
      return element.getBoundingClientRect().toJSON();
    });
    return { x: x + width * across, y: y + height * down };
  }

  // Problems. Taking them marks them as expected.

  /** The story errors on the page. */
  async errors() {
    const errors = await this.texts('.error');
    for (const error of errors) this.#takenErrors.add(error);
    return errors;
  }

  warnings() {
    return this.#warnings.splice(0);
  }

  alerts() {
    return this.#alerts.splice(0);
  }

  async unexpectedProblems() {
    // SugarCube also logs each story error, followed by its source.
    const logged = this.#warnings.map((warning) => warning.split('\n\t')[0].replace(/\s+/g, ' ').trim());
    const reports = [...(await this.texts('.error')), ...logged].filter(
      (report) => !this.#takenErrors.has(report),
    );
    return [...new Set(reports), ...this.#alerts, ...this.#crashes];
  }

  /** Fails if axe finds anything in the part of the page given. */
  async checkAccessibility(selector = '#passages') {
    if (!(await this.evaluate(() => 'axe' in window))) await this.evaluate(axe.source);
    const violations = await this.evaluate(async (context) => {
      // Half-way through a fade, any text has too little contrast.
      for (const animation of document.getAnimations())
        if (
          animation instanceof CSSTransition ||
          (animation instanceof CSSAnimation && animation.effect.getTiming().iterations < Infinity)
        )
          animation.finish();
      const results = await window.axe.run(context, { resultTypes: ['violations'] });
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    }, selector);
    assert.deepEqual(violations, []);
  }

  /** Saves `screenshots/NAME.png`, which git ignores. */
  async screenshot(name, options) {
    mkdirSync(fromRoot('screenshots'), { recursive: true });
    await this.wait(500);
    await this.page.screenshot({ path: fromRoot('screenshots', `${name}.png`), ...options });
  }

  // Mouse and keyboard

  async click(target) {
    const { x, y } = await this.point(target);
    await this.page.mouse.click(x, y);
    await this.settle();
  }

  async hover(target) {
    const { x, y } = await this.point(target);
    await this.page.mouse.move(x, y);
    await this.settle();
  }

  /** Presses the mouse on the target and moves just far enough to start a drag. */
  async grab(target) {
    const { x, y } = await this.point(target);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + 6, y + 1);
  }

  async release() {
    await this.page.mouse.up();
    await this.settle();
  }

  async drag(from, to) {
    await this.grab(from);
    const { x, y } = await this.point(to);
    await this.page.mouse.move(x, y);
    await this.release();
  }

  async focus(target) {
    await (await this.find(target)).focus();
  }

  /** Presses keys in turn: `press('Tab', 'Shift+Tab', 'Space')`. */
  async press(...chords) {
    for (const chord of chords) {
      const keys = chord.split('+');
      for (const key of keys) await this.page.keyboard.down(key);
      for (const key of keys.reverse()) await this.page.keyboard.up(key);
    }
    await this.settle();
  }

  // Touch; needs the option `touch`.

  /** Sends `touchStart`, `touchMove` or `touchEnd` with every finger that is down. */
  touch(type, ...points) {
    return this.#client.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map((point, id) => ({ ...point, id })),
    });
  }

  async tap(target) {
    const point = await this.point(target);
    // Sent together, so that a busy machine cannot turn the tap into a long press.
    await Promise.all([this.touch('touchStart', point), this.touch('touchEnd')]);
    await this.settle();
  }

  /** Rests a finger on the target until the drag begins, and returns where it is. */
  async hold(target) {
    const point = await this.point(target);
    await this.touch('touchStart', point);
    await this.waitFor(() => document.querySelector('.tw-drag-ghost'));
    return point;
  }

  async slide(from, to, steps = 4) {
    for (let step = 1; step <= steps; step++) {
      await this.touch('touchMove', {
        x: from.x + ((to.x - from.x) * step) / steps,
        y: from.y + ((to.y - from.y) * step) / steps,
      });
    }
    await this.settle();
  }

  async holdAndDrag(from, to) {
    await this.slide(await this.hold(from), await this.point(to));
    await this.touch('touchEnd');
    await this.settle();
  }

  // SugarCube

  /** Runs story markup, as a link's body would. */
  async run(markup) {
    await this.evaluate((source) => void jQuery.wiki(source), markup);
    await this.settle();
  }

  async go(passage) {
    await this.evaluate((title) => void SugarCube.Engine.play(title), passage);
    await this.settle();
  }

  async back() {
    await this.evaluate(() => SugarCube.Engine.backward());
    await this.settle();
  }

  async reload() {
    await this.page.reload();
    await this.#started();
  }

  /** Returns a saved game as text. */
  save() {
    return this.evaluate(() => SugarCube.Save.base64?.save() ?? SugarCube.Save.serialize());
  }

  async load(save) {
    await this.evaluate(async (text) => {
      const { Save, Engine } = SugarCube;
      if (Save.base64) await Save.base64.load(text).then(() => Engine.show());
      else Save.deserialize(text);
    }, save);
    await this.settle();
  }

  async openDialog(markup) {
    await this.evaluate((source) => {
      const { Dialog } = SugarCube;
      (Dialog.create ?? Dialog.setup)('Dialog');
      Dialog.wiki(source);
      Dialog.open();
    }, markup);
    await this.settle();
  }
}
