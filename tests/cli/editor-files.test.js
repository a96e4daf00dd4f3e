import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'yaml';
import { readConfig } from '../../cli/config/config.ts';
import { tweeConfig } from '../../scripts/lib/twee-config.ts';
import { parseMacroDescriptions } from '../../scripts/lib/macro-descriptions.ts';
import { builtFile, sugarCubes, testerFor } from '../support/story.js';
import { kitDefinitions } from './harness.js';

const { macros } = parse(kitDefinitions)['sugarcube-2'];
const childNames = ({ children = [] }) => children.map((child) => child.name ?? child).sort();

testerFor(sugarCubes.at(-1))('the editor files describe exactly what the kit registers', async (play) => {
  const player = await play('<<drop>><</drop>>');
  const offered = await player.evaluate(() =>
    [...globalThis[Symbol.for('twine-kit')].macros.offered].map(([name, { tags, parents }]) => ({
      name,
      tags,
      parents,
    })),
  );
  assert.deepEqual(Object.keys(macros).sort(), offered.map(({ name }) => name).sort());
  for (const { name, tags, parents } of offered) {
    assert.equal(!!macros[name].container, !!tags, `whether <<${name}>> is a container`);
    assert.deepEqual(childNames(macros[name]), (tags ?? []).toSorted(), `the children of <<${name}>>`);
    for (const parent of parents ?? [])
      assert.ok(macros[name].parents.includes(parent), `<<${name}>> in <<${parent}>>`);
  }

  const described = JSON.parse(builtFile('twine-kit.html-data.json')).tags.map(({ name }) => name);
  const mentioned = [...new Set(builtFile('twine-kit.sugarcube.js').match(/\btw-[a-z-]*[a-z]/g))];
  const defined = await player.evaluate(
    (names) => names.filter((name) => customElements.get(name)),
    mentioned,
  );
  assert.deepEqual(described.sort(), defined.sort());
});

test("the kit's parameter strings avoid the forms that Twee 3 Language Tools misreads", () => {
  assert.deepEqual(readConfig([{ file: 'kit.yaml', text: kitDefinitions }]).problems, []);
  const misread = {
    'a bracket straight after |': /\|\(/,
    'a repeat that is not last': /\.\.\..*[&|]\+/,
    'an optional part before a required one': /\|\+[^(]*\)\s*&\+/,
    'a missing operator': /[\w')]\s+[\w'(.]/,
  };
  for (const [name, { parameters = [] }] of Object.entries(macros)) {
    for (const text of parameters) {
      for (const [form, pattern] of Object.entries(misread))
        assert.doesNotMatch(text, pattern, `<<${name}>> has ${form}`);
    }
  }
});

test('a child tag of two macros is merged, and only macros get a tw- name', () => {
  const entry = (name, more) => ({ name, usage: `<<${name}>>`, description: name, ...more });
  const merged = (...parameters) =>
    parse(
      tweeConfig([
        entry('a', { container: true, children: ['then'] }),
        entry('then', { parents: ['a'], parameters: parameters[0] }),
        entry('then', { parents: ['b'], parameters: parameters[1], description: 'Other.' }),
      ]),
    )['sugarcube-2'].macros;
  const all = merged([], ['text']);
  assert.deepEqual(Object.keys(all), ['a', 'tw-a', 'then']);
  assert.deepEqual(all['tw-a'], all.a);
  assert.deepEqual(
    [all.then.parents, all.then.parameters],
    [
      ['a', 'tw-a', 'b', 'tw-b'],
      ['', 'text'],
    ],
  );
  assert.match(all.then.description, /<<then>>[^]*then[^]*Other\./);
  assert.equal(merged([], undefined).then.parameters, undefined);
});

test('a mistake in a macros.yaml names the file and the macro', () => {
  assert.throws(() => parseMacroDescriptions('a: { usage: a }', 'f.yaml'), /f\.yaml: a has no description/);
  assert.throws(() => parseMacroDescriptions('a: { parnets: [] }', 'f.yaml'), /Did you mean "parents"/);
});

test('the manifest lists public members of shipped modules, and the HTML data their attributes', () => {
  const { modules } = JSON.parse(builtFile('custom-elements.json'));
  for (const { path, declarations } of modules) {
    assert.match(path, /^dist\/esm\/components\/[\w-]+\/tw-[\w-]+\.js$/);
    for (const { name, privacy } of declarations.flatMap(({ members = [] }) => members)) {
      assert.ok(!name.startsWith('#') && privacy !== 'private', name);
    }
  }
  const drop = JSON.parse(builtFile('twine-kit.html-data.json')).tags.find(({ name }) => name === 'tw-drop');
  const attribute = (name) => drop.attributes.find((entry) => entry.name === name);
  assert.match(drop.description.value, /container[^]*`tw-refuse`[^]*`--tw-drop-gap`/);
  assert.match(attribute('remove-mode').description.value, /destroy/);
  assert.deepEqual([attribute('disabled').valueSet, attribute('slots').valueSet], ['v', undefined]);
});
