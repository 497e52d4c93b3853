import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import type { Sort, View } from '../../../src/common/api/selection.ts';
import { addToCollection, countMembers, createCollection } from '../../../src/main/library/collections.ts';
import { openMemoryDatabase } from '../../../src/main/library/database.ts';
import { countUnchecked } from '../../../src/main/library/duplicates/queue.ts';
import { editReference, setTrashed } from '../../../src/main/library/editing.ts';
import { beginChangeSet, writeChangeSet } from '../../../src/main/library/history/change-sets.ts';
import type { Changes } from '../../../src/main/library/history/changes.ts';
import { revertChanges } from '../../../src/main/library/history/revert.ts';
import { Intake } from '../../../src/main/library/intake.ts';
import { Library } from '../../../src/main/library/library.ts';
import { referencesChangedSince } from '../../../src/main/library/projects/changed.ts';
import { Searcher } from '../../../src/main/library/search/searcher.ts';
import { countViews, idsInView, NEWEST_FIRST } from '../../../src/main/library/search/views.ts';
import { addTag, listTags } from '../../../src/main/library/tags.ts';
import { readReference } from '../../../src/main/library/references.ts';
import { rowOf } from '../../../src/main/engine/views/row.ts';

/** The tables that grow with the library. */
const LARGE_SCAN =
  /^SCAN (?:reference|listing|change|later|made|pointer|alias|tagging|membership|attachment|link|duplicate\w+)\b/;
/** SQLite answers these from the last row, and from the headers of pages, whatever their plans say. */
const READS_NO_ROWS = new Set(['SELECT max(id) FROM listing', 'SELECT count(*) FROM listing']);
const SORTS = ['authors', 'title', 'year', 'venue', 'key', 'type', 'added', 'rating', 'read'] as const;

const library = new Library('', openMemoryDatabase());

function change(work: (changes: Changes) => unknown) {
  return writeChangeSet(library, 'user', (changes) => {
    work(changes);
    return 'A change';
  });
}

function takeIn(changes: Changes, key: string) {
  const fields = { author: 'Roy, Ada', title: `Spores of ${key}`, year: '2019', doi: `10.5555/${key}` };
  const entry = { key, type: 'article', fields };
  return new Intake(changes, [entry]).take(entry).id;
}

/** Every statement that `work` runs, with the steps that SQLite plans for it. */
async function traced(work: () => unknown) {
  const spies = (['row', 'rows', 'value', 'column', 'run'] as const).map((name) =>
    vi.spyOn(library.sql, name),
  );
  await work();
  const calls = spies.flatMap((spy) => spy.mock.calls);
  vi.restoreAllMocks();
  expect(calls).not.toEqual([]);
  return calls.map(([sql, ...parameters]) => ({
    sql,
    steps: library.sql
      .rows<{ detail: string }>(`EXPLAIN QUERY PLAN ${sql}`, ...parameters)
      .map(({ detail }) => detail),
  }));
}

async function stepsLike(pattern: RegExp, work: () => unknown) {
  return (await traced(work))
    .filter(({ sql }) => !READS_NO_ROWS.has(sql))
    .flatMap(({ sql, steps }) =>
      steps.filter((step) => pattern.test(step)).map((step) => `${step} in ${sql}`),
    );
}

beforeAll(() => {
  change((changes) => {
    changes.insert('tag', { name: 'moss', colour: null });
    changes.insert('tag', { name: 'fern', colour: null });
    const collection = createCollection(changes, 'Thesis', null);
    for (const id of ['one', 'two', 'three'].map((key) => takeIn(changes, key))) {
      addTag(changes, id, 'moss');
      addToCollection(changes, collection, id);
    }
  });
});
afterAll(() => library.close());

test('a query that reads a whole table is noticed', async () => {
  const scan = () => library.sql.column('SELECT id FROM reference WHERE notes = ?', 'x');
  expect(await stepsLike(LARGE_SCAN, scan)).toHaveLength(1);
});

describe.each([true, false])('with descending = %s', (descending) => {
  test.each(SORTS)('the order by %s is read from an index alone', async (by) => {
    const sort: Sort = { by, descending };
    const slow = /TEMP B-TREE|SUBQUERY|^(?:SCAN|SEARCH) (?:listing|reference)\b(?!.*COVERING INDEX)/;
    expect(await stepsLike(slow, () => idsInView(library, { kind: 'library' }, sort))).toEqual([]);
  });
});

