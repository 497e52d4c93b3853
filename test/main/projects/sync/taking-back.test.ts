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

test('the library’s date can be chosen over a fuller one', async () => {
  const { call, id, synced } = await paper();
  const choices = [{ key: 'a', field: 'date', keep: 'library' as const }];
  expect(await synced(call('projects.resolveConflicts', { id, choices }))).toBe(BIB.replace('07-01', '07'));
});

test.each(['edit', 'prune'])(
  'undoing the %s that took a file’s last Latin-1 letter writes no UTF-8',
  async (step) => {
    const { call, edit, link, read, sync } = startEngine({
      'refs.bib': Buffer.from('@misc{a, author = {Müller, Jörg}}\n@misc{b, title = {B}}\n', 'latin1'),
      'main.tex': String.raw`\usepackage[latin1]{inputenc}\cite{b}\bibliography{refs}`,
    });
    const id = await link('main.tex');
    await (step === 'edit' ? edit('a', { author: 'Roy' }).then(sync) : call('projects.prune', { id }));
    const { log } = await call('projects.details', { id });
    await (step === 'edit'
      ? call('history.undo', {}).then(sync)
      : call('projects.undoSync', { id, logId: log[0]!.id }));
    expect(read('refs.bib')).toContain(String.raw`M{\"u}ller`);
  },
);

test('an undo does not bring back a macro that has gone', async () => {
  const { call, edit, link, read, replace, sync } = startEngine({
    'refs.bib': '@string{jm = "Moss Letters"}\n@article{a, journal = jm}',
  });
  await link('refs.bib');
  await edit('a', { journal: 'Other' }).then(sync);
  replace('refs.bib', /^@string.*\n/, '');
  await call('history.undo', {}).then(sync);
  expect(read('refs.bib')).toBe('@article{a, journal = {Moss Letters}}');
});

test('a parent stays with an added entry that has been edited since', async () => {
  const { add, call, idOf, link, read, replace } = startEngine({ 'refs.bib': '%\n' });
  await add(
    '@inproceedings{talk, title = {Ferns}, crossref = {meeting}} @proceedings{meeting, title = {Meeting}}',
  );
  const id = await link('refs.bib');
  await call('projects.addReferences', { id, ids: [await idOf('talk')] });
  const { log } = await call('projects.details', { id });
  replace('refs.bib', 'Ferns', 'Fronds');
  const edited = read('refs.bib');
  expect([await call('projects.undoSync', { id, logId: log[0]!.id }), read('refs.bib')]).toEqual([
    { kept: ['talk'] },
    edited,
  ]);
});
