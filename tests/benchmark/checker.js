import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot } from '../../scripts/lib/paths.ts';
import { inRounds } from './stage.js';
import { longStory } from './story.js';

function timeToCheck(stage, count) {
  const cwd = join(stage.folder, `check-${count}`);
  const check = (...flags) =>
    execFileSync(process.execPath, [fromRoot('dist/cli.js'), 'check', ...flags], { cwd, stdio: 'pipe' });
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'story.twee'), longStory(count));
  check('--init');
  return () => {
    const start = performance.now();
    check();
    return performance.now() - start;
  };
}

export const checkerWorkloads = [
  {
    name: 'twine-kit check, from launch to exit',
    unit: 'ms',
    measure: (stage) =>
      inRounds(
        5,
        Object.fromEntries(
          [1, 500, 5000, 20_000].map((count) => [`${count} passages`, timeToCheck(stage, count)]),
        ),
      ),
  },
];
