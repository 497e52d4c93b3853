import { fork, type ChildProcess } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import type { Job } from '../../../src/common/events.ts';
import { programFile } from '../../../src/main/engine/program-file.ts';
import { FEWEST_IN_BULK } from '../../../src/main/engine/tasks/workload.ts';
import { startEngine, type TestEngine } from '../../support/engine.ts';
import { runSql } from '../../support/storage.ts';

/** With its two tags, each entry makes three changes. */
const COUNT = FEWEST_IN_BULK / 3 + 100;
const PADDING = `% ${'moss '.repeat(300)}`;

/** Large enough, in bytes and in changes, for a process of its own, and in entries for a thread that works ahead. */
const LARGE = Array.from({ length: COUNT }, (_, index) =>
  index % 50 === 7
    ? `@incollection{part${index}, title = {Part ${index}}, crossref = {work${index + 1}}, tags = {a, b}}`
    : String.raw`@book{${index % 90 === 3 ? 'twice' : `work${index}`}, title = {F{\"o}rns \emph{no.} ${index}},
        author = {van Dam, Ada and Sato${index}, H.}, year = ${1900 + (index % 99)}, doi = {10.5555/w.${index}},
        abstract = {On 苔 and $x^${index}$.}, tags = {a, b}}`,
).join(`\n${PADDING}\n`);

/** A resident engine, with the processes that it starts. */
function startLarge() {
  const carrel = startEngine({ 'large.bib': LARGE }, 'resident');
  const children: ChildProcess[] = [];
  const note = (message: unknown) => children.push((message as { process: ChildProcess }).process);
  subscribe('child_process', note);
  onTestFinished(() => void unsubscribe('child_process', note));
  const importLarge = () => carrel.call('imports.files', { paths: [carrel.at('large.bib')] });
  return { ...carrel, children, importLarge };
}

/** The job, as soon as it says that it has done some of its work. */
function underWay({ engine }: TestEngine) {
  return new Promise<Job>((resolve) =>
    engine.subscribe((event) => {
      const job = event.type === 'jobs' && event.jobs.find(({ fraction = 0 }) => fraction > 0);
      if (job) resolve(job);
    }),
  );
}

const total = async ({ call }: TestEngine) => (await call('search.rows', { limit: 0 })).total;

const indexesOf = ({ libraryFolder }: TestEngine) =>
  [
    'SELECT * FROM listing',
    'SELECT * FROM pointer',
    'SELECT term, count(*), sum(doc), sum(offset), min(col), max(col) FROM referenceWord GROUP BY term',
  ].map((query) => JSON.stringify(runSql(libraryFolder, query)));

test('a large import and its undo run in processes that end with them, and index as a rebuild does', async () => {
  const carrel = startLarge();
  expect(await carrel.importLarge()).toMatchObject({ added: COUNT });
  expect(await carrel.keys('sato4000 forns 苔')).toEqual(['work4000']);
  const imported = indexesOf(carrel);
  expect(await carrel.call('health.check', { rebuild: true })).toMatchObject({ mended: [], isRebuilt: true });
  expect(indexesOf(carrel).map((text, index) => text === imported[index])).toEqual([true, true, true]);

  expect(await carrel.call('history.undo', {})).toMatchObject({ kept: [] });
  expect(await total(carrel)).toBe(0);
  expect(carrel.children.map(({ signalCode }) => signalCode)).toEqual(['SIGKILL', 'SIGKILL']);
});

test('so does going back to before it, which is one step to undo', async () => {
  const carrel = startLarge();
  await carrel.importLarge();
  expect(await carrel.call('history.rewind', { to: 1 })).toMatchObject({ kept: [] });
  expect([await total(carrel), carrel.children.length]).toEqual([0, 2]);
  await carrel.call('history.undo', {});
  expect(await total(carrel)).toBe(COUNT);
});

test('a large import that is cancelled leaves nothing', async () => {
  const carrel = startLarge();
  const importing = carrel.importLarge();
  await carrel.call('jobs.cancel', { id: (await underWay(carrel)).id });
  await expect(importing).rejects.toMatchObject({ code: 'cancelled' });
  expect(await total(carrel)).toBe(0);
});

test('so does one whose process is killed, and the engine goes on', async () => {
  const carrel = startLarge();
  const importing = carrel.importLarge();
  await underWay(carrel);
  carrel.children[0]!.kill('SIGKILL');
  await expect(importing).rejects.toThrow('The work was stopped by the system');
  expect(await total(carrel)).toBe(0);
  expect(await carrel.add('@misc{fern, title = {Ferns}}')).toMatchObject({ added: 1 });
});

test('the process does not outlive its engine, even in the middle of a task', async () => {
  const { libraryFolder, at } = startEngine({ 'large.bib': LARGE });
  const child = fork(programFile('bulk'), { execArgv: [], serialization: 'advanced' });
  const exited = once(child, 'exit');
  const input = { from: at('large.bib'), path: at('large.ris'), format: 'ris' };
  child.send({ name: 'convertFile', input, libraryFolder, environment: {} }, () => child.disconnect());
  const [status] = await exited;
  expect(status).not.toBe(0);
  expect(existsSync(input.path)).toBe(false);
});
