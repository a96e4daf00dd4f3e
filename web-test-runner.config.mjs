import { fileURLToPath } from 'node:url';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner';
import {
  sendKeysPlugin,
  sendMousePlugin,
  emulateMediaPlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { tsImport } from 'tsx/esm/api';

const { chromeOptions, firefoxOptions } = await tsImport('./scripts/lib/browser.ts', import.meta.url);

const firefox = process.env.SKIP_FIREFOX ? undefined : firefoxOptions();

function launcher(name, launchOptions) {
  // Trusted input goes to the page in front, so each browser runs one file at a time.
  return Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name });
}

export default {
  files: ['tests/components/**/*.test.js', 'tests/models/**/*.test.js'],
  // The library's development build logs a notice on every page.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  browsers: [launcher('Chromium', await chromeOptions()), ...(firefox ? [launcher('Firefox', firefox)] : [])],
  plugins: [
    esbuildPlugin({
      ts: true,
      target: 'es2022',
      tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
    }),
    sendKeysPlugin(),
    sendMousePlugin(),
    emulateMediaPlugin(),
    setViewportPlugin(),
  ],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000 } },
};