test.each<View>([
  { kind: 'recent' },
  { kind: 'review' },
  { kind: 'trash' },
  { kind: 'tag', id: 1 },
  { kind: 'collection', id: 1 },
  { kind: 'project', id: 1 },
  { kind: 'change', id: 1 },
])('the $kind view reads only its members', async (view) => {
  const wholeTable = /^SCAN (?:listing|change|tagging|membership|link)\b|^SCAN reference$/;
  expect(await stepsLike(wholeTable, () => idsInView(library, view, NEWEST_FIRST))).toEqual([]);
});

test.each<[string, () => unknown]>([
  ['importing a record', () => change((changes) => takeIn(changes, 'four'))],
  ['importing it again', () => change((changes) => takeIn(changes, 'four'))],
  ['editing a field', () => change((changes) => editReference(changes, 1, { fields: { volume: '2' } }))],
  ['tagging', () => change((changes) => addTag(changes, 1, 'fern'))],
  ['drawing a row', () => rowOf(library, readReference(library, 1))],
  ['finding what has changed', () => referencesChangedSince(library, 1)],
  [
    'undoing an import',
    () => {
      const id = change((changes) => takeIn(changes, 'five'))?.id ?? 0;
      return revertChanges(beginChangeSet(library, { cause: 'user', kind: 'undo', reverts: id }), id);
    },
  ],
])('%s scans no large table', async (_, work) => {
  expect(await stepsLike(LARGE_SCAN, work)).toEqual([]);
});

test('a search scans no large table once the library has been listed, and nor does a change of direction', async () => {
  const searcher = new Searcher(library);
  const listing = { view: { kind: 'library' }, query: '', forgivesTypos: true } as const;
  searcher.find(listing);
  expect(
    await stepsLike(LARGE_SCAN, () => searcher.find({ ...listing, query: 'roy spo year:2019' })),
  ).toEqual([]);
  const byTitle = (descending: boolean) => () =>
    searcher.find({ ...listing, sort: { by: 'title', descending } });
  expect(await stepsLike(LARGE_SCAN, byTitle(false))).toHaveLength(1);
  expect(await stepsLike(LARGE_SCAN, byTitle(true))).toEqual([]);
});

test('nor does a sorted listing after an edit', async () => {
  const searcher = new Searcher(library);
  const list = () =>
    searcher.find({
      view: { kind: 'library' },
      query: '',
      forgivesTypos: false,
      sort: { by: 'title', descending: false },
    });
  list();
  change((changes) => editReference(changes, 3, { fields: { title: 'A first one' } }));
  expect(await stepsLike(LARGE_SCAN, list)).toEqual([]);
  expect(list().ids[0]).toBe(3);
});

test('asking whether duplicates need checking reads only the newest history', async () => {
  expect(await stepsLike(/^SCAN (?:change|listing|pointer)\b/, () => countUnchecked(library, 1))).toEqual([]);
});

test('the sidebar counts from indexes, without reading a reference', async () => {
  const count = () => [listTags(library), countMembers(library, 1)];
  const reading = /^(?:SCAN|SEARCH) (?:listing|reference|tagging|membership)\b(?!.*COVERING INDEX)/;
  expect(await stepsLike(reading, count)).toEqual([]);
  expect(await stepsLike(/^SCAN (?:listing|reference$)/, () => countViews(library))).toEqual([]);
});

test.each<[string, (changes: Changes) => unknown]>([
  ['the trash', (changes) => setTrashed(changes, 2, true)],
  ['a rating', (changes) => changes.update('reference', 3, { rating: 4 })],
  ['a tag', (changes) => addTag(changes, 2, 'fern')],
  ['the name of a tag', (changes) => changes.update('tag', 1, { name: 'mosses' })],
])('%s leaves the search index alone', async (_, work) => {
  const statements = (await traced(() => change(work))).map(({ sql }) => sql);
  expect(statements.filter((sql) => sql.startsWith('INSERT INTO change '))).toHaveLength(1);
  expect(statements.filter((sql) => sql.includes('referenceSearch'))).toEqual([]);
});
