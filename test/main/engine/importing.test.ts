import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { startEngine } from '../../support/engine.ts';

const BIB = `@string{j = "Walls"}
@article{a, author={G{\\"o}del, Kurt}, title={On {B}ayesian $O(n^2)$ bounds}, journal=j, year=1931, month=mar}
@inproceedings{talk, title={Ferns}, crossref={conf}}
@proceedings{conf, title={Meeting}, date={2019-05}}
`;

function withFiles(files: Record<string, string>, mode: 'command' | 'resident' = 'command') {
  const carrel = startEngine(files, mode);
  const take = (...names: string[]) => carrel.call('imports.files', { paths: names.map(carrel.at) });
  return { ...carrel, take };
}

describe('importing', () => {
  test('a file twice adds nothing, even after its references were edited and renamed', async () => {
    const { take, edit, call, idOf } = withFiles({ 'a.bib': BIB });
    expect(await take('a.bib')).toMatchObject({ read: 3, added: 3, skipped: 0, problems: [] });
    await edit('a', { title: 'Corrected' });
    await call('keys.rename', { renames: [{ id: await idOf('a'), to: 'b' }] });
    expect(await take('a.bib')).toMatchObject({ read: 3, added: 0, skipped: 3, change: null });
  });

  test.each(['bibtex', 'biblatex'])('its own export as %s adds nothing', async (format) => {
    const { take, call, add } = withFiles({ 'a.bib': BIB });
    await take('a.bib');
    const { text } = await call('exports.text', { selection: { listing: {} }, format, ascii: true });
    expect(await add(text)).toMatchObject({ read: 3, added: 0 });
  });

  test('keeps a key unless another work has it, and never takes one that a later entry has', async () => {
    const { add, keys, fields } = startEngine();
    await add('@book{conf, title={Another}}');
    await add(`${BIB}@misc{confa, title={Later}}`);
    expect([await keys('later'), await keys('title:meeting')]).toEqual([['confa'], ['confb']]);
    expect(await fields('talk')).toMatchObject({ crossref: 'confb', booktitle: 'Meeting' });
  });

  test('keeps chapters that share an ISBN and a title apart', async () => {
    const { add } = startEngine();
    const chapter = (pages: string) =>
      `@incollection{c${pages}, title={Introduction}, pages={${pages}}, isbn={9780306406157}}`;
    await add(chapter('1'));
    expect((await add(chapter('200'))).added).toBe(1);
  });

  test('reports a broken entry by line, takes the rest, and hands back its text', async () => {
    const { take, keys, at } = withFiles({
      'a.bib': '@misc{a, title={A}}\n\n@misc{b, title={Open, year=2001}\n\n@misc{c, title={C}}\n',
    });
    const report = await take('a.bib');
    expect(report).toMatchObject({ added: 3, doubtful: 1, problems: [{ file: at('a.bib'), line: 3 }] });
    expect([report.rejects.trim(), await keys('is:doubtful')]).toEqual([
      '@misc{b, title={Open, year=2001}',
      ['b'],
    ]);
  });

  test('a folder takes every format in it as one undo step, and passes over other files', async () => {
    const { take, call, keys } = withFiles({
      'in/a.bib': BIB,
      'in/deep/b.txt': 'TY  - JOUR\nAU  - Roy, Ada\nTI  - Moss\nPY  - 2020\nER  - \n',
      'in/shopping.txt': 'Milk',
      'in/.hidden.bib': '@misc{hidden, title={H}}',
    });
    expect(await take('in', 'absent.bib')).toMatchObject({
      added: 4,
      problems: [{ message: expect.stringContaining('no such file') as string }],
    });
    expect(await keys('moss')).toEqual(['roy2020moss']);
    await call('history.undo', {});
    expect(await keys()).toEqual([]);
  });

  test('from Zotero, keeps empty collections and the capitals of names, and counts the keys that it makes', async () => {
    const items = [
      { itemID: 1, itemType: 'book', title: 'Growing mosses beside the Baltic', citationKey: 'moss' },
      { itemID: 2, itemType: 'book', title: 'Ferns Beside the Baltic' },
    ];
    const collections = {
      A: { key: 'A', name: 'Thesis', items: [1], collections: ['B'] },
      B: { key: 'B', name: 'To find', items: [], collections: [] },
    };
    const { add, call, fields, keys } = startEngine();
    expect(
      await add(JSON.stringify({ config: { label: 'BetterBibTeX JSON' }, collections, items })),
    ).toMatchObject({ added: 2, keysMade: 1 });
    expect((await fields('moss')).title).toBe('Growing mosses beside the {Baltic}');
    expect((await fields((await keys('ferns'))[0]!)).title).toBe('Ferns Beside the Baltic');
    const [thesis, empty] = (await call('library.overview', {})).collections;
    expect([thesis, empty]).toMatchObject([{ name: 'Thesis' }, { name: 'To find', parentId: thesis!.id }]);
    await call('history.undo', {});
    expect((await call('library.overview', {})).collections).toEqual([]);
  });

  test('fails if nothing can be read', async () => {
    const { take } = withFiles({ 'shopping.txt': 'Milk' });
    await expect(take('shopping.txt')).rejects.toMatchObject({ code: 'unknown-format' });
    await expect(take('absent.bib')).rejects.toMatchObject({ code: 'unreadable' });
  });

  test('brings groups, tags, notes and files, and names a file that is missing', async () => {
    const { take, details } = withFiles({
      'a.bib':
        '@misc{a, title={Moss}, groups={Thesis}, mendeley-tags={todo}, annote={Mine}, file={:data.csv:CSV;:lost.pdf:PDF}}',
      'data.csv': '1,2',
    });
    expect(await take('a.bib')).toMatchObject({ attached: 1, problems: [{ severity: 'warning', key: 'a' }] });
    expect(await details('a')).toMatchObject({
      ...{ notes: 'Mine', tags: [{ name: 'todo' }], collections: [{ name: 'Thesis' }] },
      attachments: [{ name: 'Moss - data.csv', missing: false, linked: false }],
    });
    expect((await take('a.bib')).change).toBeNull();
  });

  test('reports progress, answers searches meanwhile, and leaves nothing when cancelled', async () => {
    const many = Array.from({ length: 90_000 }, (_, index) => `@misc{k${index}, title={Work ${index}}}`).join(
      '\n',
    );
    const { take, call, keys } = withFiles({ 'many.bib': many }, 'resident');
    const failure = take('many.bib').catch((error: unknown) => error);
    await expect.poll(async () => (await call('jobs.list', {}))[0]?.fraction).toBeGreaterThan(0);
    await expect.poll(() => keys('k0')).toEqual(['k0']);
    await call('jobs.cancel', { id: (await call('jobs.list', {}))[0]!.id });
    expect([await failure, await keys()]).toMatchObject([{ code: 'cancelled' }, []]);
  });
});

