import { statfsSync } from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import type { Backup, BackupKind } from '../../../common/api/backups.ts';
import { CarrelError } from '../../../common/errors.ts';
import { cannotWrite } from '../../../common/file-errors.ts';
import { READ_TIMEOUT_MS } from '../connection.ts';
import { flushFile, sizeOfFile } from '../disk.ts';
import { APPLICATION_ID, backupsFolder, databaseFile } from '../layout.ts';
import type { Library } from '../library.ts';
import { damagedLibrary, isDamage } from '../storage-errors.ts';
import { Draft } from './draft.ts';

/** A backup must not take the last of the disk from the library itself. */
const SPARE_BYTES = 50_000_000;

/** For SQLite's page-by-page copy: in one step. */
export const ALL_PAGES = 0x7fffffff;
export const COUNT_REFERENCES = 'SELECT count(*) FROM reference WHERE trashedAt IS NULL';

/** Runs `work` on a connection of its own, which neither migrates nor creates the database. */
export function withDatabase<Result>(folder: string, work: (database: Database.Database) => Result): Result {
  const database = new Database(databaseFile(folder), { fileMustExist: true, timeout: READ_TIMEOUT_MS });
  try {
    return work(database);
  } finally {
    database.close();
  }
}

/** Whether there is a library that SQLite can begin to read, whatever may be wrong further in. */
export function opensAsLibrary(folder: string): boolean {
  if (sizeOfFile(databaseFile(folder)) === 0) return false;
  const query = 'SELECT application_id FROM pragma_application_id, sqlite_schema';
  try {
    return withDatabase(folder, (database) => database.prepare(query).pluck().get()) === APPLICATION_ID;
  } catch (error) {
    if (isDamage(error)) return false;
    throw error;
  }
}

export function isSound(database: Database.Database): boolean {
  return database.pragma('integrity_check(1)', { simple: true }) === 'ok';
}

function checkRoom(folder: string, bytes: number): void {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network disks report no size at all.
  if (blocks === 0 || bavail * bsize >= bytes + SPARE_BYTES) return;
  throw new CarrelError('unwritable', `Cannot write to ${path.dirname(folder)}: the disk is too full.`);
}

/** Copies the database as it is at one moment, while others go on writing, and checks the copy. Counts its references. */
export function writeSnapshot(libraryFolder: string, draft: Draft): number {
  const copy = databaseFile(draft.folder);
  checkRoom(draft.folder, sizeOfFile(databaseFile(libraryFolder)));
  try {
    withDatabase(libraryFolder, (database) => database.prepare('VACUUM INTO ?').run(copy));
    flushFile(copy);
  } catch (error) {
    throw isDamage(error) ? error : cannotWrite(path.dirname(draft.folder), error);
  }
  return withDatabase(draft.folder, (database) => {
    if (!isSound(database)) throw damagedLibrary(libraryFolder);
    return database.prepare(COUNT_REFERENCES).pluck().get() as number;
  });
}

/** A backup of the database alone, in the library's own folder. */
export function takeSnapshot(libraryFolder: string, kind: BackupKind): Backup {
  const at = Date.now();
  const draft = new Draft(backupsFolder(libraryFolder));
  try {
    return draft.publish(kind, writeSnapshot(libraryFolder, draft), at);
  } finally {
    draft.discard();
  }
}

/** The same from an open connection, for a database that is no longer at its path. */
export function snapshotThrough({ folder, sql }: Library): Backup {
  const draft = new Draft(backupsFolder(folder));
  try {
    sql.run('VACUUM INTO ?', databaseFile(draft.folder));
    flushFile(databaseFile(draft.folder));
    return draft.publish('automatic', sql.value<number>(COUNT_REFERENCES) ?? 0);
  } finally {
    draft.discard();
  }
}

/**
 * Copies the pages of a database that opens, damaged or not. Reading the file directly would drop the locks of
 * every connection that this process has to it.
 */
export async function copyPages(libraryFolder: string, draft: Draft): Promise<void> {
  const database = new Database(databaseFile(libraryFolder), { fileMustExist: true });
  try {
    await database.backup(databaseFile(draft.folder), { progress: () => ALL_PAGES });
  } finally {
    database.close();
  }
  flushFile(databaseFile(draft.folder));
}
