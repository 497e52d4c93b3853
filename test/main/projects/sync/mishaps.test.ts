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
  expect(await warnings()).toEqual([expect.stringContaining('a has an & in its journal')]);
});
