import { mkdirSync, renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const BIB = `@article{a, author={Roy, Ada}, title={Moss on walls}, journal={Walls}, year=2020}
@book{b, author={Sato, Hana}, title={Lichens of the coast}, year=1999}\n`;
const citing = (keys: string) =>
  `\\documentclass{article}\\begin{document}\\cite{${keys}}\\bibliography{refs}\\end{document}`;

async function paper(keys = 'a,b') {
  const carrel = startEngine({
    'paper/refs.bib': BIB,
    'paper/main.tex': citing(keys),
    'paper/talk.tex': citing('b'),
  });
  const id = await carrel.link('paper/main.tex');
  const warnings = async () => (await carrel.sync()).problems.map(({ message }) => message);
  return { ...carrel, id, warnings, project: () => carrel.call('projects.details', { id }) };
}

test('while a document is missing, no key is rewritten and nothing counts as uncited', async () => {
  const { at, call, idOf, read, sync, project, keys } = await paper();
  renameSync(at('paper/main.tex'), at('paper/other.tex'));
  const renames = [{ id: await idOf('a'), to: 'roy2020' }];
  await expect(call('keys.rename', { renames, rewriteProjects: true })).rejects.toThrow('No key was renamed');
  await sync();
  expect([read('paper/refs.bib'), await keys('moss'), (await project()).uncited]).toEqual([BIB, ['a'], []]);
});

test('the documents move with their .bib, and one that is dropped is named', async () => {
  const { at, call, id, project, warnings } = await paper();
  mkdirSync(at('done'));
  renameSync(at('paper'), at('done/paper'));
  await call('projects.update', { id, file: at('done/paper/refs.bib') });
  expect([(await project()).documents, await warnings()]).toEqual([[at('done/paper/main.tex')], []]);
  const { change } = await call('projects.update', { id, documents: [at('done/paper/talk.tex')] });
  expect(change?.label).toContain('no longer has main.tex');
});

test('a second document of a linked file joins its project, once', async () => {
  const { at, link, id, project, sync } = await paper('a');
  expect(await link('paper/talk.tex')).toBe(id);
  await sync();
  expect(await project()).toMatchObject({
    documents: [at('paper/main.tex'), at('paper/talk.tex')],
    uncited: [],
  });
  await expect(link('paper/talk.tex')).rejects.toThrow('is linked already');
});

test('a merge of unlike works is warned of, and so is a work that is then printed twice', async () => {
  const { call, idOf, warnings } = await paper();
  const ids = [await idOf('a'), await idOf('b')];
  expect((await call('duplicates.preview', { ids })).warning).toContain('different works');
  await call('duplicates.merge', { ids });
  expect(await warnings()).toEqual([expect.stringContaining('a and b are one work')]);
});

test('an & that would stop LaTeX is warned of, and one in an address is not', async () => {
  const { edit, warnings } = await paper();
  await edit('a', { journal: 'Walls \\& Roofs', note: '\\url{https://example.org/?a=1&b=2}' });
  expect(await warnings()).toEqual([]);
  await edit('a', { journal: 'Walls & Roofs' });
  expect(await warnings()).toEqual([expect.stringContaining('a has a bare & in its journal')]);
  await edit('a', { journal: 'R&D', title: 'Moss on 50% of $x_1$' });
  expect(await warnings()).toEqual([
    expect.stringContaining('a bare % in its title'),
    expect.stringContaining('a bare & in its journal'),
  ]);
});

test('while an included file is missing, only the keys that are named are pruned', async () => {
  const { call, id, project, read, sync, write } = await paper();
  write('paper/main.tex', citing('a').replace('\\cite', '\\input{coast}\\cite'));
  await sync();
  expect((await project()).doubt?.message).toContain('coast.tex');
  await expect(call('projects.prune', { id })).rejects.toThrow(/Nothing was pruned.*coast\.tex/);
  expect(read('paper/refs.bib')).toBe(BIB);
  await call('projects.prune', { id, keys: ['b'] });
  expect(read('paper/refs.bib')).not.toContain('Lichens');
});

test.each([
  ['whole lines', '\\cite{b}\n<<<<<<< HEAD\n\\cite{roy}\n=======\n\\cite{a}\n>>>>>>> theirs\n'],
  ['a list', '\\cite{b,\r\n<<<<<<< HEAD\r\nroy,\r\n=======\r\na,\r\n>>>>>>> theirs\r\nb}'],
])('citations in a conflict of %s are waited for', async (_, body) => {
  const { call, id, idOf, read, sync, write } = await paper();
  await call('keys.addAlias', { id: await idOf('a'), alias: 'roy' });
  write('paper/main.tex', citing('b').replace('\\cite{b}', body));
  expect(await sync()).toMatchObject({
    missing: [],
    problems: [{ line: 2, severity: 'error', message: expect.stringContaining('conflict markers') }],
  });
  await expect(call('projects.prune', { id, keys: ['a'] })).rejects.toThrow('Nothing was pruned');
  expect(read('paper/refs.bib')).toBe(BIB);
});

test('conflict markers that a document only shows are no problem', async () => {
  const { warnings, write } = await paper();
  const shown = '\\begin{verbatim}\n<<<<<<< HEAD\n\\cite{x}\n=======\n>>>>>>> theirs\n\\end{verbatim}\n';
  write('paper/main.tex', citing('a').replace('\\cite', `${shown}\\cite`));
  expect(await warnings()).toEqual([]);
});

test('letting two values differ is logged, and undoing it brings the conflict back', async () => {
  const { call, edit, id, project, read, sync, write } = await paper();
  await edit('a', { journal: 'Roofs' });
  write('paper/refs.bib', BIB.replace('{Walls}', '{Doors}'));
  const { conflicts } = await sync();
  const choices = [{ key: 'a', field: 'journal', keep: 'both' as const }];
  expect(await call('projects.resolveConflicts', { id, choices })).toMatchObject({
    conflicts: [],
    projects: [{ toFile: 0, toLibrary: 0 }],
  });
  const [logged] = (await project()).log;
  expect(logged).toMatchObject({ canUndo: true, steps: [{ action: 'let-differ', before: 'Doors' }] });
  expect(await call('projects.undoSync', { id, logId: logged!.id })).toEqual({ kept: [] });
  expect([(await sync()).conflicts, read('paper/refs.bib')]).toEqual([
    conflicts,
    BIB.replace('{Walls}', '{Doors}'),
  ]);
  expect(conflicts).toMatchObject([{ reason: 'both-changed' }]);
});

test('a name and settings that come with a second document go to the project', async () => {
  const { at, call, project } = await paper();
  await call('projects.add', {
    path: at('paper/talk.tex'),
    name: 'Talk',
    settings: { characters: 'unicode' },
  });
  expect(await project()).toMatchObject({ name: 'Talk', settings: { characters: 'unicode' } });
});

test('a prune and a rewrite name a document beside the paper that is not linked', async () => {
  const { call, id, idOf } = await paper('a');
  const caveat = expect.stringContaining('talk.tex cites b from refs.bib');
  const renames = [{ id: await idOf('b'), to: 'sato' }];
  expect(await call('keys.previewRename', { renames })).toMatchObject([{ caveat }]);
  expect((await call('projects.prune', { id })).projects).toMatchObject([{ pruned: ['b'], caveat }]);
});

test.each(['roy', 'roy2020'])(
  'a rewrite to %s joins the citations of a work’s two keys, and can be undone',
  async (to) => {
    const { call, id, idOf, write, read, sync, warnings, project } = await paper('a');
    const rename = async (to: string) =>
      call('keys.rename', { renames: [{ id: await idOf('a'), to }], rewriteProjects: true });
    await rename('roy');
    write('paper/main.tex', citing('roy,a,b,roy'));
    await sync();
    const both = read('paper/refs.bib');
    await rename(to);
    expect([read('paper/main.tex'), await warnings()]).toEqual([citing(`${to},${to},b,${to}`), []]);
    expect(read('paper/refs.bib')).toBe(both.replace('{roy,', `{${to},`));
    expect(await call('projects.undoSync', { id, logId: (await project()).log[0]!.id })).toEqual({
      kept: [],
    });
    expect([read('paper/main.tex'), read('paper/refs.bib')]).toEqual([citing('roy,a,b,roy'), both]);
  },
);

test.each([
  ['Ann Lee, Jane Doe, Bob Roe, Tim Poe', 1],
  ['Lee, A.; Doe, J.', 1],
  ['Ann Lee, Jane Doe and Bob Roe', 1],
  ['Van Dyke, Mary Ann and Bob Roe', 0],
  ['Lee, Ann, and Doe, Jane', 1],
  ['Lee, Jr., Ann and {Fen, Bog, Marsh, and Co.} and Fran\\c{c}ois Roy', 0],
  ['family=Berg, given=Ida, prefix=van, useprefix=true', 0],
])('the authors %s get %i warnings', async (author, count) => {
  const { replace, warnings } = await paper();
  replace('paper/refs.bib', 'Roy, Ada', author);
  expect(await warnings()).toEqual(Array(count).fill(expect.stringContaining('Put “and”')));
});

test('a private field that comes and goes with git is no conflict, and stays in the library', async () => {
  const { write, sync, fields } = await paper();
  for (const text of [BIB.replace('year=2020', 'year=2020, owner={ada}'), BIB]) {
    write('paper/refs.bib', text);
    expect((await sync()).conflicts).toEqual([]);
  }
  expect((await fields('a')).owner).toBe('ada');
});

test('a field under its other name is not reported as removed', async () => {
  const { replace, sync } = await paper();
  replace('paper/refs.bib', 'journal={Walls}', 'journaltitle={Old Walls}');
  expect((await sync()).projects[0]).not.toHaveProperty('removed');
});

test('a cited entry whose reference was deleted is warned of', async () => {
  const { call, idOf, warnings } = await paper();
  await call('references.trash', { ids: [await idOf('a')] });
  await call('references.purge', {});
  expect(await warnings()).toEqual([expect.stringContaining('a is cited, but its reference was deleted')]);
});

test('a value that is typed again, and saved half-way, is no conflict', async () => {
  const { write, sync, fields } = await paper();
  for (const journal of ['Wa', 'Wall', 'Walls']) {
    write('paper/refs.bib', BIB.replace('{Walls}', `{${journal}}`));
    expect((await sync()).conflicts).toEqual([]);
  }
  expect((await fields('a')).journal).toBe('Walls');
});

test('a key that is changed in the file alone is said to have been added again', async () => {
  const { replace, sync } = await paper();
  replace('paper/refs.bib', '{a,', '{roy,');
  expect((await sync()).projects[0]!.caveat).toContain('added again: a.');
});

test('a value that the library cut short is held when the file goes back', async () => {
  const { edit, write, sync } = await paper();
  await edit('a', { journal: 'Wall' });
  await sync();
  write('paper/refs.bib', BIB);
  expect((await sync()).conflicts).toMatchObject([{ field: 'journal', reason: 'reverted' }]);
});

test('a pasted copy waits for a key of its own', async () => {
  const { write, sync, keys } = await paper();
  const copy = BIB.split('\n')[0]!;
  const ferns = copy.replace('Moss on walls', 'Ferns by rivers');
  for (const entry of [copy, ferns, ferns.replace('{a,', '{fern,')]) {
    write('paper/refs.bib', `${BIB}${entry}\n`);
    await sync();
  }
  expect((await keys()).toSorted()).toEqual(['a', 'b', 'fern']);
});

test.each(['a', 'b'])(
  'beside %s, a pruned entry gets its text and place back after an edit',
  async (cited) => {
    const { call, id, project, write, read, replace, sync } = await paper(cited);
    const text = `% Mine\n\n${BIB.replaceAll(', ', ',\n\t').replace('\n@', '\n\n@')}`;
    write('paper/refs.bib', text);
    await sync();
    await call('projects.prune', { id });
    const logId = (await project()).log[0]!.id;
    replace('paper/refs.bib', '% Mine', '% Ours now');
    await call('projects.undoSync', { id, logId });
    expect(read('paper/refs.bib')).toBe(text.replace('% Mine', '% Ours now'));
  },
);

test('a sync that has two things to explain tells both', async () => {
  const { write, sync } = await paper();
  write(
    'paper/refs.bib',
    BIB.replace('{a,', '{roy,').replace(
      'Sato, Hana}, title={Lichens of the coast',
      'Berg, Ida}, title={Peat fires',
    ),
  );
  expect((await sync()).projects[0]!.caveat).toMatch(/added again: a\..*another work: b\./);
});

test('linking a paper again after its .bib was renamed moves its project there', async () => {
  const { at, call, id, link, replace, project, sync } = await paper();
  renameSync(at('paper/refs.bib'), at('paper/works.bib'));
  replace('paper/main.tex', '{refs}', '{works}');
  expect(await link('paper/main.tex')).toBe(id);
  await sync();
  expect(await project()).toMatchObject({ file: at('paper/works.bib'), state: 'in-step', count: 2 });
  expect((await call('library.overview', {})).projects).toHaveLength(1);
});
