import path from 'node:path';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { scanForDuplicates } from '../../../src/main/engine/duplicates/library-tasks.ts';
import { openDatabase } from '../../../src/main/library/database.ts';
import { recordChangeSet } from '../../../src/main/library/history/long-change-sets.ts';
import { Library } from '../../../src/main/library/library.ts';
import { FULL, POSSIBLE, SHORT, VERSIONS } from '../../support/duplicates.ts';
import { engineIn, startEngine, type TestEngine } from '../../support/engine.ts';
import { lacks } from '../../support/programs.ts';
import { runBibtex } from '../../support/tex.ts';

/** Every table with a foreign key to a reference. A merge has to empty each of the one that goes. */
const CARRIED = [
  'alias',
  'attachment',
  'distinction',
  'formerIdentity',
  'handCheck',
  'membership',
  'provenance',
  'relation',
  'tagging',
];

const groupsOf = async ({ call }: TestEngine) =>
  (await call('duplicates.list', {})).groups.map(({ confidence, keys }) => `${confidence} ${keys.join(' ')}`);
const idsOf = ({ call }: TestEngine, ...names: string[]) => call('references.resolve', { names });

function databaseOf({ libraryFolder }: TestEngine) {
  const database = new Database(path.join(libraryFolder, 'library.sqlite'), { readonly: true });
  onTestFinished(() => void database.close());
  return database;
}

function contentOf(carrel: TestEngine) {
  const database = databaseOf(carrel);
  return ['reference', 'highlight', ...CARRIED].map((table) =>
    database.prepare(`SELECT * FROM ${table} ORDER BY id`).all(),
  );
}

async function libraryOf(text: string, files = {}) {
  const carrel = startEngine(files);
  await carrel.add(text);
  return carrel;
}

/** Gives a reference one of everything, each called `word`, and a copy of a file that others have too. */
async function furnish({ call, at, idOf, details }: TestEngine, key: string, word: string) {
  const id = await idOf(key);
  await call('tags.add', { ids: [id], names: [word, 'shared'] });
  await call('collections.add', { id: (await call('collections.create', { name: word })).id, ids: [id] });
  await call('references.setNotes', { id, notes: `On ${word}` });
  await call('attachments.add', { referenceId: id, paths: [at('shared.txt'), at(`${word}.txt`)] });
  for (const { id: attachmentId } of (await details(key)).attachments) {
    const boxes = [{ x: 0.1, y: 0.1, width: 0.2, height: 0.1 }];
    await call('highlights.add', { attachmentId, page: 1, boxes, text: word, comment: `${word}mark` });
  }
}

test('a merge keeps everything, and its undo restores everything', async () => {
  const carrel = await libraryOf(SHORT + FULL + POSSIBLE, {
    'shared.txt': 'S',
    'fern.txt': 'F',
    'reed.txt': 'R',
  });
  const { call } = carrel;
  const [short, full, sato] = (await idsOf(carrel, 'ng19', 'Ng2019', 'sato')) as [number, number, number];
  await furnish(carrel, 'ng19', 'fern');
  await furnish(carrel, 'Ng2019', 'reed');
  await call('references.relate', { id: full, others: [sato, short] });
  await call('references.mark', { ids: [full], isRead: true, rating: 4 });
  const before = contentOf(carrel);

  await call('duplicates.merge', { ids: [short, full] });
  expect(await carrel.fields('ng19')).toMatchObject({
    author: 'Ng, Alice and Adeyemi, Tunde',
    title: 'Water uptake in {Arctic} mosses',
    journal: 'Journal of Polar Botany',
    pages: '143--156',
    pmid: '1234567',
    doi: '10.5555/moss.12',
  });
  const merged = await carrel.details('Ng2019');
  expect(merged).toMatchObject({
    id: short,
    notes: 'On fern\n\nOn reed',
    rating: 4,
    isRead: true,
    related: [{ id: sato }],
  });
  expect(merged.tags.map(({ name }) => name).sort()).toEqual(['fern', 'reed', 'shared']);
  expect(merged.collections).toHaveLength(2);
  const highlights = await Promise.all(
    merged.attachments.map(({ id }) => call('highlights.list', { attachmentId: id })),
  );
  expect(highlights.map((list) => list.map(({ text }) => text).join())).toEqual([
    'fern,reed',
    'fern',
    'reed',
  ]);
  expect(await carrel.keys('reedmark')).toEqual(['ng19']);
  const after = contentOf(carrel);

  expect(await call('history.undo', {})).toMatchObject({ kept: [] });
  expect(contentOf(carrel)).toEqual(before);
  expect(await carrel.keys('reedmark')).toEqual(['Ng2019']);
  await call('history.redo', {});
  expect(contentOf(carrel)).toEqual(after);
});

