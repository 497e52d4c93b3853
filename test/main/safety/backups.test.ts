import * as fs from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import type { Backup } from '../../../src/common/api/backups.ts';
import { expiredAmong } from '../../../src/main/library/backups/rotation.ts';
import { isBackupDue } from '../../../src/main/library/backups/schedule.ts';
import { openDatabase } from '../../../src/main/library/database.ts';
import { beginChangeSet } from '../../../src/main/library/history/change-sets.ts';
import { Library } from '../../../src/main/library/library.ts';
import { tryLock } from '../../../src/main/library/locks.ts';
import { MIGRATIONS } from '../../../src/main/library/migrations.ts';
import { keysOf, mossLibrary, MOSSES } from '../../support/command-line.ts';
import { engineIn, startEngine } from '../../support/engine.ts';
import { ageLibrary, damageTable, runSql } from '../../support/storage.ts';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ALL = ['berg2021', 'moreau2019', 'sato2004'];
const FERN = '@misc{fern, title = {Ferns}, year = 1850}';

async function filledLibrary(mode: 'command' | 'resident' = 'command') {
  const carrel = startEngine({ 'counts.csv': 'plot,spores\n', 'library/styles/own.csl': '<style/>' }, mode);
  await carrel.add(MOSSES);
  await carrel.call('attachments.add', {
    referenceId: await carrel.idOf('sato2004'),
    paths: [carrel.at('counts.csv')],
  });
  const [name] = fs.readdirSync(carrel.at('library/attachments'));
  return { ...carrel, stored: `library/attachments/${name}`, database: carrel.at('library/library.sqlite') };
}

test('a backup with files brings a whole library to another folder, and stays as it is', async () => {
  const { call, at, folder, stored, idOf } = await filledLibrary();
  await call('attachments.add', {
    referenceId: await idOf('berg2021'),
    paths: [at('counts.csv')],
    link: true,
  });
  const backup = await call('backups.create', { folder: at('usb') });
  expect(backup).toMatchObject({ kind: 'manual', references: 3, files: 2, linkedFiles: 1 });
  const bytes = fs.readFileSync(path.join(backup.path, 'library.sqlite'));

  const other = engineIn(folder, 'command', 'other');
  expect(await other.call('backups.restore', { path: at('usb') })).toEqual({
    from: backup.path,
    references: 3,
    files: 2,
    kept: null,
  });
  expect((await other.keys()).sort()).toEqual(ALL);
  expect(other.read(stored.replace('library', 'other'))).toBe('plot,spores\n');
  expect(other.read('other/styles/own.csl')).toBe('<style/>');
  expect((await other.call('library.overview', {})).undo).toContain('Attached');
  expect(fs.readdirSync(backup.path)).toEqual(['attachments', 'backup.json', 'library.sqlite', 'styles']);
  expect(fs.readFileSync(path.join(backup.path, 'library.sqlite')).equals(bytes)).toBe(true);
});

test('a restore keeps the references and files that it replaces, and can be taken back', async () => {
  const { call, add, keys, at, read, write, stored } = await filledLibrary();
  await call('backups.create', { folder: at('usb') });
  await add(FERN);
  write(stored, 'plot,spores\n1,12\n');
  const { kept } = await call('backups.restore', {});
  expect([await keys('ferns'), read(stored)]).toEqual([[], 'plot,spores\n']);
  expect(kept).toMatchObject({ kind: 'replaced', references: 4, files: 1 });
  await call('backups.restore', { path: kept!.path });
  expect([await keys('ferns'), read(stored)]).toEqual([['fern'], 'plot,spores\n1,12\n']);
});

test('an open window follows a restore by another process, and no id comes to mean something else', async () => {
  const window = await filledLibrary('resident');
  await window.call('backups.create', {});
  const { change } = await window.add(FERN);
  const fern = await window.idOf('fern');
  const filters = async () => JSON.stringify(await window.call('search.filters', {}));
  await window.call('tags.add', { ids: [await window.idOf('sato2004')], names: ['afterwards'] });
  expect(await filters()).toContain('afterwards');

  await engineIn(window.folder).call('backups.restore', {});
  expect((await window.keys()).sort()).toEqual(ALL);
  const next = await window.add('@misc{sedge, title = {Sedges}}');
  expect(await window.idOf('sedge')).toBeGreaterThan(fern);
  expect(next.change!.id).toBeGreaterThan(change!.id);
  expect(await filters()).not.toContain('afterwards');
});

