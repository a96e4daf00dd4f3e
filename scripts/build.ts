import { execFile } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { kitVersion } from '../components/core/version.js';
import manifest from '../package.json' with { type: 'json' };
import releases from '../releases.json' with { type: 'json' };
import { weigh } from './lib/budgets.js';
import { buildCli } from './lib/build-cli.js';
import { bundle } from './lib/bundle.js';
import { writeEditorFiles } from './lib/editor-files.js';
import { features, fromRoot, root } from './lib/paths.js';

const featureEntry = (name: string): string => fromRoot('adapter-sugarcube', name, 'index.ts');

function write(file: string, text: string): void {
  const path = fromRoot('dist', file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function writeBundle(file: string): Promise<void> {
  const recipe = pastedFiles[file];
  if (!recipe) throw new Error(`There is no pasted file "${file}".`);
  const code = await bundle(...recipe);
  console.log(weigh(file, code));
  write(file, code);
}

if (kitVersion !== manifest.version || releases[0]?.version !== manifest.version) {
  throw new Error(
    `components/core/version.ts and the first entry of releases.json must both say ${manifest.version}.`,
  );
}

const pastedFiles: Record<string, [title: string, modules: string[]]> = {
  'twine-kit.sugarcube.js': [
    'everything, for SugarCube 2',
    [...features().map(featureEntry), fromRoot('components/core/binding-warning.ts')],
  ],
  ...Object.fromEntries(
    features().map((name) => [`sugarcube/${name}.js`, [`${name}, for SugarCube 2`, [featureEntry(name)]]]),
  ),
  'twine-kit.js': [
    'the elements, for any story format',
    [
      fromRoot('adapter-sugarcube/host/elements-alone.ts'),
      fromRoot('adapter-formats/index.ts'),
      fromRoot('components/index.ts'),
    ],
  ],
};

async function buildEverything(): Promise<void> {
  rmSync(fromRoot('dist'), { recursive: true, force: true });
  const modules = promisify(execFile)(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.modules.json'],
    { cwd: root },
  );
  for (const file of Object.keys(pastedFiles)) await writeBundle(file);
  writeEditorFiles();
  await buildCli();
  await modules;
}

const chosen = process.env.ONLY?.split(',');
if (chosen) for (const file of chosen) await (file === 'cli.js' ? buildCli() : writeBundle(file));
else await buildEverything();
