import { rmSync } from 'node:fs';
import type { Backup, Restoration } from '../../../common/api/backups.ts';
import { CarrelError } from '../../../common/errors.ts';
import { filesUnder } from '../disk.ts';
import { renameOnceReleased } from '../held-files.ts';
import { backupsFolder, databaseFile, WORKING_SUFFIXES } from '../layout.ts';
import { tryLock, withLock } from '../locks.ts';
import { isDamage } from '../storage-errors.ts';
import { Draft } from './draft.ts';
import { compareFiles, copyFiles, type Report } from './files.ts';
import { overwrite } from './overwrite.ts';
import { copyPages, opensAsLibrary, writeSnapshot } from './snapshot.ts';
import { copyClosedDatabase, findSource, stage } from './source.ts';

/** Puts a backup in the library's place. All that it replaces becomes a backup first, and no file is removed. */
export async function restoreBackup(
  folder: string,
  named: string | undefined,
  report: Report,
): Promise<Restoration> {
  const source = findSource(folder, named);
  const staging = new Draft(backupsFolder(folder));
  const keeping = new Draft(backupsFolder(folder));
  try {
    const { references, projects } = await stage(source, staging);
    const from = source.folder ?? staging.folder;
    const { missing, different } = await compareFiles(from, folder, report);
    await copyFiles(different, folder, keeping.folder, report);
    await copyFiles(missing, from, folder, report);
    report({ message: 'Restoring the library' });
    const kept = await withLock(folder, 'sync', () =>
      opensAsLibrary(folder)
        ? replaceOpen(folder, staging, keeping)
        : replaceClosed(folder, staging, keeping),
    );
    // Past the point where it could be cancelled.
    await copyFiles(different, from, folder, () => undefined);
    const files = missing.length + different.length;
    return { from: source.name, references, files, kept, ...(projects > 0 && { projects }) };
  } finally {
    staging.discard();
    keeping.discard();
  }
}

async function replaceOpen(folder: string, staging: Draft, keeping: Draft): Promise<Backup | null> {
  let kept: Backup | null = null;
  try {
    await overwrite(
      staging.folder,
      folder,
      () => (kept ??= keeping.publish('replaced', writeSnapshot(folder, keeping))),
    );
  } catch (error) {
    if (!isDamage(error)) throw error;
    rmSync(databaseFile(keeping.folder), { force: true });
    await copyPages(folder, keeping);
    await overwrite(staging.folder, folder, () => (kept ??= keeping.publish('damaged', null)));
  }
  return kept;
}

/** For a database that is missing, or too damaged for SQLite to write to. */
async function replaceClosed(folder: string, staging: Draft, keeping: Draft): Promise<Backup | null> {
  const database = databaseFile(folder);
  // Whoever has this lease opened the database before the damage, and would go on using the old file.
  const lease = tryLock(folder, 'watch');
  if (!lease)
    throw new CarrelError(
      'conflict',
      'Carrel still has the damaged library open. Quit it, start it again, and then restore.',
    );
  try {
    await copyClosedDatabase(database, keeping);
    const kept = filesUnder(keeping.folder).length > 0 ? keeping.publish('damaged', null) : null;
    for (const suffix of WORKING_SUFFIXES) rmSync(database + suffix, { force: true });
    renameOnceReleased(databaseFile(staging.folder), database);
    return kept;
  } finally {
    lease.release();
  }
}