describe('exporting', () => {
  test('a child brings its parent in a .bib, and what it inherits elsewhere', async () => {
    const { take, call, idOf } = withFiles({ 'a.bib': BIB });
    await take('a.bib');
    const selection = { ids: [await idOf('talk')] };
    expect((await call('exports.text', { selection })).text.match(/(?<=^@\w+\{)\w+/gm)).toEqual([
      'talk',
      'conf',
    ]);
    expect(JSON.parse((await call('exports.text', { selection, format: 'csl-json' })).text)).toMatchObject([
      { 'container-title': 'Meeting' },
    ]);
  });

  test('with files gives a .bib that brings them into another library', async () => {
    const { add, call, at } = withFiles({ 'data.csv': '1,2' });
    const { ids } = await add('@misc{../a, title={Moss}}');
    await call('attachments.add', { referenceId: ids[0]!, paths: [at('data.csv')] });
    expect(
      await call('exports.file', { selection: { ids }, path: at('out.bib'), withFiles: true }),
    ).toMatchObject({ filesCopied: 1 });
    expect(readdirSync(at('out-files'))).toEqual(['a']);
    expect(await startEngine().call('imports.files', { paths: [at('out.bib')] })).toMatchObject({
      attached: 1,
      problems: [],
    });
  });

  test('keeps a copy of the file that it replaces', async () => {
    const { call, add, at } = startEngine({ 'main.tex': 'A year’s work' });
    await add('@misc{a, title={Moss}}');
    const write = (name: string) => call('exports.file', { selection: { listing: {} }, path: at(name) });
    expect(readFileSync((await write('main.tex')).replaced!, 'utf8')).toBe('A year’s work');
    expect(await write('new.bib')).not.toHaveProperty('replaced');
  });

  test('never replaces a note that has been written in', async () => {
    const { add, call, at, write, read } = startEngine();
    const { ids } = await add('@misc{a, title={Moss}}');
    const exportNotes = () =>
      call('exports.file', { selection: { ids }, path: at('vault'), format: 'obsidian' });
    await exportNotes();
    write('vault/a.md', 'My thoughts');
    expect([(await exportNotes()).problems.length, read('vault/a.md')]).toEqual([1, 'My thoughts']);
  });
});

test('the report says what an import did to references that were there already', async () => {
  const { add, call } = startEngine();
  const record = 'TY  - BOOK\nTI  - Mosses\nDO  - 10.5555/moss\n';
  await call('references.trash', { ids: (await add(`${record}ER  - \n`)).ids });
  const again = () => add(`${record}N1  - On loan\nER  - \n`);
  expect(await again()).toMatchObject({ skipped: 1, restored: 1, annotated: 1 });
  expect(await again()).toMatchObject({ skipped: 1, restored: 0, annotated: 0 });
});

test('an export into a drop folder is not imported back', async () => {
  const { add, at, call, engine, keys, write } = startEngine({ 'drop/.keep': '' }, 'resident');
  const { ids } = await add('@misc{bare, note = {Nothing to know it by}, howpublished = {By hand}}');
  await call('settings.set', {
    values: { dropFolders: [{ path: at('drop'), mode: 'copy', tag: 'dropped' }] },
  });
  await call('exports.file', { selection: { ids }, path: at('drop/a.bib') });
  write('drop/b.bib', '@book{fern, title = {Ferns}}');
  await engine.startWatching();
  await expect.poll(() => keys('tag:dropped')).toContain('fern');
  expect(await keys('tag:dropped')).toEqual(['fern']);
});
