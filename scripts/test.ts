// Builds the kit and runs every test, or those whose path holds one of the arguments: `npm test -- meter`.
import { readdirSync } from 'node:fs';
import { supportedSugarCubes } from './lib/formats.js';
import { fromRoot } from './lib/paths.js';
import { runBrowserTests, type Tally } from './lib/run-browser-tests.js';
import { runNodeTests, sum } from './lib/run-node-tests.js';

const filters = process.argv.slice(2);
const files = readdirSync(fromRoot('tests'), { recursive: true, encoding: 'utf8' })
  .map((path) => `tests/${path.replaceAll('\\', '/')}`)
  .filter(
    (path) => path.endsWith('.test.js') && (!filters.length || filters.some((part) => path.includes(part))),
  )
  // These need a registry or WebKit, and run only when named.
  .filter(
    (path) => !path.startsWith('tests/on-request/') || filters.some((part) => part.includes('on-request')),
  )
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
  console.log(`Stories were played on SugarCube ${versions}.`);
}

const { passed, failed } = sum(tallies);
console.log(`${passed} passed, ${failed} failed`);
process.exit(failed || !passed ? 1 : 0);
