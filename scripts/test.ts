// Builds the kit and runs every test, or those whose path holds one of the arguments: `npm test -- meter`.
// `--all` plays every story on every SugarCube, and `--rest` plays only what `--all` adds.
import { readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { supportedSugarCubes } from './lib/formats.js';
import { fromRoot } from './lib/paths.js';
import { runBrowserTests, type Tally } from './lib/run-browser-tests.js';
import { runNodeTests, sum } from './lib/run-node-tests.js';

const { values: flags, positionals: filters } = parseArgs({
  options: { all: { type: 'boolean' }, rest: { type: 'boolean' } },
  allowPositionals: true,
});
process.env.MATRIX = flags.rest ? 'rest' : flags.all ? 'all' : 'newest';

if (flags.rest && supportedSugarCubes().length === 1) {
  console.log('Only one SugarCube was found, so `npm test` leaves nothing out.');
  process.exit(0);
}

const files = readdirSync(fromRoot('tests'), { recursive: true, encoding: 'utf8' })
  .map((path) => `tests/${path.replaceAll('\\', '/')}`)
  .filter(
    (path) => path.endsWith('.test.js') && (!filters.length || filters.some((part) => path.includes(part))),
  )
  // These need a registry or WebKit, and run only when named.
  .filter(
    (path) => !path.startsWith('tests/on-request/') || filters.some((part) => part.includes('on-request')),
  )
  .filter((path) => !flags.rest || readFileSync(fromRoot(path), 'utf8').includes('eachSugarCube('))
  .sort();
if (!files.length) throw new Error(`No test file matches ${filters.join(' or ')}.`);

const browserFiles = files.filter((path) => /^tests\/(components|models)\//.test(path));
const nodeFiles = files.filter((path) => !browserFiles.includes(path));
const tallies: Tally[] = [];

if (browserFiles.length) tallies.push(await runBrowserTests(browserFiles));
if (nodeFiles.length) {
  if (!process.env.SKIP_BUILD) await import('./build.js');
  tallies.push(await runNodeTests(nodeFiles.map((path) => fromRoot(path))));
  const versions =
    process.env.SUGARCUBE ??
    supportedSugarCubes()
      .map(({ version }) => version)
      .join(', ');
  console.log(`SugarCube ${versions} found. The matrix was "${process.env.MATRIX}".`);
}

const { passed, failed } = sum(tallies);
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed || !passed ? 1 : 0);
