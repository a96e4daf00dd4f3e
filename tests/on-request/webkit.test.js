// Plays a story in WebKitGTK, through plain WebDriver requests.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { newestFormat } from '../../scripts/lib/formats.ts';
import { publish } from '../../stories/gallery/publishing/publish.ts';
import { picture } from '../support/pictures.js';
import { builtFile } from '../support/story.js';

const twee = `<<set $table to ['pear'], $bag to [], $knocks to 0>>
<<drop>><<fromSource '$table'>><</drop>><<drop id bag>><<fromSource '$bag'>><</drop>>
<<image-map '${picture()}' width 200 alt Town>><<area '200,0,400,200' alt Door>><<set $knocks++>><<overlay id door>><</area>><</image-map>>
<<meter '$knocks' 4 animate 0>>`;

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
}

async function eventually(what, attempt) {
  for (let tries = 0; tries < 300; tries++) {
    const result = await attempt().catch(() => undefined);
    if (result) return result;
    await wait(100);
  }
  assert.fail(`Gave up waiting for ${what}.`);
}

test('a drag, a map and a meter work in WebKit', async (context) => {
  const html = publish(twee, newestFormat('SugarCube'), { script: builtFile('twine-kit.sugarcube.js') });
  const site = await listen((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(html),
  );
  const spare = await listen();
  const { port } = spare.address();
  spare.close();
  const driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  context.after(() => site.close().closeAllConnections());
  await once(driver, 'spawn').catch(() =>
    assert.fail('This needs xvfb-run and WebKitWebDriver: on Debian, xvfb and webkit2gtk-driver.'),
  );
  context.after(() => process.kill(-driver.pid));

  async function request(path, body) {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: 'POST', body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    assert.ok(response.ok, JSON.stringify(value));
    return value;
  }
  await eventually('WebKitWebDriver', () => request('/status'));
  const { sessionId } = await request('/session', { capabilities: {} });
  const send = (command, body) => request(`/session/${sessionId}/${command}`, body);
  const read = (expression) => send('execute/sync', { script: `return ${expression}`, args: [] });
  const boxOf = (selector) => read(`document.querySelector('${selector}').getBoundingClientRect().toJSON()`);
  const moveTo = ({ x, y, width, height }) => ({
    type: 'pointerMove',
    x: Math.round(x + width / 2),
    y: Math.round(y + height / 2),
    duration: 100,
  });
  const mouse = (...actions) =>
    send('actions', {
      actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
    });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));

  await send('url', { url: `http://127.0.0.1:${site.address().port}/` });
  await eventually('the story', () =>
    read("document.querySelector('[data-state=ready]') && !document.documentElement.dataset.init"),
  );
  await mouse(
    moveTo(await boxOf('tw-drag')),
    down,
    moveTo(await boxOf('tw-drop')),
    moveTo(await boxOf('#bag')),
    up,
  );
  await eventually('the drop', () => read("SugarCube.State.variables.bag.join() === 'pear'"));

  await mouse(moveTo(await boxOf('#door')), down, up);
  await eventually('the click', () => read('SugarCube.State.variables.knocks === 1'));
  await send('actions', {
    actions: [
      { type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value: '\uE007' })) },
    ],
  });
  await eventually('the meter', async () => (await boxOf('.meter-bottom')).width === 90);
  assert.deepEqual(
    [
      (await boxOf('#door')).width,
      await read('location.hash'),
      await read("document.querySelectorAll('.error').length"),
    ],
    [100, '', 0],
  );
});
