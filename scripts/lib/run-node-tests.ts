import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { run } from 'node:test';
import { root } from './paths.js';
import type { Tally } from './run-browser-tests.js';

/** Runs test files under Node's test runner, three at a time, printing a line for each file and each failure. */
export async function runNodeTests(files: string[]): Promise<Tally> {
  // Tests import the project's TypeScript helpers.
  process.execArgv = ['--import', 'tsx'];
  // Where test files leave what is costly to make, for the others of this run.
  const shared = (process.env.TEST_RUN_FOLDER = mkdtempSync(join(tmpdir(), 'twine-kit-run-')));
  // A story spends a part of its time waiting for frames, so it takes three to keep two cores busy.
  const tallies = await Promise.all([work(), work(), work()]).finally(() =>
    rmSync(shared, { recursive: true }),
  );
  return sum(tallies.flat());

  async function work(): Promise<Tally[]> {
    const done: Tally[] = [];
    // From the end, where the long files are, so that none is left to finish alone.
    for (let file = files.pop(); file; file = files.pop()) done.push(await runFile(file));
    return done;
  }
}

export const sum = (tallies: Tally[]): Tally => ({
  passed: tallies.reduce((total, { passed }) => total + passed, 0),
  failed: tallies.reduce((total, { failed }) => total + failed, 0),
});

async function runFile(file: string): Promise<Tally> {
  const started = Date.now();
  const tally = { passed: 0, failed: 0 };
  const only = process.env.TEST_NAME;
  const stream = run({ files: [file], timeout: 600_000, ...(only && { testNamePatterns: [only] }) });
  stream.on('test:pass', ({ details, skip }) => {
    if (details.type !== 'suite' && !skip) tally.passed++;
  });
  stream.on('test:fail', ({ name, details }) => {
    const { cause, failureType } = details.error as Error & { failureType?: string };
    if (failureType === 'subtestsFailed') return;
    tally.failed++;
    const report = cause instanceof Error ? (cause.stack ?? cause.message) : String(cause ?? details.error);
    console.log(`\nFAILED ${name}\n${report.replace(/\n\s+at .*(node:|node_modules).*/g, '')}\n`);
  });
  stream.on('test:stdout', ({ message }) => process.stdout.write(message));
  stream.on('test:stderr', ({ message }) => process.stderr.write(message));
  await new Promise((resolve) => stream.on('end', resolve).resume());
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `${tally.failed ? '✗' : '✓'} ${relative(root, file)} (${tally.passed + tally.failed} tests, ${seconds} s)`,
  );
  return tally;
}
