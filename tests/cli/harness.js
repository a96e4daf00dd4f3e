// Runs the command in this process, on files in a scratch folder.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { runCommand } from '../../cli/command.ts';
import { readKit } from '../../cli/kit.ts';
import { fromRoot } from '../../scripts/lib/paths.ts';

export const kitDefinitions = readFileSync(fromRoot('dist/twine-kit.twee-config.yaml'), 'utf8');
export const definitions = {
  macros: kitDefinitions,
  elements: readFileSync(fromRoot('dist/custom-elements.json'), 'utf8'),
};
export const kit = readKit(definitions);

const scratch = mkdtempSync(join(tmpdir(), 'twine-kit-cli-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** A folder with these files, given as `{ path: contents }`. */
export function project(files, ownKit = kit) {
  const cwd = mkdtempSync(join(scratch, 'story-'));
  function write(path, contents) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), contents);
  }
  for (const [path, contents] of Object.entries(files)) write(path, contents);

  function run(...args) {
    const out = [];
    const notes = [];
    const print = (text) => out.push(text);
    const note = (text) => notes.push(text);
    const code = runCommand(args, { cwd, version: '1.2.3', kit: ownKit, print, note });
    return { code, out: out.join('\n'), notes: notes.join('\n') };
  }

  function findings(...paths) {
    const { code, out, notes } = run('check', '--json', ...paths);
    assert.notEqual(code, 2, notes);
    return JSON.parse(out);
  }
  return { cwd, run, findings, write, read: (path) => readFileSync(join(cwd, path), 'utf8') };
}

/** Markup with no header becomes the passage Start. A passage Cave is always there to link to. */
export const story = (twee) => `${twee.startsWith('::') ? '' : ':: Start\n'}${twee}\n\n:: Cave\nDark.\n`;

/** Checks Twee with the given `twine-kit` section and `macros` of a config file, or with no config. */
export function check(twee, settings, macros) {
  const config = JSON.stringify({ 'sugarcube-2': { macros: macros ?? {} }, 'twine-kit': settings }, null, 1);
  const files = { 'story.twee': story(twee), ...((settings || macros) && { 'a.twee-config.json': config }) };
  return project(files).findings();
}

export const messages = (...args) => check(...args).map(({ rule, message }) => `${rule}: ${message}`);

/** Asserts that each piece of Twee gives exactly these rules. */
export function assertRules(expected, samples, ...config) {
  for (const twee of samples) {
    const found = check(twee, ...config);
    const rules = found.map(({ rule }) => rule);
    assert.deepEqual(
      rules,
      expected,
      `${twee}\n${found.map(({ message }) => message).join('\n') || 'No findings.'}`,
    );
  }
}

export const declared = {
  // Samples of names and types are fragments, with lone tags and made-up macros.
  rules: { 'unclosed-macro': 'off', 'unknown-macro': 'off', 'broken-link': 'off' },
  variables: {
    $gold: 'number',
    $name: 'string',
    $room: 'passage',
    $pet: 'string | null',
    $field: 'receiver',
    $lit: 'bool',
    $list: 'array',
    $hero: 'object',
    $any: 'unknown',
  },
};
