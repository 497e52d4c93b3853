import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium, type Browser } from '@playwright/test';
import { printedBy } from './server.ts';

const ADDRESS = /ws:\/\/127\.0\.0\.1:\d+\/\S+(?=\s)/;
const FLAGS = [
  '--headless',
  '--remote-debugging-port=0',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/**
 * A Chromium in the engine's own session, as the desktop window is. Playwright would start it in a new one, and
 * Linux shares the cores evenly between sessions, whatever the priorities within them.
 */
export async function withBrowser(profile: string, work: (browser: Browser) => Promise<void>): Promise<void> {
  const program = process.env.CARREL_TEST_BROWSER || chromium.executablePath();
  const child = spawn(program, [...FLAGS, `--user-data-dir=${profile}`], {
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const browser = await chromium.connectOverCDP(await printedBy(child, ADDRESS));
  const exited = once(child, 'exit');
  try {
    await work(browser);
  } finally {
    // Debian's Chromium is started by a script, which does not pass a signal on.
    const session = await browser.newBrowserCDPSession();
    // It may be gone before it has answered.
    await Promise.allSettled([session.send('Browser.close'), exited]);
  }
}
