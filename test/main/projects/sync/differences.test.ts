import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const LIBRARY = `@article{roy2020, author={Roy, Ada}, title={Moss on walls}, journal={Walls and Roofs},
  date={2020}, doi={10.5555/moss}, abstract={Green.}}`;
const BIB = `@string{wr = "Walls Roofs"}
@article{moss, author = {Roy, Ada}, title = {Moss on walls}, journal = wr, year = 2020, doi = {10.5555/moss}, note = {See p. 4}}\n`;

async function paper() {
  const carrel = startEngine({ 'refs.bib': BIB });
  await carrel.add(LIBRARY);
  const id = await carrel.link('refs.bib', { settings: { dialect: 'bibtex' } });
  return { ...carrel, id, differences: () => carrel.call('projects.differences', { id }) };
}

test('the values that a file has of its own are listed, and either side can be taken', async () => {
  const { call, details, differences, fields, id, read } = await paper();
  expect(await differences()).toMatchObject([
    { key: 'moss', field: 'journal', inFile: 'Walls Roofs', inLibrary: 'Walls and Roofs' },
    { key: 'moss', field: 'note', inFile: 'See p. 4', inLibrary: null },
  ]);
  expect((await details('roy2020')).projects[0]?.ownValues).toHaveLength(2);
  const choices = [
    { key: 'moss', field: 'journal', keep: 'library' as const },
    { key: 'moss', field: 'note', keep: 'file' as const },
  ];
  await call('projects.resolveConflicts', { id, choices });
  expect(read('refs.bib')).toContain('journal = {Walls and Roofs}');
  expect([(await fields('roy2020')).note, await differences()]).toEqual(['See p. 4', []]);
});

test.each([
  ['a value that differs', { journal: 'Doors' }],
  ['a field that only the file has', { note: 'Mine' }],
  ['a field that only the library has', { abstract: 'Brown.' }],
  ['the file’s own value', { journal: 'Walls Roofs' }],
])('undoing an edit to %s leaves the file as it was', async (_, edited) => {
  const { call, edit, read, sync } = await paper();
  await edit('roy2020', edited);
  await sync();
  expect(read('refs.bib')).toContain(Object.values(edited)[0]);
  await call('history.undo', {});
  expect([(await sync()).conflicts, read('refs.bib')]).toEqual([[], BIB]);
});

test('a value that the file has given up does not come back', async () => {
  const { edit, read, replace, sync } = await paper();
  await edit('roy2020', { journal: 'Doors' });
  await sync();
  replace('refs.bib', 'Doors', 'Gates');
  await sync();
  await edit('roy2020', { journal: 'Walls and Roofs' });
  await sync();
  expect(read('refs.bib')).toContain('journal = {Walls and Roofs}');
});

test('the month of a date reaches a BibTeX file as its macro', async () => {
  const { edit, read, sync, differences } = await paper();
  await edit('roy2020', { date: '2020-01' });
  await sync();
  expect(read('refs.bib')).toMatch(/month = jan\b/);
  expect(await differences()).toHaveLength(2);
});

test('an export of the project has its keys, and never replaces its file', async () => {
  const { at, call, id, read } = await paper();
  const selection = { listing: { view: { kind: 'project' as const, id }, query: '' } };
  expect((await call('exports.text', { selection })).text).toContain('@article{moss,');
  await expect(call('exports.file', { selection, path: at('refs.bib') })).rejects.toThrow(
    'belongs to the project',
  );
  expect(read('refs.bib')).toBe(BIB);
});

test.each(['file', 'library'] as const)(
  'taking the %s’s value, undone, is a difference again and no conflict',
  async (keep) => {
    const { call, differences, fields, id, read, sync } = await paper();
    const before = await differences();
    await call('projects.resolveConflicts', { id, choices: [{ key: 'moss', field: 'journal', keep }] });
    await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
    expect([(await sync()).conflicts, await differences()]).toEqual([[], before]);
    expect([(await fields('roy2020')).journal, read('refs.bib')]).toEqual(['Walls and Roofs', BIB]);
  },
);

test.each(['bibtex', 'biblatex'])('what Carrel has spelt for %s is no difference', async (dialect) => {
  const { add, call, link, sync } = startEngine({ 'refs.bib': '%\n' });
  await add(`@techreport{a, title = {Moss–lichen at 5 μm}, subtitle = {Мох}, url = {https://example.org/é}}`);
  const id = await link('refs.bib', { settings: { dialect, contents: { kind: 'library' } } });
  expect((await sync()).projects[0]?.toFile).toBe(1);
  expect(await call('projects.differences', { id })).toEqual([]);
});
