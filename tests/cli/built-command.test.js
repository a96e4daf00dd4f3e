import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { project, story } from './harness.js';

// Importing it takes several times as long.
const ts = createRequire(import.meta.url)('typescript');

const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));
const command = fromRoot(manifest.bin['twine-kit']);
const spawn = (cwd, ...args) => spawnSync(process.execPath, [command, ...args], { cwd, encoding: 'utf8' });

test('the built command prints only JSON with --json, and sets its exit code', () => {
  const { cwd } = project({ 'a.twee': ':: A {broken}\n<<widget "drag">><</widget>><<toc>>' });
  const { status, stdout, stderr } = spawn(cwd, 'check', '--json', '--strict');
  assert.deepEqual([status, JSON.parse(stdout).map(({ rule }) => rule)], [1, ['hidden-macro']]);
  assert.match(stderr, /--init/);
  assert.equal(spawn(cwd, '--version').stdout.trim(), manifest.version);
  assert.match(spawn(cwd, 'check', '--help').stdout, /^Usage: twine-kit check/);
});

test('the built command is a script that needs only installed dependencies', () => {
  const code = readFileSync(command, 'utf8');
  assert.ok(code.startsWith('#!/usr/bin/env node\n'));
  const packages = [...code.matchAll(/^import .* from "(?!node:)(.*)";$/gm)].map(([, name]) => name);
  assert.ok(packages.includes('acorn'));
  assert.deepEqual(
    packages.filter((name) => !manifest.dependencies[name]),
    [],
  );
});

test('--types makes TypeScript reject wrong names and values', () => {
  const entries = [
    ...['$gold: number', '$room: passage', '$pet: string | null', '$field: receiver', '$list: array'],
    ...['_roll: number', 'setup.prices: object', 'settings.loud: bool'],
  ];
  const config = (list) => `twine-kit: { variables: { ${list.join(', ')} } }`;
  const right = [
    'const v = State.variables; v.gold = 1; v.room = "Cave"; v.room = \'A "b"\'; v.pet = null; v.field = "$gold";',
    'v.list.push(setup.prices.tea, State.temporary.roll + 1, settings.loud);',
    'const room: import("./types/story").PassageName = v.room;',
  ];
  const wrong = [
    ...['State.variables.gold = "x";', 'State.variables.glod;', 'v.room = "Cvae";', 'v.field = "gold";'],
    ...['State.temporary.roll = "x";', 'setup.prises;', 'settings.loud = 1;'],
  ];
  const folder = project({
    'story.twee': story(':: A "b"\n'),
    'a.twee-config.yaml': config(entries),
    'game.ts': [...right, ...wrong].join('\n'),
  });
  assert.equal(folder.run('check', '--types', 'types/story.d.ts').code, 0);
  const written = folder.read('types/story.d.ts');
  folder.write('a.twee-config.yaml', config(entries.toReversed()));
  folder.run('check', '--types', 'types/story.d.ts');
  assert.equal(folder.read('types/story.d.ts'), written);

  const files = ['game.ts', 'types/story.d.ts'].map((path) => join(folder.cwd, path));
  const paths = { 'twine-sugarcube': [fromRoot('node_modules/@types/twine-sugarcube/index.d.ts')] };
  const program = ts.createProgram(files, { strict: true, types: [], lib: ['lib.es2020.d.ts'], paths });
  const errors = files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)));
  assert.deepEqual(
    errors.map(({ file, start }) => file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]),
    wrong,
  );
});
