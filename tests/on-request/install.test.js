// Installs the package in other folders, as its users would. The git install takes what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { fromRoot, root } from '../../scripts/lib/paths.ts';
import { sugarCubes, testerFor } from '../support/story.js';

const scratch = mkdtempSync(join(tmpdir(), 'twine-kit-install-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    assert.fail(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`);
  }
}
const tool = (name) => fromRoot('node_modules/.bin', name);

run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);

test('publint and the types are clean', () => {
  assert.match(run(root, tool('publint'), 'run', tarball, '--strict'), /All good/);
  assert.match(run(root, tool('attw'), tarball, '--profile', 'esm-only', '--no-color'), /twine-kit\/meter/);
});

for (const [source, address] of [
  ['tarball', tarball],
  ['git address', `git+${pathToFileURL(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`],
]) {
  testerFor(sugarCubes.at(-1))(
    `installed from a ${source}, the files, the modules and the command work`,
    async (play) => {
      const app = join(scratch, source);
      mkdirSync(app);
      const write = (name, text) => writeFileSync(join(app, name), text);
      write('package.json', '{ "type": "module", "private": true }');
      run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', address);

      const kit = readFileSync(join(app, 'node_modules/twine-kit/dist/twine-kit.sugarcube.js'), 'utf8');
      const story = await play('<<drag>>pear<</drag>><<drop id to>><</drop>>', { kit });
      await story.drag('tw-drag', '#to');
      assert.equal(await story.text('#to'), 'pear');

      write('story.twee', ':: Start\n<<set $gold to 1>><<meter "$glod">>');
      assert.match(
        run(app, join(app, 'node_modules/.bin/twine-kit'), 'check', 'story.twee'),
        /\$glod.*\$gold/,
      );

      write(
        'main.ts',
        `import 'twine-kit/meter';
      import { connect } from 'twine-kit/core';
      import type { DragDetail } from 'twine-kit';
      export type Held = DragDetail['item'];
      connect({ get: () => 3, set() {} });
      const meter = document.createElement('tw-meter');
      // @ts-expect-error: the tag's type is known.
      meter.max = 'many';
      Object.assign(meter, { max: 4, bind: 'hp' });
      document.body.append(meter);`,
      );
      run(app, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', 'main.ts');
      const { output } = await build({
        root: app,
        configFile: false,
        logLevel: 'warn',
        build: { write: false, rolldownOptions: { input: join(app, 'main.ts') } },
      });
      assert.equal(/tw-drag-ghost|tw-card-hand|tw-image-map|interact/.exec(output[0].code)?.[0], undefined);
      const page = await play(undefined, {
        html: `<body><script type="module">${output[0].code}</script>`,
        waitForSugarCube: false,
      });
      assert.equal(await page.attribute('tw-meter', 'aria-valuenow'), '3');
    },
  );
}