test('after a restore, a project’s file loses nothing, gives back its new entries, and does not undo the restore', async () => {
  const { call, link, sync, edit, read, write, fields, keys } = startEngine({ 'paper.bib': MOSSES });
  await link('paper.bib');
  await call('backups.create', {});
  await edit('sato2004', { year: '2005' });
  write('paper.bib', `${read('paper.bib')}\n${FERN}\n`);
  await sync();
  const text = read('paper.bib');
  expect(await call('backups.restore', {})).toMatchObject({ projects: 1 });
  const held = [{ key: 'sato2004', field: 'year', reason: 'rewound', inFile: '2005', inLibrary: '2004' }];
  expect((await sync()).conflicts).toMatchObject(held);
  expect([read('paper.bib'), (await fields('sato2004')).year, await keys('ferns')]).toEqual([
    text,
    '2004',
    ['fern'],
  ]);
  write('paper.bib', text.replace('= 2019', '= 2018'));
  expect((await sync()).conflicts).toMatchObject(held);
  expect((await fields('moreau2019')).year).toBe('2018');
});

test('a restore is refused during a large change, and a backup made then does not hold half of it', async () => {
  const { call, libraryFolder, keys, folder } = await filledLibrary();
  const lock = tryLock(libraryFolder, 'writer');
  const library = new Library(libraryFolder, openDatabase(libraryFolder));
  beginChangeSet(library, { cause: 'user', owner: 'writer' }).update('reference', 1, { key: 'half' });
  library.close();
  const backup = await call('backups.create', {});
  await expect(call('backups.restore', {})).rejects.toMatchObject({ code: 'conflict' });
  lock?.release();
  expect(await keys()).toHaveLength(3);
  const other = engineIn(folder, 'command', 'other');
  await other.call('backups.restore', { path: backup.path });
  expect(runSql(other.libraryFolder, 'SELECT key FROM reference WHERE id = 1')).toEqual([
    { key: 'moreau2019' },
  ]);
});

test('a restore waits for a writer, and keeps what that wrote', async () => {
  const { call, database, at, stored } = await filledLibrary('resident');
  await call('backups.create', {});
  fs.rmSync(at(stored));
  const writer = new Database(database);
  writer.exec("BEGIN IMMEDIATE; UPDATE reference SET notes = 'last words'");
  const restoring = call('backups.restore', {});
  await expect.poll(() => fs.existsSync(at(stored))).toBe(true);
  writer.exec('COMMIT').close();
  const { kept } = await restoring;
  const notes = (folder: string) => runSql(folder, 'SELECT DISTINCT notes FROM reference');
  expect([notes(kept!.path), notes(at('library'))]).toEqual([[{ notes: 'last words' }], [{ notes: '' }]]);
});

test.each<[string, (backup: string) => unknown, RegExp]>([
  [
    'cut short',
    (backup) => fs.truncateSync(`${backup}/library.sqlite`, 9000),
    /is damaged.*Nothing was changed/,
  ],
  ['empty', (backup) => fs.truncateSync(`${backup}/library.sqlite`), /is damaged/],
  ['damaged inside', (backup) => damageTable(backup, 'change'), /is damaged/],
  ['too new', (backup) => openDatabase(backup, [...MIGRATIONS, '']).close(), /newer Carrel/],
  ['gone', (backup) => fs.rmSync(backup, { recursive: true }), /There is no backup at/],
])('a backup that is %s changes nothing', async (_, spoil, message) => {
  const { call, add, keys, at } = await filledLibrary();
  const backup = await call('backups.create', { folder: at('usb') });
  await add(FERN);
  spoil(backup.path);
  await expect(call('backups.restore', { path: backup.path })).rejects.toThrow(message);
  expect(await keys()).toHaveLength(4);
  expect(fs.readdirSync(at('library/backups'))).toEqual([expect.stringMatching(/\.path$/)]);
});

