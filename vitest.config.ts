import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { NO_CONFIGURATION } from './test/support/configuration.ts';

// Generous, because tests run real programs (pdflatex, OCR) on machines that may be busy.
const TIMEOUT_MS = 120_000;
/** With an empty cache, npm downloads every package. */
const INSTALL_TIMEOUT_MS = 600_000;
const shared = {
  // Carrel keeps no state in modules, and loading them anew for each file would double the time.
  isolate: false,
  // Node strips types with WebAssembly, and V8 can crash when it frees that code as a worker thread ends.
  execArgv: ['--no-wasm-code-gc'],
  env: NO_CONFIGURATION,
  testTimeout: TIMEOUT_MS,
  hookTimeout: TIMEOUT_MS,
  expect: { poll: { timeout: 60_000 } },
};

export default defineConfig({
  test: {
    ...(process.env.CI && { reporters: ['default', './scripts/reporters/vitest-no-skips.js'] }),
    // The default would leave one of two cores idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      {
        test: {
          ...shared,
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{corpus,install}/**'],
        },
      },
      {
        test: {
          ...shared,
          name: 'install',
          include: ['test/install/*.test.ts'],
          hookTimeout: INSTALL_TIMEOUT_MS,
        },
      },
      { test: { ...shared, name: 'corpus', include: ['test/corpus/**/*.test.ts'] } },
    ],
  },
});
