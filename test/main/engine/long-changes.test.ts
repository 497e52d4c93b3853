import { expect, test } from 'vitest';
import type { Job } from '../../../src/common/events.ts';
import { openDatabase } from '../../../src/main/library/database.ts';
import { recordChangeSet } from '../../../src/main/library/history/long-change-sets.ts';
import { Library } from '../../../src/main/library/library.ts';
import { startEngine } from '../../support/engine.ts';
import { runSql } from '../../support/storage.ts';

const COUNT = 200;

/** Its last change is an edit, on which a misdirected undo would fall. */
async function edited() {
  const carrel = startEngine();
  await carrel.add(
    Array.from({ length: COUNT }, (_, index) => `@misc{w${index}, title={Work ${index}}}`).join('\n'),
  );
  await carrel.edit('w0', { year: '2001' });
  return { ...carrel, ids: await carrel.call('search.ids', {}) };
}

/** A change of another process's, which has marked a reference and goes on until it is told to finish. */
function slowChange(folder: string, id: number) {
  const library = new Library(folder, openDatabase(folder));
  const { promise, resolve } = Promise.withResolvers<string>();
  const ended = recordChangeSet(library, 'user', (changes) => {
    library.transaction(() => changes.update('reference', id, { isRead: 1 }));
    return promise;
  }).finally(() => library.close());
  return { finish: () => (resolve('Slow change'), ended) };
}

test('a change to many references is a job, and cancelling it leaves nothing', async () => {
  const { call, engine, ids, keys } = await edited();
  const jobs: Job[] = [];
  const stop = engine.subscribe((event) => event.type === 'jobs' && jobs.push(...event.jobs));
  // A list that goes on long after its first batch.
  const tagging = call('tags.add', { ids: Array(1000).fill(ids).flat(), names: ['moss'] });
  const refused = expect(tagging).rejects.toMatchObject({ code: 'cancelled' });
  engine.subscribe((event) => {
    if (event.type === 'jobs' && event.jobs[0]?.fraction) void call('jobs.cancel', { id: event.jobs[0].id });
  });
  await refused;
  stop();
  expect(jobs[0]?.message).toBe('Tagging 200,000 references');
  expect(await call('history.cutShort', {})).toMatchObject({ label: 'Tagging 200,000 references' });
  expect(await keys('tag:moss')).toEqual([]);
  expect(await call('history.undo', {})).toMatchObject({ label: 'Changed the year of w0' });
  expect(await call('history.cutShort', {})).toBeNull();
});

test('an undo that can take nothing back says so', async () => {
  const { call, edit } = await edited();
  const { change } = await edit('w1', { year: '2001' });
  await edit('w1', { year: '2002' });
  expect(await call('history.undo', { changeId: change!.id })).toMatchObject({ isIdle: true });
});

test('an undo never falls on the change before the one that is under way', async () => {
  const { call, libraryFolder, ids, fields } = await edited();
  const slow = slowChange(libraryFolder, ids[0]!);
  await expect(call('history.undo', {})).rejects.toThrow('Your last change is still being made.');
  const undoing = call('history.undo', {});
  await slow.finish();
  expect(await undoing).toMatchObject({ label: 'Slow change' });
  expect((await fields('w0')).year).toBe('2001');
});

test('an edit that is made meanwhile can be undone at once', async () => {
  const { call, libraryFolder, ids, edit } = await edited();
  const slow = slowChange(libraryFolder, ids[0]!);
  await edit('w1', { note: 'Later' });
  expect(await call('history.undo', {})).toMatchObject({ label: 'Changed the note of w1' });
  await slow.finish();
});

test('a change whose writer has died does not hold up an undo', async () => {
  const { call, libraryFolder } = await edited();
  runSql(
    libraryFolder,
    "INSERT INTO changeSet (at, label, cause, kind, owner) VALUES (1, '', 'user', 'do', 'gone')",
  );
  expect(await call('history.undo', {})).toMatchObject({ label: 'Changed the year of w0' });
});
