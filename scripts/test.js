import { constants, getPriority, setPriority } from 'node:os';
import { provideBrowser } from './browser.js';
import { installDependencies } from './dependencies.js';
import { hasDisplay, PACKAGED_NODE, provideElectron } from './electron.js';
import { fail, run } from './programs.js';
import { buildIfStale } from './targets.js';

function playwrightArguments(project) {
  const reporter = process.env.CI ? ['--reporter=list,./scripts/reporters/playwright-no-skips.js'] : [];
  return ['test', `--project=${project}`, ...reporter];
}

function testWithBrowser(vitestProject, playwrightProject) {
  const env = { CARREL_TEST_BROWSER: provideBrowser() };
  run('vitest', ['run', '--project', vitestProject]);
  run('playwright', playwrightArguments(playwrightProject), { env });
}

const SUITES = {
  default: () => testWithBrowser('unit', 'browser'),
  corpus() {
    if (!process.env.CARREL_CORPUS) fail('Set CARREL_CORPUS to the folder of real test files.');
    testWithBrowser('corpus', 'corpus');
  },
  install: () => run('vitest', ['run', '--project', 'install']),
  desktop() {
    const executable =
      provideElectron() ?? fail('Electron could not be downloaded. Name one in CARREL_ELECTRON.');
    const options = { env: { CARREL_ELECTRON: executable, CARREL_ENGINE_NODE: PACKAGED_NODE } };
    const args = playwrightArguments('desktop');
    if (hasDisplay()) run('playwright', args, options);
    else
      run(
        'xvfb-run',
        ['--auto-servernum', '--server-args=-screen 0 1600x1000x24', 'playwright', ...args],
        options,
      );
  },
};

const [suite = 'default'] = process.argv.slice(2);
if (!Object.hasOwn(SUITES, suite)) fail(`To run some tests only, use "npx vitest run ${suite}".`);
installDependencies();
await buildIfStale();
// Carrel's background processes run at this priority, and would starve beside tests that had a higher one.
setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
SUITES[suite]();
