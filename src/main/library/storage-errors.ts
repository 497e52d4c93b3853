import { CarrelError, systemCodeOf } from '../../common/errors.ts';
import { localTime } from '../../common/local-time.ts';
import { backupsOf, newestAmong } from './backups/catalogue.ts';
import { databaseFile } from './layout.ts';

/** It says what the newest backup is. How to restore it is for each door to say. */
export function damagedLibrary(
  folder: string,
  cause?: unknown,
  state: string = 'is damaged, or is not a Carrel library. It has been left as it is',
): CarrelError {
  const newest = newestAmong(backupsOf(folder));
  const advice = newest
    ? `The newest backup is from ${localTime(newest.at).replace(/:\d+$/, '')}.`
    : 'Carrel knows of no backup of it.';
  return new CarrelError('library-damaged', `The library ${databaseFile(folder)} ${state}. ${advice}`, {
    cause,
  });
}

export function isDamage(error: unknown): boolean {
  return /^(?:SQLITE_CORRUPT|SQLITE_NOTADB|library-damaged)/.test(systemCodeOf(error) ?? '');
}

/** Damage, or a disk that fails to read. */
export function isStorageFault(error: unknown): boolean {
  return isDamage(error) || systemCodeOf(error)?.startsWith('SQLITE_IOERR') === true;
}

/** Puts SQLite's complaints about the disk or the file into words. Any other error is returned as it is. */
export function explainStorageError(folder: string, error: unknown): unknown {
  if (error instanceof CarrelError) return error;
  const code = systemCodeOf(error) ?? '';
  const unwritable = (reason: string): CarrelError =>
    new CarrelError('unwritable', `Cannot write to the library in ${folder}: ${reason}.`, { cause: error });
  if (isDamage(error)) return damagedLibrary(folder, error);
  if (/^SQLITE_(?:READONLY|CANTOPEN|PERM)/.test(code)) return unwritable('it is read-only');
  if (code === 'SQLITE_FULL') return unwritable('the disk is full');
  if (code.startsWith('SQLITE_IOERR')) return unwritable('the disk is full, or reported an error');
  return error;
}
