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
