import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const LIBRARY = `@article{a, author = {Roy, Ada}, title = {Moss on walls}, journal = {Walls}, year = 2014, month = jul,
  volume = 558, pages = {576-580}, doi = {10.5555/moss}}`;
const BIB = `@article{a,
  journaltitle = "Walls",
  date = {2014-07-01},
  volume = 585,
  pages = {576--583},
  author = {Roy, Ada}, title = {Moss on walls}, doi = {10.5555/moss},
}
`;

async function paper() {
  const carrel = startEngine({ 'refs.bib': BIB });
  await carrel.add(LIBRARY);
  const id = await carrel.link('refs.bib', { settings: { dialect: 'biblatex' } });
  const synced = async (work: Promise<unknown>) => {
    await work;
    expect((await carrel.sync()).conflicts).toEqual([]);
    return carrel.read('refs.bib');
  };
  return { ...carrel, id, synced };
}

test('each undo gives the entry the very text that it had, and redo the edit', async () => {
  const { call, edit, synced } = await paper();
  const texts = [BIB];
  for (const fields of [{ year: '202O' }, { journal: '' }, { volume: '1' }, { year: '' }])
    texts.push(await synced(edit('a', fields)));
  expect(new Set(texts).size).toBe(texts.length);
  for (const text of texts.slice(0, -1).reverse()) expect(await synced(call('history.undo', {}))).toBe(text);
  expect(await synced(call('history.redo', {}))).toBe(texts[1]);
  expect(await synced(call('history.undo', {}))).toBe(BIB);
});

test('an undo does not take back what was edited in the file since', async () => {
  const { call, edit, replace, synced } = await paper();
  await synced(edit('a', { volume: '1' }));
  replace('refs.bib', '"Walls",', '"Walls", % checked');
  expect(await synced(call('history.undo', {}))).toBe(BIB.replace('"Walls",', '"Walls", % checked'));
});

test('a value that is typed reaches the file, though the library has had it before', async () => {
  const { edit, synced } = await paper();
  await synced(edit('a', { volume: '1' }));
  expect(await synced(edit('a', { volume: '558' }))).toBe(BIB.replace('585', '558'));
});

test('a new year keeps the file’s day, and so does a mistyped one that is mended', async () => {
  const { edit, synced } = await paper();
  await synced(edit('a', { year: '2O14' }));
  expect(await synced(edit('a', { year: '2014' }))).toBe(BIB);
  expect(await synced(edit('a', { year: '2015' }))).toBe(BIB.replace('2014', '2015'));
});

test('mending a dash in the library leaves other pages in the file', async () => {
  const { edit, synced } = await paper();
  expect(await synced(edit('a', { pages: '576--580' }))).toBe(BIB);
});

test('a frozen project’s differences follow the library', async () => {
  const { call, edit, id } = await paper();
  await call('projects.update', { id, settings: { direction: 'frozen' } });
  await edit('a', { journaltitle: 'Roofs' });
  expect(await call('projects.differences', { id })).toContainEqual(
    expect.objectContaining({ field: 'journaltitle', inFile: 'Walls', inLibrary: 'Roofs' }),
  );
});

test('a prune tells of values that go with it, and its undo gives every byte back', async () => {
  const bib = `% Ada’s\n${BIB}\n@misc{b, title = {B}}\n@misc{c,\n  title = {C}, % checked\n}\n@misc{c, title = {D}}`;
  const { add, call, link, read, sync } = startEngine({
    'refs.bib': bib,
    'main.tex': '\\cite{b}\\bibliography{refs}',
  });
  await add(LIBRARY);
  const id = await link('main.tex');
  const { projects } = await call('projects.prune', { id });
  expect(projects).toMatchObject([{ pruned: ['a', 'c', 'c'], prunedWithOwnValues: ['a'] }]);
  const { log } = await call('projects.details', { id });
  expect(await call('projects.undoSync', { id, logId: log[0]!.id })).toEqual({ kept: [] });
  expect([(await sync()).conflicts, read('refs.bib')]).toEqual([[], bib]);
});
