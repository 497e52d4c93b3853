import { existsSync, renameSync, rmSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engineIn, startEngine } from '../../support/engine.ts';

const MOSS = '@book{moss, title = {Mosses}}';
// Windows lets nobody remove or move a database that is open.
const onUnix = test.skipIf(process.platform === 'win32');

onUnix('a database that is deleted while open takes no more edits, and is restored whole', async () => {
  const { add, at, call, edit, engine, fields } = startEngine({}, 'resident');
  await engine.startWatching();
  await add(MOSS);
  await edit('moss', { year: '2001' });
  rmSync(at('library/library.sqlite'));
  await expect(edit('moss', { year: '2002' })).rejects.toMatchObject({ code: 'library-damaged' });
  await call('backups.restore', {});
  expect(await fields('moss')).toEqual({ title: 'Mosses', year: '2001' });
});

onUnix('a library that is moved while open gets no empty twin, and goes on once it is back', async () => {
  const { at, edit, engine, link, read } = startEngine({ 'refs.bib': MOSS }, 'resident');
  await link('refs.bib');
  await engine.startWatching();
  renameSync(at('library'), at('elsewhere'));
  await expect(edit('moss', { year: '2002' })).rejects.toMatchObject({ code: 'library-gone' });
  expect(existsSync(at('library'))).toBe(false);
  renameSync(at('elsewhere'), at('library'));
  await edit('moss', { year: '2003' });
  await expect.poll(() => read('refs.bib')).toContain('2003');
});

onUnix('a database that is cut short while open is restored without a restart', async () => {
  const before = startEngine();
  await before.add(MOSS);
  await before.call('backups.create', {});
  await before.engine.close();
  const { at, call, engine, keys, notices } = engineIn(before.folder, 'resident');
  await engine.startWatching();
  truncateSync(at('library/library.sqlite'), 9000);
  await expect(keys('mosses')).rejects.toMatchObject({ code: 'library-damaged' });
  await call('backups.restore', {});
  expect(await keys('mosses')).toEqual(['moss']);
  expect(JSON.stringify(notices)).not.toContain('malformed');
});
