import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { mossLibrary, MOSSES } from '../../support/command-line.ts';
import { engineIn, startEngine } from '../../support/engine.ts';
import { makePdf } from '../../support/pdf.ts';
import { damageTable, runSql } from '../../support/storage.ts';

async function closedLibrary(pdf?: Uint8Array) {
  const carrel = startEngine(pdf && { 'paper.pdf': pdf });
  await carrel.add(MOSSES);
  if (pdf)
    await carrel.call('attachments.add', {
      referenceId: await carrel.idOf('berg2021'),
      paths: [carrel.at('paper.pdf')],
    });
  await carrel.engine.close();
  return carrel;
}

test('indexes that have lost or gained rows are rebuilt, and history is left alone', async () => {
  const { folder, libraryFolder } = await closedLibrary(
    await makePdf({ pages: ['The capsule opens by its peristome in dry weather.'] }),
  );
  for (const sql of [
    'DELETE FROM listing WHERE id = 1',
    'DELETE FROM referenceSearch WHERE rowid = 2',
    "INSERT INTO pointer VALUES ('doi', '10.5555/ghost', 99)",
    'DELETE FROM pageSearch',
  ])
    runSql(libraryFolder, sql);
  const history = runSql(libraryFolder, 'SELECT * FROM change');
  const { call, keys } = engineIn(folder);
  expect([await keys('lichens'), await keys('peristome')]).toEqual([[], []]);
  expect((await call('health.check', {})).mended).toHaveLength(4);
  expect([await keys('arctic'), await keys('lichens'), await keys('peristome')]).toEqual([
    ['moreau2019'],
    ['sato2004'],
    ['berg2021'],
  ]);
  expect(await call('health.check', {})).toMatchObject({ mended: [], isRebuilt: false });
  expect(runSql(libraryFolder, 'SELECT * FROM change')).toEqual(history);
});

test('a rebuild that is asked for also mends words that are out of date', async () => {
  const { folder, libraryFolder } = await closedLibrary();
  runSql(libraryFolder, "UPDATE reference SET fields = replace(fields, 'lichens', 'ferns')");
  const { call, keys } = engineIn(folder);
  await call('health.check', { rebuild: true });
  expect([await keys('ferns'), await keys('lichens')]).toEqual([['sato2004'], []]);
});

test.each<[string, (folder: string) => unknown]>([
  [
    'the search index',
    (folder) => runSql(folder, "UPDATE referenceSearch_data SET block = x'00ff00ff00ff' WHERE id > 10"),
  ],
  [
    'one of SQLite’s indexes',
    (folder) => {
      const file = path.join(folder, 'library.sqlite');
      const [index] = runSql<{ start: number }>(
        folder,
        "SELECT (rootpage - 1) * page_size AS start FROM sqlite_schema, pragma_page_size WHERE name = 'sqlite_autoindex_reference_1'",
      );
      const bytes = readFileSync(file);
      bytes.write('sbto', bytes.indexOf('sato2004', index!.start));
      writeFileSync(file, bytes);
    },
  ],
])('damage to %s is mended, after a copy is kept', async (_, damage) => {
  const { folder, libraryFolder } = await closedLibrary();
  damage(libraryFolder);
  const { call, keys, fields } = engineIn(folder);
  expect(await call('health.check', {})).toMatchObject({ damage: [], isRebuilt: true });
  expect([await keys('lichens'), (await fields('sato2004')).year]).toEqual([['sato2004'], '2004']);
  expect((await call('backups.list', {})).backups).toMatchObject([{ kind: 'damaged' }]);
});

test('damage to the user’s data is reported with the newest backup, and nothing is written', async () => {
  const { text, run, library } = await mossLibrary();
  await text('backup');
  damageTable(library, 'reference');
  const bytes = readFileSync(path.join(library, 'library.sqlite'));
  const { status, stdout } = await run('doctor');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^The database is damaged:[^]*carrel restore --backup[^]*The newest backup is from/);
  expect(readFileSync(path.join(library, 'library.sqlite')).equals(bytes)).toBe(true);
});

test('missing and orphaned files are listed, a file that undo needs is no orphan, and none is deleted', async () => {
  const { text, run, library, write } = await mossLibrary({ 'lost.csv': 'a', 'undone.csv': 'b' });
  const folder = path.join(library, 'attachments');
  await text('attach', 'sato2004', 'lost.csv');
  const lost = path.join(folder, readdirSync(folder)[0]!);
  await text('attach', 'berg2021', 'undone.csv');
  await text('undo');
  write('library/attachments/.DS_Store', '');
  expect(await text('doctor')).toContain('No attached file is missing.');

  rmSync(lost);
  write('library/attachments/stray.pdf', 'c');
  const { status, stdout } = await run('doctor', '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      missingFiles: [{ key: 'sato2004', file: lost }],
      orphanedFiles: [path.join(folder, 'stray.pdf')],
      filesKeptForUndo: 1,
    },
  ]);
  expect(existsSync(path.join(folder, 'stray.pdf'))).toBe(true);
});
