import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { LaunchOptions } from 'puppeteer-core';

function findProgram(names: string[], places: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

function findChrome(): string | undefined {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen))
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  return (
    chosen ||
    findProgram(
      // The shell is the same engine with no window round it, and plays a story in less time.
      ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
      [
        '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
        '/Applications/Chromium.app/Contents/MacOS/Chromium',
        'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
        'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
      ],
    )
  );
}

/** Launch options for `CHROME_PATH`, an installed Chrome or Chromium, or else the one that npm supplies. */
export async function chromeOptions(): Promise<LaunchOptions> {
  const args = ['--disable-gpu', '--disable-quic', '--disable-component-update'];
  // Keeps one frame from page to page. In a new one, a story's session is sometimes lost over a reload.
  args.push('--disable-features=RenderDocument,BackForwardCache');
  // The address bar is a web page of its own, which costs more to load than a story.
  args.push('--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI');
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  const installed = findChrome();
  if (installed) return { executablePath: installed, args };

  if (process.platform !== 'linux') throw new Error('No Chrome found. Install it, or set CHROME_PATH.');
  // This makes the package unpack the system libraries that it carries.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  // The package has no sandbox helper.
  return {
    executablePath: await chromium.executablePath(),
    headless: 'shell',
    // With no locale it reports the language as `en-US@posix`, on which Chapbook throws.
    env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
    args: [...args, '--no-sandbox'],
  };
}

/** Launch options for `FIREFOX_PATH` or an installed Firefox, if there is one. */
export function firefoxOptions(): LaunchOptions | undefined {
  const executablePath =
    process.env.FIREFOX_PATH ??
    findProgram(['firefox-esr', 'firefox'], ['/Applications/Firefox.app/Contents/MacOS/firefox']);
  return executablePath ? { browser: 'firefox', executablePath, args: [] } : undefined;
}
