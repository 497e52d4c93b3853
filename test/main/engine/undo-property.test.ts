import path from 'node:path';
import Database from 'better-sqlite3';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { CarrelError } from '../../../src/common/errors.ts';
import { openDatabase } from '../../../src/main/library/database.ts';
import { Library } from '../../../src/main/library/library.ts';
import { idsInView } from '../../../src/main/library/search/views.ts';
import { MOSSES } from '../../support/command-line.ts';
import { startEngine, type TestEngine } from '../../support/engine.ts';

/** History itself, and what only follows it. */
const MAY_DIFFER = /^(?:change|changeSet|sqlite_.*|(?:reference|page)Search.*|duplicate.*)$/;
const WORDS = ['moss', 'Fern', 'G{\\"o}del', '苔の研究', 'sato2004', 'Spores, A.'];
const FIELDS = ['title', 'author', 'year', 'doi', 'crossref', 'keywords'];

/** Every row of every table, the words of the search index among them. */
function contentsOf({ libraryFolder }: TestEngine) {
  const database = new Database(path.join(libraryFolder, 'library.sqlite'), { readonly: true });
  const tables = database
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table'")
    .pluck()
    .all() as string[];
  const rowsOf = (table: string) =>
    database
      .prepare(`SELECT * FROM ${table}`)
      .all()
      .map((row) => JSON.stringify(row))
      .sort();
  const contents = Object.fromEntries(
    tables.filter((table) => !MAY_DIFFER.test(table)).map((table) => [table, rowsOf(table)]),
  );
  database.close();
  return contents;
}

type Choice = { id: number; other: number; word: string; field: string };

const ACTIONS: Record<string, (carrel: TestEngine, choice: Choice) => Promise<unknown>> = {
  create: ({ call }, { word }) => call('references.create', { fields: { title: word } }),
  import: ({ add }, { word, other }) => add(`@book{new${other}, title = {${word}}, keywords = {moss}}`),
  edit: ({ call }, { id, other, field, word }) =>
    call('references.edit', { ids: [id, other], fields: { [field]: word } }),
  clear: ({ call }, { id, field }) =>
    call('references.edit', { ids: [id], fields: { [field]: '' }, type: 'misc' }),
  source: ({ call }, { id, other, word }) =>
    call('references.editSource', { id, source: `@misc{key${other}, note = {${word}}}` }),
  note: ({ call }, { id, word }) => call('references.setNotes', { id, notes: word }),
  mark: ({ call }, { id, other }) => call('references.mark', { ids: [id], rating: other, isRead: true }),
  relate: ({ call }, { id, other }) => call('references.relate', { id, others: [other] }),
  tag: ({ call }, { id, other, word }) => call('tags.add', { ids: [id, other], names: [word] }),
  renameTag: ({ call }, { id, word }) => call('tags.update', { id, name: word }),
  deleteTag: ({ call }, { id }) => call('tags.delete', { id }),
  collect: ({ call }, { id, other }) => call('collections.add', { id: other, ids: [id] }),
  nest: ({ call }, { id, word }) => call('collections.create', { name: word, parentId: id }),
  deleteCollection: ({ call }, { id }) => call('collections.delete', { id }),
  save: ({ call }, { word }) => call('search.save', { name: word, query: word }),
  trash: ({ call }, { id }) => call('references.trash', { ids: [id] }),
  purge: ({ call }) => call('references.purge', {}),
  merge: ({ call }, { id, other }) => call('duplicates.merge', { ids: [id, other] }),
  async replace({ call }, { word }) {
    const cleanup = { kind: 'replace' as const, find: 's', replacement: word };
    await call('cleanups.apply', await call('cleanups.preview', { selection: { listing: {} }, cleanup }));
  },
};

const small = fc.integer({ min: 1, max: 4 });
const step = fc.record({
  action: fc.constantFrom(...Object.keys(ACTIONS)),
  id: small,
  other: small,
  word: fc.constantFrom(...WORDS),
  field: fc.constantFrom(...FIELDS),
});

async function filledLibrary() {
  const carrel = startEngine();
  await carrel.add(MOSSES);
  await carrel.call('tags.add', { ids: [1, 2], names: ['moss', 'Fern'] });
  const { id } = await carrel.call('collections.create', { name: 'Thesis' });
  await carrel.call('collections.add', { id, ids: [1, 3] });
  return carrel;
}

test('after any changes, the orders that were kept are those that are read anew', async () => {
  const columns = ['added', 'authors', 'title', 'year', 'venue', 'key', 'type', 'rating', 'read'] as const;
  const sorts = columns.map((by, index) => ({ by, descending: index % 2 === 0 }));
  const property = fc.asyncProperty(
    fc.array(fc.tuple(step, fc.boolean()), { minLength: 12, maxLength: 16 }),
    async (steps) => {
      const carrel = await filledLibrary();
      const library = new Library(carrel.libraryFolder, openDatabase(carrel.libraryFolder));
      await carrel.add('@inbook{part, crossref = {sato2004}} @inbook{bit, crossref = {part}, title = {Bit}}');
      for (const [{ action, ...choice }, isUndone] of steps) {
        await ACTIONS[action]!(carrel, choice).catch((error) => expect(error).toBeInstanceOf(CarrelError));
        if (isUndone) await carrel.call('history.undo', {});
        for (const sort of sorts)
          expect(await carrel.call('search.ids', { sort })).toEqual(
            idsInView(library, { kind: 'library' }, sort),
          );
      }
      library.close();
      await carrel.engine.close();
    },
  );
  await fc.assert(property, { seed: 20_250_302, numRuns: 20 });
});

test('any changes, undone one by one, pass back through every state exactly, and redone return', async () => {
  const made = new Set<string>();
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 16 }), async (steps) => {
    const carrel = await filledLibrary();
    const lastChange = async () => (await carrel.call('history.activity', { limit: 1 })).items[0]?.changeId;
    const states = [contentsOf(carrel)];
    for (const { action, ...choice } of steps) {
      const before = await lastChange();
      // A step may name what an earlier one removed. Refusing it must change nothing.
      await ACTIONS[action]!(carrel, choice).catch((error) => expect(error).toBeInstanceOf(CarrelError));
      if ((await lastChange()) === before) expect(contentsOf(carrel)).toEqual(states.at(-1));
      else {
        made.add(action);
        states.push(contentsOf(carrel));
      }
    }
    for (const [method, expected] of [
      ['history.undo', states.toReversed()],
      ['history.redo', states],
    ] as const) {
      for (const state of expected.slice(1)) {
        expect((await carrel.call(method, {}))?.kept).toEqual([]);
        expect(contentsOf(carrel)).toEqual(state);
      }
    }
    expect(states[0]!.referenceWord).not.toHaveLength(0);
    await carrel.engine.close();
  });
  await fc.assert(property, { seed: 20_250_301, numRuns: 30 });
  expect([...made].sort()).toEqual(Object.keys(ACTIONS).sort());
});
