import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { NO_CONFIGURATION } from './test/support/configuration.ts';

// The workers inherit it, and so does every program that they start.
Object.assign(process.env, NO_CONFIGURATION);

// Generous, because every test starts the real program on a machine that may be busy.
const TEST_TIMEOUT_MS = 180_000;
const EXPECT_TIMEOUT_MS = 60_000;

/** The default would leave one of two cores idle. */
const WORKERS = Math.max(2, Math.floor(availableParallelism() / 2));

const inChromium = {
  viewport: { width: 1440, height: 900 },
  locale: 'en-GB',
  permissions: ['clipboard-read', 'clipboard-write'],
  actionTimeout: EXPECT_TIMEOUT_MS,
  // Imitating a GPU costs more than drawing without one, and a page lives too briefly to gain from optimised code.
  launchOptions: {
    args: ['--disable-gpu', '--js-flags=--no-opt --no-maglev --single-threaded-gc'],
    executablePath: process.env.CARREL_TEST_BROWSER || undefined,
  },
  screenshot: 'only-on-failure' as const,
};

export default defineConfig({
  testMatch: '**/*.spec.ts',
  timeout: TEST_TIMEOUT_MS,
  expect: { timeout: EXPECT_TIMEOUT_MS },
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: WORKERS,
  reporter: 'list',
  projects: [
    { name: 'browser', testDir: 'test/browser', outputDir: 'test-results/browser', use: inChromium },
    { name: 'corpus', testDir: 'test/corpus', outputDir: 'test-results/corpus', use: inChromium },
    { name: 'desktop', testDir: 'test/desktop', outputDir: 'test-results/desktop', fullyParallel: false },
  ],
});
