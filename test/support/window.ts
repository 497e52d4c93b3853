import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import type { Call } from '../../src/common/api/index.ts';
import { StandIn } from './stand-in.ts';

/** The built command line. CARREL_CLI=src/main/cli/main.ts runs the source instead. */
const CLI = path.resolve(import.meta.dirname, '../..', process.env.CARREL_CLI ?? 'bin/carrel.js');

/** A `carrel serve` with a library and a home folder of its own. */
export class Carrel {
  /** Stands for the user's home, and is removed after the test. */
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'carrel-window-')));
  readonly library = path.join(this.folder, 'library');
  url = '';
  /** Added to the server's environment when it starts. */
  environment: NodeJS.ProcessEnv = {};
  #server: ChildProcess | undefined;
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  /** Calls the engine directly, to set a scene or to check what the window did. */
  readonly call: Call = async (method, input) => {
    const response = await fetch(`${this.url}api/${method}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(input),
    });
    const reply = await response.json();
    if (reply.error) throw new Error(`${method}: ${reply.error.message}`);
    return reply.result;
  };

  /** Writes a file in the home folder, and returns its path. */
  write(name: string, content: string | Uint8Array) {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
    return file;
  }

  /** Imports `bibliography`, if given, then opens the window. */
  async open(bibliography?: string) {
    if (bibliography) await this.call('imports.text', { text: bibliography });
    await this.#page.goto(this.url);
    await expect(this.#page.getByRole('navigation', { name: 'Sidebar' })).toBeVisible();
  }

  /** The table's rows, or those that hold `text`. */
  rows(text?: string | RegExp) {
    const rows = this.#page.getByRole('grid', { name: 'References' }).locator('[role=row][aria-selected]');
    return text === undefined ? rows : rows.filter({ hasText: text });
  }

  /** Runs a command from the palette, by the start of its label. */
  async command(label: string) {
    // A dialog closes only after its work shows, and until then it takes the keys.
    await expect(this.#page.getByRole('dialog')).toHaveCount(0);
    await this.#page.keyboard.press('ControlOrMeta+K');
    await this.#page.getByRole('combobox', { name: 'Commands and references' }).fill(label);
    await this.#page.getByRole('option', { name: label }).first().click();
  }

  /** Answers the open file chooser with an existing file or folder. */
  async choose(file: string) {
    const field = this.#page.getByRole('textbox', { name: 'Path', exact: true });
    await expect(field).not.toHaveValue('');
    await field.fill(file);
    await this.#page.getByRole('button', { name: 'Choose', exact: true }).click();
  }

  async start() {
    const { folder, library } = this;
    const env = {
      ...process.env,
      HOME: folder,
      USERPROFILE: folder,
      CARREL_OFFLINE: '1',
      CARREL_KEYCHAIN: 'off',
      ...this.environment,
    };
    const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--library', library], { env });
    this.#server = server;
    this.url = await new Promise((resolve, reject) => {
      let output = '';
      const read = (piece: Buffer) => {
        output += piece;
        const url = /http:\/\/127\.0\.0\.1:\d+\/\S+\/(?=\s)/.exec(output);
        if (url) resolve(url[0]);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('error', reject);
      server.on('exit', () => reject(new Error(`carrel serve stopped:\n${output}`)));
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const server = this.#server;
    if (!server || server.exitCode !== null || server.signalCode !== null) return;
    server.kill(signal);
    await once(server, 'exit');
  }
}

/** Every test that asks for `carrel` gets a fresh library, and fails if the page throws. */
export const test = base.extend<{ carrel: Carrel; environment: NodeJS.ProcessEnv }>({
  environment: [{}, { option: true }],
  carrel: async ({ page, environment }, use) => {
    const carrel = new Carrel(page);
    carrel.environment = environment;
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    try {
      await carrel.start();
      await use(carrel);
    } finally {
      await carrel.stop();
      rmSync(carrel.folder, { recursive: true, force: true, maxRetries: 5 });
    }
    expect(errors).toEqual([]);
  },
});

/** Like `test`, with Carrel online at `services`, a stand-in for them all. */
export const onlineTest = test.extend<{ services: StandIn }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  services: async ({}, use) => {
    const services = await new StandIn().start();
    await use(services);
    await services.stop();
  },
  environment: ({ services }, use) => use(services.environment),
});

/** Fails if axe finds anything serious in the page as it is now. */
export async function expectAccessible(page: Page) {
  // The page has no frames, so axe needs no second page to gather their results in.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(serious).toEqual([]);
}

export { expect };