test('a library is not restored from itself, nor backed up into what is copied', async () => {
  const { call, at } = await filledLibrary();
  await expect(call('backups.restore', { path: at('library') })).rejects.toThrow(/the library itself/);
  await expect(call('backups.create', { folder: at('library/attachments/b') })).rejects.toThrow(
    /cannot go inside/,
  );
});

test.each<[string, (file: string) => unknown]>([
  ['cut short', (file) => fs.truncateSync(file, 9000)],
  ['emptied', (file) => fs.truncateSync(file)],
  ['overwritten', (file) => fs.writeFileSync(file, 'Dear diary, '.repeat(100))],
  ['damaged inside', (file) => damageTable(path.dirname(file), 'reference')],
  ['damaged in its history', (file) => damageTable(path.dirname(file), 'changeSet')],
])('a database that is %s is kept aside when the newest backup is restored', async (_, damage) => {
  const first = await filledLibrary();
  await first.call('backups.create', {});
  await first.engine.close();
  damage(first.database);
  const damaged = fs.readFileSync(first.database);
  const { call, keys } = engineIn(first.folder);
  await expect(call('library.overview', {}).then(() => keys())).rejects.toMatchObject({
    code: 'library-damaged',
    message: expect.stringMatching(/The newest backup is from \d{4}-/),
  });
  const { kept } = await call('backups.restore', {});
  expect((await keys()).sort()).toEqual(ALL);
  expect(kept?.kind).toBe('damaged');
  // SQLite's own copy counts one more change in the header.
  const body = (bytes: Buffer) => bytes.subarray(100);
  expect(body(fs.readFileSync(path.join(kept!.path, 'library.sqlite'))).equals(body(damaged))).toBe(true);
  expect((await call('backups.list', {})).newest?.kind).toBe('manual');
});

test('a database that is gone is not started afresh, and the watchers start once it is restored', async () => {
  const first = await filledLibrary();
  first.write('paper.bib', MOSSES);
  await first.link('paper.bib');
  await first.call('backups.create', {});
  await first.engine.close();
  fs.rmSync(first.database);
  const { engine, call, keys, write } = engineIn(first.folder, 'resident');
  await expect(engine.startWatching()).rejects.toThrow(/is missing or empty/);
  expect((await call('backups.restore', {})).kept).toBeNull();
  write('paper.bib', `${MOSSES}\n${FERN}\n`);
  await expect.poll(() => keys('ferns')).toEqual(['fern']);
});

test('an automatic backup is due once an hour, if the library has changed and the setting allows', async () => {
  const { call, add, libraryFolder } = await filledLibrary();
  const library = new Library(libraryFolder, openDatabase(libraryFolder));
  const isDueIn = (ms: number) => isBackupDue(library, Date.now() + ms);
  expect([isDueIn(0), isDueIn(HOUR / 6)]).toEqual([false, true]);
  ageLibrary(libraryFolder);
  expect(await call('backups.catchUp', {})).toMatchObject({ kind: 'automatic', references: 3, files: 0 });
  expect([await call('backups.catchUp', {}), isDueIn(DAY)]).toEqual([null, false]);
  await add(FERN);
  expect([isDueIn(HOUR / 2), isDueIn(HOUR)]).toEqual([false, true]);
  await call('settings.set', { values: { automaticBackups: false } });
  expect(isDueIn(HOUR)).toBe(false);
  library.close();
});

/** Automatic backups from so many days ago, copied from a real one. */
function plantBackups(real: Backup, daysAgo: number[]) {
  for (const days of daysAgo) {
    fs.cpSync(real.path, `${real.path}-${days}`, { recursive: true });
    const facts = { ...real, kind: 'automatic', at: Date.now() - days * DAY };
    fs.writeFileSync(`${real.path}-${days}/backup.json`, JSON.stringify(facts));
  }
}

