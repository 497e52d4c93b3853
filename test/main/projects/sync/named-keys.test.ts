import { expect, test } from 'vitest';
import { startEngine } from '../../../support/engine.ts';

const BIB = String.raw`@set{both, entryset = {one,two}}
@misc{one, title = {One}, note = {Corrected in \cite[p.~2]{erratum}}}
@misc{two, title = {Two}, related = {one}, note = {\cites[1]{both}{one} \volcite{2}{one}}}
@misc{erratum, title = {Erratum}}
`;
const PAPER = String.raw`\usepackage{biblatex}\addbibresource{refs.bib}\cite{both}`;

test('a rename reaches the fields that name the key, and so does its undo', async () => {
  const { call, idOf, link, read, sync } = startEngine({ 'refs.bib': BIB, 'main.tex': PAPER });
  const id = await link('main.tex');
  const renames = [
    { id: await idOf('one'), to: 'first' },
    { id: await idOf('erratum'), to: 'fix' },
  ];
  expect((await call('keys.previewRename', { renames })).map(({ line }) => line)).toEqual([1, 2, 2, 3, 4]);
  await call('keys.rename', { renames, rewriteProjects: true });
  await sync();
  expect(read('refs.bib')).toBe(BIB.replaceAll('one', 'first').replaceAll('erratum', 'fix'));
  await call('projects.undoSync', { id, logId: (await call('projects.details', { id })).log[0]!.id });
  expect([(await sync()).conflicts, read('refs.bib')]).toEqual([[], BIB]);
});

test('what a cited entry names comes with it, and is not pruned', async () => {
  const { add, call, link, read, sync } = startEngine({ 'refs.bib': '%\n', 'main.tex': PAPER });
  await add(BIB);
  const id = await link('main.tex');
  await sync();
  await call('projects.prune', { id });
  expect(
    read('refs.bib')
      .match(/(?<=^@\w+\{)\w+/gm)
      ?.sort(),
  ).toEqual(['both', 'erratum', 'one', 'two']);
});

test('documents in which no citation is found are no reason to empty the file', async () => {
  const { call, link } = startEngine({ 'refs.bib': BIB, 'main.tex': '\\bibliography{refs}' });
  await expect(call('projects.prune', { id: await link('main.tex') })).rejects.toThrow(
    'no citation was found',
  );
});

test('a later edit of such a field keeps the new key', async () => {
  const { call, edit, idOf, link, read, sync } = startEngine({ 'refs.bib': BIB, 'main.tex': PAPER });
  const id = await link('main.tex');
  await call('keys.rename', { renames: [{ id: await idOf('erratum'), to: 'fix' }], rewriteProjects: true });
  expect(await call('projects.differences', { id })).toEqual([]);
  await edit('one', { note: 'See \\cite{erratum}' });
  await sync();
  expect(read('refs.bib')).toContain('See \\cite{fix}');
});