test('no table hangs on a reference without a merge knowing of it', async () => {
  const query = `SELECT DISTINCT own.name FROM sqlite_schema own, pragma_foreign_key_list(own.name) link
    WHERE link."table" = 'reference' ORDER BY own.name`;
  expect(
    databaseOf(await libraryOf(SHORT))
      .prepare(query)
      .pluck()
      .all(),
  ).toEqual(CARRIED);
});

test('the user chooses the key and the values, and what was passed over still finds the work', async () => {
  const carrel = await libraryOf(SHORT.replace('pmid = {1234567}', 'doi = {10.5555/old}') + FULL);
  const [short, full] = (await idsOf(carrel, 'ng19', 'Ng2019')) as [number, number];
  await carrel.call('duplicates.merge', {
    ids: [short, full],
    survivorId: full,
    choices: { journal: short, doi: full },
  });
  expect(await carrel.fields('Ng2019')).toMatchObject({ journal: 'J. Polar Bot.', doi: '10.5555/moss.12' });
  expect(await idsOf(carrel, 'ng19', '10.5555/old')).toEqual([full, full]);
  await carrel.add(FULL);
  expect(await carrel.keys()).toEqual(['Ng2019']);
});

test('versions are not merged unasked, and the published one replaces its preprint', async () => {
  const carrel = await libraryOf(VERSIONS);
  expect(await carrel.call('duplicates.mergeCertain', {})).toEqual({ change: null });
  expect(await groupsOf(carrel)).toEqual(['version early final']);
  await carrel.call('duplicates.merge', { ids: await idsOf(carrel, 'early', 'final') });
  expect(await carrel.keys()).toEqual(['final']);
  expect(await carrel.fields('early')).toMatchObject({
    journal: 'Small Plants',
    year: '2023',
    eprint: '2101.00001',
  });
});

test('the groups follow arrivals, edits and the trash', async () => {
  const carrel = await libraryOf(SHORT);
  expect(await groupsOf(carrel)).toEqual([]);
  await carrel.add(FULL);
  expect(await groupsOf(carrel)).toEqual(['certain ng19 Ng2019']);
  await carrel.call('references.trash', { ids: await idsOf(carrel, 'ng19') });
  expect(await groupsOf(carrel)).toEqual([]);
  await carrel.call('history.undo', {});
  expect(await groupsOf(carrel)).toEqual(['certain ng19 Ng2019']);
  await carrel.edit('ng19', { title: 'Something else', pages: '7--9' });
  expect(await groupsOf(carrel)).toEqual([]);
});

test('what arrived before history was pruned is still checked', async () => {
  const carrel = await libraryOf(SHORT + FULL);
  expect((await carrel.call('history.prune', { before: Date.now() + 1 })).actions).toBe(1);
  expect(await groupsOf(carrel)).toEqual(['certain ng19 Ng2019']);
});

