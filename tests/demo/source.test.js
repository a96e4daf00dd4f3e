import assert from 'node:assert/strict';
import { readFileSync, existsSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { demoTwee } from '../../scripts/lib/demo.ts';
import { features, fromRoot } from '../../scripts/lib/paths.ts';
import { project } from '../cli/harness.js';

test('the demo passes twine-kit check, before and after --init', () => {
  const { run, findings, read } = project({ 'demo.twee': demoTwee() });
  assert.deepEqual(findings(), []);
  assert.equal(run('check', '--init').code, 0);
  assert.match(read('variables.twee-config.yaml'), /\$warmth: number/);
  assert.deepEqual(findings(), []);
});

test('the demo uses every macro set', () => {
  const twee = demoTwee();
  const unused = features().filter((feature) => {
    if (feature === 'objects') return !twee.includes('PersistentObject.define(');
    const file = fromRoot('adapter-sugarcube', feature, 'macros.yaml');
    const names = Object.keys((existsSync(file) && parse(readFileSync(file, 'utf8'))) || {});
    return names.length > 0 && !names.some((name) => new RegExp(`<<${name}[ >]`).test(twee));
  });
  assert.deepEqual(unused, []);
});

test('the kit is the first script, and only when it is given', () => {
  assert.ok(demoTwee('kit();').startsWith(':: twine-kit [script]\nkit();\n'));
  assert.doesNotMatch(demoTwee(), /^:: twine-kit/m);
});
