import { linkSync, mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from '@playwright/test';
import { sample, seeded } from '../../test/support/typing.ts';
import { papersOf } from '../documents.ts';
import { node, percentile, timeOf, until, type Bench } from '../measure.ts';
import { Server } from './server.ts';
import { gestureTimes, newWindow, open } from './window.ts';

const BARE_INDEX = path.join(import.meta.dirname, '../baselines/bare-index.js');
/** With three sorts and jumps each, enough that a 95th percentile is not simply the slowest. */
const QUERIES = [
  'smith learn',
  'neural net',
  'wang 2019',
  'the theory',
  'java class',
  'growth of',
  'li optical',
  'data model',
];
/** Carrel's own, without which a search at each keystroke is ten times slower. */
const PREFIXES = "prefix = '1 2'";
const MANY = 10_000;
const COPIES = 20;
const EDITS = 40;
const STARTS = 7;
/** Long enough for the engine to let its idle threads go and to give back memory. */
const COOLING_MS = 25_000;
/** A person looks at a window that has opened before they use it. */
const FIRST_LOOK_MS = 2000;
const IDLE_MS = 4000;
const ENDED_EARLY = 'The work in the background ended before the gestures did.';

/** Times are in milliseconds, memory in megabytes, and CPU use in per cent of one core. */
export type Measurements = Record<string, number>;

/** Everything that is measured at one size. The library is left as it was imported, for other benchmarks. */
export async function measureLibrary(bench: Bench, browser: Browser, entries: number): Promise<Measurements> {
  const [file, library] = [bench.madeLibrary(entries), bench.sharedLibrary(entries)];
  rmSync(library, { recursive: true, force: true });
  const indexBare = (...options: string[]): Promise<number> =>
    timeOf(() => node(BARE_INDEX, file, path.join(bench.folder(), 'bare.sqlite'), ...options));
  const baselines = async (): Promise<[number, number]> => [await indexBare(PREFIXES), await indexBare()];
  const before = await baselines();
  const measured = await Server.during(library, async (server) => ({
    ...(await importing(server, file)),
    ...meanBaselines(before, await baselines()),
    ...(await inWindow(bench, browser, server)),
    ...(await editing(server)),
    ...(await exporting(server, path.join(bench.folder(), 'all.bib'))),
    ...(await resting(server)),
  }));
  return { ...measured, ...(await starting(browser, library, bench.folder())) };
}

/** From both sides of the import, since a machine's speed may drift. */
function meanBaselines(before: [number, number], after: [number, number]): Measurements {
  return { bare: (before[0] + after[0]) / 2, withoutPrefixes: (before[1] + after[1]) / 2 };
}

export function measureEmptyLibrary(bench: Bench): Promise<Measurements> {
  return Server.during(bench.folder(), (server) => resting(server, IDLE_MS / 2));
}

async function importing(server: Server, file: string): Promise<Measurements> {
  const time = timeOf(() => server.call('imports.files', { paths: [file] }));
  return {
    'import, peak memory': await server.peakMegabytes(time),
    import: await time,
    'the search for duplicates that follows it': await timeOf(() => server.settle()),
  };
}

async function inWindow(bench: Bench, browser: Browser, server: Server): Promise<Measurements> {
  const page = await newWindow(browser);
  await open(page, server.url);
  await sleep(FIRST_LOOK_MS);
  const measured = {
    ...(await gestures(page, '')),
    ...(await duringImport(page, server, bench.madeLibrary(MANY))),
    ...(await duringOcr(page, server, scansIn(bench))),
  };
  await page.close();
  await server.settle();
  return measured;
}

async function gestures(page: Page, occasion: string): Promise<Measurements> {
  const times = Object.entries(await gestureTimes(page, QUERIES));
  return Object.fromEntries(times.map(([name, values]) => [name + occasion, percentile(values, 0.95)]));
}

/** The import is of one file many times over, so that it outlasts the gestures and is still there to cancel. */
async function duringImport(page: Page, server: Server, file: string): Promise<Measurements> {
  const paths = copiesOf(file);
  const ended = expectCancelled(server.call('imports.files', { paths, keepDuplicates: true }));
  await until(async () => (await server.call('jobs.list', {})).some(({ fraction = 0 }) => fraction > 0));
  const measured = await gestures(page, ' during an import');
  return { ...measured, 'cancel that import': await timeOf(() => Promise.all([cancelJobs(server), ended])) };
}

function copiesOf(file: string): string[] {
  const folder = mkdtempSync(path.join(path.dirname(file), 'copies-'));
  return Array.from({ length: COPIES }, (_, index) => {
    const copy = path.join(folder, `${index}.bib`);
    linkSync(file, copy);
    return copy;
  });
}

/** The scans are recognised first, and then their other pages are read, which takes minutes. */
async function duringOcr(page: Page, server: Server, scans: string[]): Promise<Measurements> {
  const importing = server.call('imports.files', { paths: scans });
  const measured = await gestures(page, ' during OCR');
  await importing;
  if ((await server.call('jobs.list', {})).length === 0) throw new Error(ENDED_EARLY);
  await cancelJobs(server);
  await server.call('history.undo', {});
  return measured;
}

function scansIn(bench: Bench): string[] {
  return papersOf(bench).flatMap(({ file, text_layer }) => (text_layer ? [] : [file]));
}

async function cancelJobs({ call }: Server): Promise<void> {
  for (const { id } of await call('jobs.list', {})) await call('jobs.cancel', { id });
}

async function expectCancelled(work: Promise<unknown>): Promise<void> {
  try {
    await work;
  } catch (error) {
    if (error instanceof Error && error.cause === 'cancelled') return;
    throw error;
  }
  throw new Error(ENDED_EARLY);
}

async function editing({ call }: Server): Promise<Measurements> {
  const all = await call('search.ids', {});
  const edits: number[] = [];
  for (const id of sample(all, EDITS, seeded(1))) {
    edits.push(
      await timeOf(() => call('references.edit', { ids: [id], fields: { note: 'Second printing' } })),
    );
    await call('history.undo', {});
  }
  const ids = all.slice(0, MANY);
  const undo = (): Promise<number> => timeOf(() => call('history.undo', {}));
  return {
    'edit one field': percentile(edits, 0.95),
    'trash 10,000': await timeOf(() => call('references.trash', { ids })),
    'undo the trashing': await undo(),
    'tag 10,000': await timeOf(() => call('tags.add', { ids, names: ['to read'] })),
    'the counts in the sidebar': await timeOf(() => call('library.overview', {})),
    'undo the tagging': await undo(),
  };
}

async function exporting(server: Server, file: string): Promise<Measurements> {
  await server.settle();
  const selection = { listing: {} };
  return {
    'export as BibTeX': await timeOf(() =>
      server.call('exports.file', { selection, path: file, format: 'bibtex' }),
    ),
  };
}

async function resting(server: Server, coolingMs: number = COOLING_MS): Promise<Measurements> {
  await sleep(coolingMs);
  const before = await server.cpuMilliseconds();
  await sleep(IDLE_MS);
  return {
    'CPU at rest': (100 * ((await server.cpuMilliseconds()) - before)) / IDLE_MS,
    'memory at rest': await server.megabytes(),
  };
}

async function starting(browser: Browser, library: string, emptyLibrary: string): Promise<Measurements> {
  const times = new Map([library, emptyLibrary].map((folder): [string, number[]] => [folder, []]));
  for (let run = 0; run < STARTS; run++) {
    for (const [folder, own] of times) {
      const page = await newWindow(browser);
      const start = performance.now();
      await Server.during(folder, async ({ url }) => {
        await open(page, url);
        own.push(performance.now() - start);
        await page.close();
      });
    }
  }
  const [full = NaN, empty = NaN] = [...times.values()].map((own) => percentile(own, 0.5));
  return { 'start to first rows': full, emptyStart: empty };
}