test('“not duplicates” outlasts an edit and a restart, until it is undone', async () => {
  const first = await libraryOf(POSSIBLE);
  const { change } = await first.call('duplicates.dismiss', { ids: await idsOf(first, 'sato', 'walls') });
  await first.edit('walls', { note: 'Seen' });
  const second = engineIn(first.folder);
  expect(await groupsOf(second)).toEqual([]);
  await second.call('history.undo', { changeId: change!.id });
  expect(await groupsOf(second)).toEqual(['possible sato walls']);
});

test(
  'a thousand pairs are merged by one action, and restored by one undo',
  { timeout: 120_000 },
  async () => {
    const files = Object.fromEntries([0, 500, 999].map((index) => [`${index}.txt`, `Text ${index}`]));
    const pairs = Array.from({ length: 1000 }, (_, index) => {
      const fields = `title = {Spores in plot ${index}}, doi = {10.5555/plot.${index}}`;
      return `@article{a${index}, ${fields}, journal = {Plots}}\n@${index % 2 ? 'misc' : 'article'}{b${index}, ${fields}}`;
    });
    const carrel = startEngine({ ...files, 'all.bib': pairs.join('\n') });
    const { call } = carrel;
    await call('imports.files', { paths: [carrel.at('all.bib')] });
    await call('tags.add', {
      ids: await idsOf(carrel, ...pairs.map((_, index) => `b${index}`)),
      names: ['copy'],
    });
    for (const name of Object.keys(files))
      await call('attachments.add', {
        referenceId: await carrel.idOf(`b${parseInt(name)}`),
        paths: [carrel.at(name)],
      });
    const before = contentOf(carrel);

    expect((await call('duplicates.mergeCertain', {})).change?.label).toBe(
      'Merged 1,000 groups of duplicates',
    );
    expect(await call('library.overview', {})).toMatchObject({
      counts: { library: 1000 },
      tags: [{ count: 1000 }],
    });
    expect(await carrel.details('b999')).toMatchObject({ key: 'a999', attachments: [{}] });
    await call('history.undo', {});
    expect(contentOf(carrel)).toEqual(before);
  },
);

