import { describe, expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const LIBRARY = `
@article{roy2020moss, author={Röy, Ada}, title={Moss}, journaltitle={J}, date={2020}, abstract={Long}, doi={10.5555/moss}, annote={Mine}}
@inproceedings{talk, author={Dahl, Bo}, title={Ferns}, crossref={conf}}
@proceedings{conf, title={Proceedings}, booktitle={Proceedings}, year=2019}
`;
const OWN = '@misc{own,\n\ttitle = "Own"\n}\n';

const paper = (body: string, files = 'refs') =>
  `\\documentclass{article}\n\\begin{document}\n${body}\n\\bibliographystyle{plain}\\bibliography{${files}}\n\\end{document}\n`;
const keysIn = (text: string) => Array.from(text.matchAll(/^@\w+\{(.*?),/gm), ([, key]) => key);

async function writing(body: string, options = {}) {
  const carrel = startEngine({ 'main.tex': paper(body), 'refs.bib': OWN });
  await carrel.add(LIBRARY);
  return { ...carrel, id: await carrel.link('main.tex', options) };
}

describe('citing a key', () => {
  test('adds its entry in the style and dialect of the file, without what is omitted or private', async () => {
    const { read, sync } = await writing('\\cite{roy2020moss}', {
      settings: { omittedFields: ['abstract'] },
    });
    expect(read('refs.bib')).toBe(OWN);
    await sync();
    expect(read('refs.bib').startsWith(OWN)).toBe(true);
    expect(read('refs.bib')).toMatch(/\tjournal = "J",\n\tyear = "?2020/);
    expect(read('refs.bib')).not.toMatch(/abstract|annote|date/);
    expect((await sync()).projects).toMatchObject([{ toFile: 0, toLibrary: 0 }]);
  });

  test('brings its parent, after it', async () => {
    const { read, sync, call, id } = await writing('\\cite{talk}');
    await sync();
    expect(keysIn(read('refs.bib'))).toEqual(['own', 'talk', 'conf']);
    expect(await call('projects.details', { id })).toMatchObject({
      cited: [{ key: 'talk', count: 1 }],
      uncited: [{ key: 'own' }],
    });
  });

  test('goes before a parent that the file has under a key of its own', async () => {
    const carrel = startEngine({
      'main.tex': paper('\\cite{talk}'),
      'refs.bib': '@proceedings{theirs, title={Proceedings}, booktitle={Proceedings}, year=2019}\n',
    });
    await carrel.add(LIBRARY);
    await carrel.link('main.tex');
    await carrel.sync();
    expect(keysIn(carrel.read('refs.bib'))).toEqual(['talk', 'theirs']);
    expect(carrel.read('refs.bib')).toContain('crossref={theirs}');
    expect((await carrel.fields('talk')).crossref).toBe('conf');
  });

  test('that nothing has is listed with its line and the nearest keys, until the library has it', async () => {
    const { sync, at, add, read } = await writing('Text.\n\\cite{roy2002moss}');
    expect((await sync()).missing).toEqual([
      { key: 'roy2002moss', file: at('main.tex'), line: 4, suggestions: ['roy2020moss'] },
    ]);
    await add('@misc{roy2002moss, title={Earlier}}');
    expect((await sync()).missing).toEqual([]);
    expect(keysIn(read('refs.bib'))).toEqual(['own', 'roy2002moss']);
  });

  test('works with aliases and with a rule for a family of them', async () => {
    const { sync, call, idOf, read, details, at } = await writing('\\cite{ferns,doi:moss}');
    await call('keys.addAlias', { id: await idOf('talk'), alias: 'ferns' });
    await call('settings.set', {
      values: { aliasRules: [{ pattern: 'doi:(.+)', identifier: '10.5555/$1' }] },
    });
    expect((await sync()).missing).toEqual([]);
    expect(keysIn(read('refs.bib'))).toEqual(['own', 'ferns', 'doi:moss', 'conf']);
    expect((await details('talk')).projects).toMatchObject([
      { key: 'ferns', citations: [{ file: at('main.tex'), line: 3 }] },
    ]);
  });

  test('that another of the document’s files has adds nothing', async () => {
    const carrel = startEngine({
      'main.tex': paper('\\cite{own,one,talk}', 'strings,refs,more'),
      'strings.bib': '@string{j = "J"}\n',
      'refs.bib': `${OWN}@misc{two, title={2}, note=j}\n`,
      'more.bib': '@misc{one, title={1}}\n',
    });
    await carrel.add(LIBRARY);
    await carrel.link('.');
    expect((await carrel.sync()).missing).toEqual([]);
    expect(['strings', 'refs', 'more'].map((name) => keysIn(carrel.read(`${name}.bib`)))).toEqual([
      [],
      ['own', 'two', 'talk', 'conf'],
      ['one'],
    ]);
    expect((await carrel.fields('two')).note).toBe('J');
  });

  test('makes the file if the document names one that is not there', async () => {
    const carrel = startEngine({ 'main.tex': paper('\\cite{talk}') });
    await carrel.add(LIBRARY);
    await carrel.link('main.tex');
    await carrel.sync();
    expect(keysIn(carrel.read('refs.bib'))).toEqual(['talk', 'conf']);
  });

  test('stays out once its addition is undone', async () => {
    const { sync, call, id, read } = await writing('\\cite{roy2020moss}');
    await sync();
    await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
    expect((await sync()).missing).toMatchObject([{ key: 'roy2020moss' }]);
    expect(read('refs.bib')).toBe(OWN);
  });
});

test('pruning removes only what nothing needs, and can be undone', async () => {
  const { sync, call, id, read, keys } = await writing('\\cite{talk}');
  await sync();
  await call('projects.prune', { id });
  expect(keysIn(read('refs.bib'))).toEqual(['talk', 'conf']);
  await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
  expect(keysIn(read('refs.bib')).sort()).toEqual(['conf', 'own', 'talk']);
  expect(await keys()).toHaveLength(4);
});

test('pruning is refused while a document cannot be read', async () => {
  const { call, id, at } = await writing('\\cite{own}');
  (await import('node:fs')).rmSync(at('main.tex'));
  await expect(call('projects.prune', { id })).rejects.toThrow('Nothing was pruned');
});

test('a project can hold a collection, and does not put back what a co-author took out', async () => {
  const { call, add, idOf, link, sync, read, write } = startEngine({ 'refs.bib': OWN });
  await add(LIBRARY);
  const { id } = await call('collections.create', { name: 'Thesis' });
  await link('refs.bib', { settings: { contents: { kind: 'collection', id } } });
  await call('collections.add', { id, ids: [await idOf('roy2020moss')] });
  await sync();
  expect(keysIn(read('refs.bib'))).toEqual(['own', 'roy2020moss']);
  write('refs.bib', OWN);
  await sync();
  expect(read('refs.bib')).toBe(OWN);
});

describe('renaming a key', () => {
  test('leaves the project as it is unless asked', async () => {
    const { call, idOf, sync, read } = await writing('\\cite{talk}');
    await sync();
    const before = read('refs.bib');
    await call('keys.rename', { renames: [{ id: await idOf('conf'), to: 'meeting' }] });
    await sync();
    expect(read('refs.bib')).toBe(before);
  });

  test('previews and rewrites the citations, the entry and its children, and is undone from the log', async () => {
    const { call, idOf, sync, read, id, at } = await writing(
      '\\cite[p.~2]{own, conf} % \\cite{conf}\n\\cite{talk}',
    );
    await sync();
    const before = [read('main.tex'), read('refs.bib')];
    const renames = [{ id: await idOf('conf'), to: 'meeting' }];
    expect(await call('keys.previewRename', { renames })).toMatchObject([
      { file: at('main.tex'), line: 3 },
      { file: at('refs.bib') },
    ]);
    await call('keys.rename', { renames, rewriteProjects: true });
    expect(read('main.tex')).toBe(before[0]!.replace('own, conf', 'own, meeting'));
    expect(read('refs.bib')).toBe(before[1]!.replaceAll('conf', 'meeting'));
    expect(await sync()).toMatchObject({ missing: [], conflicts: [] });
    await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
    expect([read('main.tex'), read('refs.bib')]).toEqual(before);
  });

  test('an undo in the library says which keys the files go on using', async () => {
    const { call, idOf, sync, edit } = await writing('\\cite{conf}');
    await sync();
    await call('keys.rename', {
      renames: [{ id: await idOf('conf'), to: 'meeting' }],
      rewriteProjects: true,
    });
    expect(await call('history.undo', {})).toMatchObject({ leftInFiles: [{ key: 'meeting' }] });
    expect(await call('history.redo', {})).not.toHaveProperty('leftInFiles');
    await edit('meeting', { year: '1999' });
    expect(await call('history.undo', {})).not.toHaveProperty('leftInFiles');
  });

  test('refuses one that is taken or that LaTeX cannot cite', async () => {
    const { call, idOf } = await writing('');
    const rename = async (to: string) => call('keys.rename', { renames: [{ id: await idOf('talk'), to }] });
    await expect(rename('CONF')).rejects.toThrow('is taken');
    await expect(rename('a b')).rejects.toThrow('cannot cite');
  });
});

describe('writing a file for documents', () => {
  async function sourcing(files = {}) {
    const carrel = startEngine({ 'main.tex': paper('\\cite{talk,roy2020moss,lost}'), ...files });
    await carrel.add(LIBRARY);
    const source = (out = 'refs.bib', minimal = false) =>
      carrel.call('projects.source', { documents: [carrel.at('main.tex')], path: carrel.at(out), minimal });
    return { ...carrel, source };
  }

  test('is stable, reports missing keys and follows the library', async () => {
    const { source, read, edit } = await sourcing();
    expect(await source()).toMatchObject({ written: 3, changed: true, missing: [{ key: 'lost' }] });
    expect(keysIn(read('refs.bib'))).toEqual(['roy2020moss', 'talk', 'conf']);
    expect((await source()).changed).toBe(false);
    await edit('talk', { title: 'Bracken' });
    await source();
    expect(read('refs.bib')).toContain('Bracken');
  });

  test('only adds to a file that somebody has edited', async () => {
    const { source, read } = await sourcing({ 'refs.bib': OWN });
    await source();
    expect(read('refs.bib').startsWith(OWN)).toBe(true);
    expect(keysIn(read('refs.bib'))).toHaveLength(4);
  });

  test('for a submission takes the cited entries as the paper has them', async () => {
    const { source, read } = await sourcing({
      'refs.bib': `@string{j="J"}${OWN}@misc{lost, note=j, file={a.pdf}}\n`,
    });
    expect((await source('final.bib', true)).missing).toEqual([]);
    expect(keysIn(read('final.bib'))).toEqual(['lost', 'roy2020moss', 'talk', 'conf']);
    expect(read('final.bib')).toMatch(/note = \{J\}/);
    expect(read('final.bib')).not.toContain('a.pdf');
  });
});

test('a parent that another of the paper’s files has is added under a key of its own', async () => {
  const { add, link, read, sync } = startEngine({
    'main.tex': paper('\\cite{talk}', 'shared,refs'),
    'shared.bib': '@proceedings{conf, title={Proceedings}, booktitle={Proceedings}, year=2019}\n',
    'refs.bib': `${OWN}@misc{more, title = {More}}\n`,
  });
  await add(LIBRARY);
  await link('main.tex');
  await sync();
  expect(keysIn(read('refs.bib'))).toEqual(['own', 'more', 'talk', 'confa']);
  expect(read('refs.bib')).toContain('confa}');
});

test.each([
  ['@misc{a, title = {Moss}, % checked\n year = 2020}', 'BibTeX stops reading the entry a'],
  ['@misc{a, title = {Moss & lichen}, sorttitle = {M & L}}', 'a bare & in its title'],
  ['@misc{a, title = {Moss\\hyphen lichen}}', 'only BibLaTeX defines'],
  ['@misc{a, title = {On $L_ø$}}', '“_ø” in a formula'],
])('a cited entry that will not print asks for attention: %s', async (bib, message) => {
  const { call, link, sync } = startEngine({ 'main.tex': paper('\\cite{a}'), 'refs.bib': bib });
  const id = await link('main.tex');
  expect((await sync()).problems).toMatchObject([{ message: expect.stringContaining(message) }]);
  expect(await call('projects.details', { id })).toMatchObject({
    state: 'attention',
    summary: 'refs.bib: 1 problem',
  });
});

test('a new entry gets a field on each line, though short fields of its neighbour share one', async () => {
  const { add, link, read, sync } = startEngine({
    'main.tex': paper('\\cite{thesis}'),
    'refs.bib': '@misc{a,\n  title = {A},\n  year = {2020}, volume = {5}, pages = {1--2}\n}\n',
  });
  await add('@phdthesis{thesis, title = {Moss}, type = {PhD Thesis}, year = 2001}');
  await link('main.tex');
  await sync();
  expect(read('refs.bib')).toContain('@phdthesis{thesis,\n  title = {Moss},\n  year = {2001}\n}');
});

test('the path of an attachment is not spelt in LaTeX, in a file or an export that keeps to ASCII', async () => {
  const { at, call, idOf, read, sync, write } = await writing('\\cite{roy2020moss}', {
    settings: { characters: 'ascii', privateFields: ['files'] },
  });
  write('Röy–notes.txt', 'Moss');
  const id = await idOf('roy2020moss');
  await call('attachments.add', { referenceId: id, paths: [at('Röy–notes.txt')], link: true });
  await sync();
  await call('exports.file', {
    selection: { ids: [id] },
    path: at('out.bib'),
    format: 'bibtex',
    ascii: true,
    withFiles: true,
  });
  for (const file of ['refs.bib', 'out.bib']) expect(read(file)).toMatch(/R\{\\"o\}y, Ada.*Röy–notes\.txt/s);
});