test.each([false, true])('old backups go only when a sound one has come (damaged: %s)', async (isDamaged) => {
  const first = await filledLibrary();
  plantBackups(await first.call('backups.create', {}), [100, 200, 300, 400, 500, 600, 700, 800]);
  await first.engine.close();
  ageLibrary(first.libraryFolder);
  if (isDamaged) damageTable(first.libraryFolder, 'attachment');
  const { call, engine } = engineIn(first.folder);
  const outcome = await engine.reply('backups.catchUp', {});
  const { backups, failure } = await call('backups.list', {});
  expect(outcome.error?.code).toBe(isDamaged ? 'library-damaged' : undefined);
  expect(failure).toEqual(isDamaged ? expect.stringContaining('is damaged') : null);
  expect(backups.filter(({ kind }) => kind === 'automatic')).toHaveLength(isDamaged ? 8 : 7);
  expect(backups.filter(({ kind }) => kind === 'manual')).toHaveLength(1);
  expect(await call('backups.catchUp', {})).toBeNull();
});

test.each([
  [1e6, 14, 130],
  [1e9, 4, 1],
])('a year of hourly backups of %d bytes leaves few, and reaches back', (bytes, fewest, days) => {
  let backups: Backup[] = [];
  const end = 400 * DAY + 12 * HOUR;
  for (let at = 0; at <= end; at += HOUR) {
    backups.unshift({ path: '', kind: 'automatic', references: 1, files: 0, bytes, at });
    const expired = expiredAmong(backups);
    backups = backups.filter((backup) => !expired.includes(backup));
  }
  expect(backups.length).toBeGreaterThanOrEqual(fewest);
  expect(backups.length).toBeLessThanOrEqual(fewest + 3);
  expect(backups.slice(0, 2).map(({ at }) => at)).toEqual([end, end - HOUR]);
  expect(end - backups.at(-1)!.at).toBeGreaterThan(days * DAY);
});

test('a window makes its automatic backup unasked', async () => {
  const { engine, call, libraryFolder } = await filledLibrary('resident');
  ageLibrary(libraryFolder);
  await engine.startWatching();
  await expect.poll(async () => (await call('backups.list', {})).newest?.kind).toBe('automatic');
});

test('a command leaves its automatic backup to another process', async () => {
  const { text, json, library } = await mossLibrary();
  ageLibrary(library);
  await text('search', 'moss');
  await expect.poll(() => json('backup', '--list')).toMatchObject([{ kind: 'automatic', references: 3 }]);
  // That process has closed the library when its log is gone.
  await expect.poll(() => fs.existsSync(path.join(library, 'library.sqlite-wal'))).toBe(false);
});

test('the command line offers the newest backup of a damaged library, and restores it', async () => {
  const { text, json, run, library } = await mossLibrary();
  expect(await text('backup', 'usb')).toMatch(
    /^Backed up 3 references and 0 files \([\d.]+ [kM]B\) to .*usb.carrel-/,
  );
  const [{ path: backup }] = await json('backup', '--list');
  expect((await run('restore', backup)).stderr).toContain('put --backup before it');
  expect((await run('restore')).status).toBe(2);
  fs.truncateSync(path.join(library, 'library.sqlite'), 9000);
  const refusal = await run('search', 'moss');
  expect(refusal.status).toBe(2);
  expect(refusal.stderr).toMatch(/is damaged.*newest backup is from[^]*carrel restore --backup/);
  expect(await text('restore', '--backup')).toMatch(
    /^Restored 3 references.*\nThe damaged database is kept in /,
  );
  expect(keysOf(await json('search', 'lichens'))).toEqual(['sato2004']);
});

test('a restore takes the settings back, but does not put the library online', async () => {
  const { call } = startEngine();
  await call('backups.create', {});
  await call('settings.set', { values: { offline: true, theme: 'dark' } });
  await call('backups.restore', {});
  expect(await call('settings.get', {})).toMatchObject({ offline: true, theme: 'system' });
});

test('a backup counts the stored files that were not there to be copied', async () => {
  const { at, call, libraryFolder } = startEngine({
    'a.bib': '@book{a, title = {A}, file = {a.txt}}',
    'a.txt': 'A',
  });
  await call('imports.files', { paths: [at('a.bib')] });
  expect(await call('backups.create', {})).toMatchObject({ missingFiles: 0 });
  fs.rmSync(path.join(libraryFolder, 'attachments'), { recursive: true });
  expect(await call('backups.create', {})).toMatchObject({ missingFiles: 1 });
});