test.skipIf(lacks('bibtex'))('projects that cite either key, or both, still compile', async () => {
  const bibs = { 'one/refs.bib': SHORT, 'two/refs.bib': FULL, 'both/refs.bib': SHORT + FULL };
  const carrel = startEngine(bibs);
  for (const file of Object.keys(bibs)) await carrel.link(file);
  await carrel.call('duplicates.mergeCertain', {});
  expect(await carrel.keys()).toEqual(['ng19']);
  expect((await carrel.sync()).conflicts).toEqual([]);
  const compiled = Object.keys(bibs).map((file) => runBibtex(carrel.read(file)));
  expect(compiled.map(({ errors }) => errors)).toEqual(['', '', '']);
  expect(compiled.map(({ bbl }) => bbl.match(/(?<=\\bibitem\{)\w+/g)?.sort())).toEqual([
    ['ng19'],
    ['Ng2019'],
    ['Ng2019', 'ng19'],
  ]);
  expect(compiled[0]?.bbl).toContain('Tunde Adeyemi');

  await carrel.call('history.undo', {});
  expect((await carrel.sync()).conflicts).toEqual([]);
  expect(Object.keys(bibs).map(carrel.read)).toEqual(Object.values(bibs));
});

test('children follow a parent that is merged', async () => {
  const parent = (key: string) =>
    `@proceedings{${key}, title = {Meeting on Small Plants}, editor = {Roy, Ada}, year = 2019}\n`;
  const carrel = await libraryOf(
    `${parent('kept')}${parent('gone')}@inproceedings{talk, title = {Ferns}, crossref = {gone}}`,
  );
  await carrel.call('duplicates.merge', {
    ids: await idsOf(carrel, 'kept', 'gone'),
    survivorId: await carrel.idOf('kept'),
  });
  expect((await carrel.fields('talk')).crossref).toBe('kept');
});

test.each([
  ['author', 'Anonymous', 'K. Roy'],
  ['author', '{[No authors listed]}', 'Na, J.'],
  ['number', '??', '3'],
  ['publisher', 'N/A', 'Fern Press'],
])('a merge never prefers the %s “%s” to a real one', async (field, placeholder, real) => {
  const carrel = await libraryOf(`
    @article{vague, title = {Moss on Walls}, ${field} = {${placeholder}}}
    @article{known, title = {Lichen on Roofs}, ${field} = {${real}}}`);
  await carrel.call('duplicates.merge', { ids: await idsOf(carrel, 'vague', 'known') });
  expect((await carrel.details('vague')).source).toContain(`{${real}}`);
});

test('an article gains no second venue from a paper', async () => {
  const carrel = await libraryOf(`${FULL}@inproceedings{talk, title = {Water uptake}, crossref = {meeting}}
    @proceedings{meeting, title = {Meeting on Small Plants}, year = 2019}`);
  await carrel.call('duplicates.merge', { ids: await idsOf(carrel, 'Ng2019', 'talk') });
  expect(await carrel.fields('talk')).not.toHaveProperty('crossref');
});

test('a value that would stop LaTeX does not reach a project as it is', async () => {
  const carrel = await libraryOf(
    FULL.replace('  year', '  note = {Sedge &amp; Reed & 5%, R_2 $x_1$ \\& \\url{a_b}},\n  year'),
    { 'refs.bib': SHORT },
  );
  await carrel.link('refs.bib');
  await carrel.call('duplicates.mergeCertain', {});
  await carrel.sync();
  expect(carrel.read('refs.bib')).toContain(String.raw`{Sedge \& Reed \& 5\%, R\_2 $x_1$ \& \url{a_b}}`);
});

test('a scan in the background gives way to a long change, and one that was asked for does not', async () => {
  const { add, call, libraryFolder } = startEngine();
  await add(SHORT + FULL);
  const library = new Library(libraryFolder, openDatabase(libraryFolder));
  onTestFinished(() => library.close());
  const host = { environment: {}, libraryFolder, library: async () => library, report: () => undefined };
  await recordChangeSet(library, 'user', async () => {
    expect(await scanForDuplicates({ count: 2, givesWay: true }, host)).toBe(false);
    expect((await call('library.overview', {})).duplicates).toBe(0);
    expect(await scanForDuplicates({ count: 2, givesWay: false }, host)).toBe(true);
    return '';
  });
  expect((await call('library.overview', {})).duplicates).toBe(1);
});

test.each([
  ['Anonymous2019', 'Anonymous', 'Ng2019'],
  ['noauthor_water_2019', '', 'Ng2019'],
  ['na2019', 'Na, Alice', 'na2019'],
  ['water', '', 'water'],
])('a merge of %s, by “%s”, with a later Ng2019 keeps the key %s', async (key, author, kept) => {
  const carrel = await libraryOf(`@article{${key}, author = {${author}}, title = {Water}, journal = {Moss}}`);
  await carrel.add(FULL);
  await carrel.call('duplicates.merge', { ids: await idsOf(carrel, key, 'Ng2019') });
  expect(await carrel.keys('water')).toEqual([kept]);
});

test.each([
  ['pages', '16:1--16:15', '16--15'],
  ['title', 'Moss on walls', 'Moss on walls - {{IOPscience}}'],
  ['title', 'The $k^{-3}$ law', 'The k - 3 law'],
  ['author', 'Yuan, L. and Roy, A.', 'Yuan, Li; and Roy, Ada'],
])('a merge prefers the %s “%s” to “%s”', async (name, good, bad) => {
  const { add, call, fields } = startEngine();
  const { ids } = await add(`@misc{good, ${name} = {${good}}} @misc{bad, ${name} = {${bad}}}`);
  await call('duplicates.merge', { ids });
  expect((await fields('good'))[name]).toBe(good);
});
