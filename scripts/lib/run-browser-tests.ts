import { startTestRunner, type TestSuiteResult } from '@web/test-runner';

export interface Tally {
  passed: number;
  failed: number;
}

const testsIn = (suite: TestSuiteResult): TestSuiteResult['tests'] => [
  ...suite.tests,
  ...suite.suites.flatMap(testsIn),
];

/** Runs element and model tests with @web/test-runner. */
export async function runBrowserTests(files: string[]): Promise<Tally> {
  const runner = await startTestRunner({ argv: files, autoExitProcess: false });
  if (!runner) throw new Error('The test runner did not start.');
  const allPassed = await new Promise<boolean>((resolve) => runner.on('stopped', resolve));
  const tests = [...runner.sessions.all()].flatMap(({ testResults }) =>
    testResults ? testsIn(testResults) : [],
  );
  const failed = tests.filter((test) => !test.passed && !test.skipped).length;
  // A file that fails to load has no failed test to show for it.
  return { passed: tests.filter((test) => test.passed).length, failed: Math.max(failed, allPassed ? 0 : 1) };
}
