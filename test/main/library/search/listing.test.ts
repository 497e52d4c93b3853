import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase, openMemoryDatabase } from '../../../../src/main/library/database.ts';
import { addReference } from '../../../../src/main/library/editing.ts';
import { writeChangeSet } from '../../../../src/main/library/history/change-sets.ts';
import type { Changes } from '../../../../src/main/library/history/changes.ts';
import { recordChangeSet } from '../../../../src/main/library/history/long-change-sets.ts';
import { Library } from '../../../../src/main/library/library.ts';
import { Searcher } from '../../../../src/main/library/search/searcher.ts';
import { countSegments } from '../../../../src/main/library/search/segments.ts';
import { startEngine, type TestEngine } from '../../../support/engine.ts';
import { runSql } from '../../../support/storage.ts';

const WORKS = `
@misc{b, title = {Moss two}, year = 2002}
@misc{undated, title = {Moss none}}
@misc{c, title = {Moss three}, year = 2003}
@misc{a, title = {Moss one}, year = 2001}`;

async function mosses(mode?: 'resident') {
  const carrel = startEngine({}, mode);
  await carrel.add(WORKS);
  const listed = async (request: object) =>
    (await carrel.call('search.rows', request)).rows.map(({ key }) => key).join(' ');
  const byYear = (descending: boolean) => listed({ sort: { by: 'year', descending } });
  return { ...carrel, listed, byYear };
}

function otherConnection({ libraryFolder }: TestEngine) {
  const library = new Library(libraryFolder, openDatabase(libraryFolder));
  onTestFinished(() => library.close());
  return library;
}

test('an order has those without a value last in both directions, and follows edits and the trash', async () => {
  const { byYear, edit, call, idOf } = await mosses();
  expect([await byYear(false), await byYear(true)]).toEqual(['a b c undated', 'c b a undated']);
  await edit('a', { year: '2009' });
  await call('references.trash', { ids: [await idOf('b')] });
  expect([await byYear(false), await byYear(true)]).toEqual(['c a undated', 'a c undated']);
});

test('an order that was read from a wrong index is right once that is rebuilt', async () => {
  const { byYear, call, libraryFolder } = await mosses();
  runSql(libraryFolder, "UPDATE listing SET year = 1 WHERE key = 'c'");
  expect(await byYear(false)).toBe('c a b undated');
  await call('health.check', { rebuild: true });
  expect(await byYear(false)).toBe('a b c undated');
});

test('a page can be asked for around a reference, and starts at its offset if that is not listed', async () => {
  const { call, idOf } = await mosses();
  const request = { sort: { by: 'year', descending: false }, limit: 2, around: await idOf('c') } as const;
  expect(await call('search.rows', request)).toMatchObject({ offset: 1, rows: [{ key: 'b' }, { key: 'c' }] });
  expect(await call('search.rows', { ...request, query: 'one' })).toMatchObject({
    offset: 0,
    rows: [{ key: 'a' }],
  });
});

test('a listing lags only if it may, and only behind an import that is still running', async () => {
  const carrel = await mosses();
  const lagging = () => carrel.listed({ query: 'fern', mayLag: true });
  await recordChangeSet(otherConnection(carrel), 'user', async (changes) => {
    const add = (key: string) =>
      addReference(changes, { key, type: 'misc', fields: { title: 'Fern' } }, { keyPattern: '' });
    add('first');
    expect(await lagging()).toBe('first');
    add('second');
    expect(await lagging()).toBe('first');
    expect(await carrel.listed({ query: 'fern' })).toBe('second first');
    add('third');
    return 'Imported';
  });
  expect(await lagging()).toBe('third second first');
});

test('a resident engine merges the search index once the library is quiet', async () => {
  const carrel = await mosses('resident');
  const library = otherConnection(carrel);
  for (let volume = 1; volume <= 10; volume++)
    await carrel.add(`@misc{v${volume}, title = {Lichen ${volume}}}`);
  expect(countSegments(library)).toBeGreaterThan(10);
  await carrel.engine.startWatching();
  await expect.poll(() => countSegments(library)).toBeLessThan(4);
  expect(await carrel.keys('lichen')).toHaveLength(10);
});

test('getting ready for a large library comes to an end, and leaves no order to read', () => {
  const library = new Library('', openMemoryDatabase());
  onTestFinished(() => library.close());
  writeChangeSet(library, 'user', (changes) => {
    for (let index = 0; index < 10_000; index++)
      addReference(changes, { key: `k${index}`, type: 'misc', fields: {} }, { keyPattern: '' });
    return 'Added';
  });
  const searcher = new Searcher(library);
  const listing = { view: { kind: 'library' }, query: '', forgivesTypos: false } as const;
  expect(searcher.getReady()).toBe(false);
  searcher.find(listing);
  expect(Array.from({ length: 20 }, () => searcher.getReady()).at(-1)).toBe(false);
  const asked = vi.spyOn(library.sql, 'value');
  expect(searcher.find({ ...listing, sort: { by: 'venue', descending: true } }).ids).toHaveLength(10_000);
  expect(asked.mock.calls.filter(([sql]) => sql.includes('ORDER BY'))).toEqual([]);
});

test('a large order lags behind a running import only if it may, and says so', async () => {
  const carrel = await mosses();
  const other = otherConnection(carrel);
  const add = (changes: Changes, key: string, year: string) =>
    addReference(changes, { key, type: 'misc', fields: { year } }, { keyPattern: '' });
  writeChangeSet(other, 'user', (changes) => {
    for (let index = 0; index < 10_000; index++) add(changes, `k${index}`, '2020');
    return 'Added';
  });
  const first = (request: object) =>
    carrel.call('search.rows', { sort: { by: 'year', descending: false }, limit: 1, ...request });
  expect(await first({ mayLag: true })).not.toHaveProperty('isBehind');
  await recordChangeSet(other, 'user', async (changes) => {
    add(changes, 'old', '1900');
    expect(await first({ mayLag: true })).toMatchObject({ rows: [{ key: 'a' }], isBehind: true });
    const around = await carrel.idOf('old');
    expect(await first({ mayLag: true, around })).toMatchObject({ rows: [{ key: 'old' }] });
    add(changes, 'older', '1800');
    expect(await first({})).toMatchObject({ rows: [{ key: 'older' }] });
    add(changes, 'oldest', '1700');
    return 'Imported';
  });
  expect(await first({ mayLag: true })).toMatchObject({ rows: [{ key: 'oldest' }] });

  await carrel.edit('b', { year: '1600' });
  await recordChangeSet(other, 'user', async (changes) => {
    add(changes, 'late', '2021');
    expect(await first({ mayLag: true })).toMatchObject({ rows: [{ key: 'b' }] });
    return 'Imported';
  });
});
