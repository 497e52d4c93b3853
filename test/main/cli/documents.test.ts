import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { keysOf, MOSSES, mossLibrary, workspace } from '../../support/command-line.ts';
import { encryptPdf } from '../../support/pdf-encryption.ts';
import { makePdf } from '../../support/pdf.ts';

const TITLE = 'Drought Tolerance of Roadside Ferns';
const pdf = await makePdf({
  title: TITLE,
  authors: ['Mira Lindqvist', 'Paulo Andrade'],
  year: 2020,
  doi: '10.5555/fern.7',
  pages: ['Ferns grow by many roads, and we have counted them.', 'The fronds curl like a bishop crozier.'],
});

test('recognize says what each file is, and stores nothing', async () => {
  const carrel = workspace({ 'a.pdf': pdf, 'empty.pdf': '' });
  const { status, stdout, stderr } = await carrel.run('recognize', 'a.pdf', 'empty.pdf', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject([
    { reference: { title: TITLE, DOI: '10.5555/fern.7' }, arxiv: null },
    { file: path.join(carrel.folder, 'empty.pdf'), reference: null },
  ]);
  expect(stderr).toContain('empty.pdf');
  expect(existsSync(carrel.library)).toBe(false);
});

test('an attached PDF has a path and can be searched; a lost one is reported', async () => {
  const carrel = await mossLibrary({ 'a.pdf': pdf });
  await carrel.text('attach', 'sato2004', 'a.pdf');
  const stored = (await carrel.text('path', 'sato2004')).trimEnd();
  expect(readFileSync(stored)).toEqual(Buffer.from(pdf));
  expect(keysOf(await carrel.json('search', 'crozier'))).toEqual(['sato2004']);
  expect(await carrel.json('highlights', 'sato2004')).toEqual([]);
  rmSync(stored);
  expect(await carrel.run('path', 'sato2004')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('missing'),
  });
  expect(await carrel.run('open', 'berg2021')).toMatchObject({
    status: 2,
    stderr: 'carrel: berg2021 has no DOI or web address to open.\n',
  });
});

test('unlock takes the password from standard input', async () => {
  const carrel = await mossLibrary({ 'locked.pdf': await encryptPdf(pdf, 'open sesame') });
  await carrel.text('attach', 'sato2004', 'locked.pdf');
  expect(await carrel.pipe('wrong\n', 'unlock', 'sato2004')).toMatchObject({ status: 2 });
  expect(await carrel.pipe('open sesame\r\n', 'unlock', 'sato2004')).toMatchObject({ status: 0 });
  expect(keysOf(await carrel.json('search', 'crozier'))).toEqual(['sato2004']);
});

test('watch imports what lands in its folders, and stops cleanly', async () => {
  const carrel = workspace({ 'inbox/.keep': '', 'extra/.keep': '' });
  await carrel.text('folder', 'add', 'inbox', '--tag', 'new');
  expect(await carrel.text('folder', 'list')).toBe(`${path.join(carrel.folder, 'inbox')}\tcopy\ttag new\n`);
  const watch = carrel.start(['watch', '--folder', 'extra']);
  await watch.printed('Watching 2 drop folders and 0 projects.');
  carrel.write('inbox/download.pdf', pdf);
  carrel.write('extra/mosses.bib', MOSSES);
  await expect.poll(() => carrel.json('search'), { interval: 500 }).toHaveLength(4);
  expect(await carrel.json('search', '--tag', 'new')).toMatchObject([{ title: TITLE }]);
  watch.child.kill('SIGTERM');
  expect(await watch.ended).toBe(0);
  expect(await carrel.json('folder', 'remove', 'inbox')).toEqual([]);
});

test('a file that cannot be read needs review until it is marked as reviewed', async () => {
  const carrel = workspace({ 'article.pdf': '<!DOCTYPE html><html>Sign in</html>' });
  await carrel.run('import', 'article.pdf');
  const [{ id }] = await carrel.json('search', '--review');
  await carrel.text('mark', 'reviewed', id);
  expect(await carrel.json('search', '--review')).toEqual([]);
});
